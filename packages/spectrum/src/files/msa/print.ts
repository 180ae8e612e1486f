import { energyKevAt, isCurved } from "../../calibration";
import type { Calibration, Spectrum } from "../../spectrum";
import { MONTHS } from "../dates";
import { tidy } from "../numbers";
import { oneLine, textLines, windowsLines } from "../text";
import { keptLines } from "../unparsed";
import { DEFAULTS, keywordOf } from "./parse";

const LONGEST_VALUE = 64;

/** HyperSpy loses a line that has `: ` twice, and fails on one that then has two dashes. */
const entry = (keyword: string, value: string | number): string =>
  `#${keyword.padEnd(12)}: ${oneLine(oneLine(String(value)).replace(/: +/g, ":").slice(0, LONGEST_VALUE))}`;

/** The format wants a decimal point in every real number. */
const real = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));
const ev = (kev: number): string => real(tidy(kev * 1000));

function axisEntries(calibration: Calibration | undefined): string[] {
  const [offset = 0, gain = 0] = calibration?.coefficientsKev ?? [];
  return [entry("XPERCHAN", calibration ? ev(gain) : "1.0"), entry("OFFSET", ev(offset))];
}

export function printMsa(spectrum: Spectrum, annotations: readonly string[]): Uint8Array {
  const { counts, calibration, startTime, liveTimeS, realTimeS, device = {} } = spectrum;
  const kept = keptLines(spectrum, "msa", "header").map((line) => oneLine(line).replace(/^(?!#)/, "## "));
  const required = (keyword: string, value?: string, fallback = ""): string =>
    (value ? undefined : kept.find((line) => keywordOf(line) === keyword)) ??
    entry(keyword, value ?? fallback);
  const optional = (keyword: string, value?: string | number): string[] =>
    value === undefined ? [] : [entry(keyword, value)];
  const placed = ["DATE", "TIME", ...Object.keys(DEFAULTS)];
  const [year, month, day] = startTime?.slice(0, 10).split("-") ?? [];
  // The header can describe only a straight line, so a curve goes beside the counts.
  const curved = isCurved(calibration) ? calibration : undefined;
  return windowsLines([
    entry("FORMAT", "EMSA/MAS Spectral Data File"),
    entry("VERSION", "1.0"),
    entry("TITLE", spectrum.description ?? ""),
    required("DATE", startTime && `${day}-${MONTHS[Number(month) - 1]}-${year}`),
    required("TIME", startTime?.slice(11, 16)),
    required("OWNER"),
    entry("NPOINTS", real(counts.length)),
    entry("NCOLUMNS", "1.0"),
    entry("XUNITS", calibration ? "eV" : "channel"),
    required("YUNITS", undefined, DEFAULTS.YUNITS),
    entry("DATATYPE", curved ? "XY" : "Y"),
    ...axisEntries(calibration),
    required("SIGNALTYPE", undefined, DEFAULTS.SIGNALTYPE),
    ...optional("LIVETIME  -s", liveTimeS === undefined ? undefined : real(liveTimeS)),
    ...optional("REALTIME  -s", realTimeS === undefined ? undefined : real(realTimeS)),
    ...textLines(spectrum.notes?.general).map((line) => entry("COMMENT", line)),
    ...kept.filter((line) => !placed.includes(keywordOf(line) ?? "")),
    ...optional("#DEVICE", device.model),
    ...optional("#SERIAL", device.serialNumber),
    ...annotations.map((line) => entry("#DPPKIT", line)),
    entry("SPECTRUM", "Spectral Data Starts Here"),
    ...Array.from(counts, (count, channel) =>
      curved ? `${ev(energyKevAt(curved, channel))}, ${real(count)}` : `${real(count)},`,
    ),
    entry("ENDOFDATA", ""),
  ]);
}
