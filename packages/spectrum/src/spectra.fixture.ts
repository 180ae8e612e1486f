import { createSpectrum, fitCalibration, type Spectrum } from "./index";

export const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");

/** The error that a call throws. */
export function failure(call: () => unknown): unknown {
  try {
    call();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** A spectrum with every field that a measurement can have. */
export function fullSpectrum(): Spectrum {
  return createSpectrum({
    counts: Array.from({ length: 256 }, (_, channel) => (channel * 7919) % 1000),
    tag: "steel",
    description: "Acier trempé",
    notes: { general: "First line\nSecond line", system: "Ag anode" },
    startTime: "2026-03-01T09:24:11.250+01:00",
    calibration: fitCalibration([
      { channel: 50, energyKev: 6.4 },
      { channel: 150, energyKev: 17.4 },
    ]),
    rois: [{ low: 40, high: 60 }],
    device: { model: "DP5", serialNumber: 35908, firmware: "6.10.04", fpga: "7.07" },
    status: {
      fastCount: 1000,
      slowCount: 900,
      generalPurposeCount: 0,
      accumulationTimeS: 60,
      realTimeS: 60.5,
      highVoltageV: -130.5,
      detectorTemperatureK: 220.3,
      boardTemperatureC: 38,
    },
    configuration: [
      { command: "TPEA", value: "4.000", comment: "Peaking Time" },
      { command: "RESC", value: "?" },
    ],
    tube: { voltageKv: 30, currentUa: 20 },
    warnings: [{ code: "INTERRUPTED", message: "The run was stopped before its preset." }],
  });
}
