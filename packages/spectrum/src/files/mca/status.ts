import { deadTimeFraction } from "../../dead-time";
import type { Spectrum, SpectrumDevice, SpectrumStatus } from "../../spectrum";
import { parseNumber, parseSerialNumber } from "../numbers";
import { splitAt } from "../text";

/** A line's key, its value, and what stands there when it has none and the file that was read had none. */
export type Row = [key: string, value: string | undefined, fallback?: string];

const COUNT = { pattern: /^(\d{1,15})$/, print: String };
const TIME = { pattern: /^([\d.,]+)$/, print: (seconds: number): string => seconds.toFixed(6) };
// The degree sign reaches us in any encoding, or not at all.
const reading = (unit: string): typeof TIME => ({
  pattern: /^([+-]?[\d.,]+)\D{0,4}$/,
  print: (value) => `${value}${unit}`,
});

const DEAD_TIME = "Dead Time";
const COUNTERS = [
  ["Fast Count", "fastCount", COUNT],
  ["Slow Count", "slowCount", COUNT],
  ["GP Count", "generalPurposeCount", COUNT],
  ["Accumulation Time", "accumulationTimeS", TIME],
  ["Real Time", "realTimeS", TIME],
  ["Live Time", "liveTimeS", TIME],
] as const;
const READINGS = [
  ["HV Volt", "highVoltageV", reading("V")],
  ["TEC Temp", "detectorTemperatureK", reading("K")],
  ["Board Temp", "boardTemperatureC", reading("°C")],
] as const;
const NUMBERS = [...COUNTERS, ...READINGS];

/** DPPMCA leaves the value blank when it is unknown, and has no such line for an MCA8000D. */
function deadTimeText(status: SpectrumStatus): string | undefined {
  if (status.fastCount === undefined || status.liveTimeS !== undefined) return undefined;
  const fraction = deadTimeFraction(status);
  return fraction === undefined ? "" : `${(fraction * 100).toFixed(2)}%`;
}

/** `6.10  Build:  4` is 6.10.04. */
function parseFirmware(written: string): string {
  const [version, build] = splitAt(written, "Build:");
  return /^\d+$/.test(build) ? `${version}.${build.padStart(2, "0")}` : written;
}

function printFirmware(firmware: string): string {
  const [, version, build] = /^(\d+\.\d+)\.(\d\d)$/.exec(firmware) ?? [];
  return version ? `${version}  Build: ${String(Number(build)).padStart(2)}` : firmware;
}

export function parseStatus(lines: readonly string[]): {
  device: SpectrumDevice;
  status: SpectrumStatus;
  rest: string[];
} {
  const device: SpectrumDevice = {};
  const status: SpectrumStatus = {};
  const rest: string[] = [];
  for (const line of lines) {
    const [key, written] = splitAt(line, ":");
    const [, field, form] = NUMBERS.find(([name]) => name.toLowerCase() === key.toLowerCase()) ?? [];
    const value = parseNumber(form?.pattern.exec(written)?.[1] ?? "");
    if (field && value !== undefined) status[field] = value;
    else if (key === "Device Type") device.model = written;
    else if (key === "Serial Number") device.serialNumber = parseSerialNumber(written);
    else if (key === "Firmware") device.firmware = parseFirmware(written);
    else if (key === "FPGA") device.fpga = written;
    else rest.push(line);
  }
  // Some versions of DPPMCA correct the dead time further. Only such a figure needs keeping.
  const derived = `${DEAD_TIME}:${deadTimeText(status)}`;
  return { device, status, rest: rest.filter((line) => splitAt(line, ":").join(":") !== derived) };
}

export function statusRows({ device = {}, status = {} }: Spectrum): Row[] {
  const row = ([key, field, form]: (typeof NUMBERS)[number]): Row => {
    const value = status[field];
    return [key, value === undefined ? undefined : form.print(value)];
  };
  // An MCA8000A's file has a serial number in its header, and no status section.
  const hasStatus = Object.keys({ ...device, ...status }).some((field) => field !== "serialNumber");
  return [
    ["Device Type", device.model],
    ["Serial Number", hasStatus ? device.serialNumber?.toString() : undefined],
    ["Firmware", device.firmware && printFirmware(device.firmware)],
    ["FPGA", device.fpga],
    ...COUNTERS.map(row),
    [DEAD_TIME, undefined, deadTimeText(status)],
    ...READINGS.map(row),
  ];
}
