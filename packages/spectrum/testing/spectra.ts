import { createSpectrum, fitCalibration, type Spectrum } from "../src/index";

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

/** Text that means something in one of the formats, or to a spreadsheet or a terminal. */
export const AWKWARD_TEXTS = [
  "<<END>>",
  "a\r\n<<DATA>>\r\n7\r\n<<END>>",
  "<<CALIBRATION>>",
  "LIVE_TIME - 1",
  "$DATA:",
  "x\n$MEAS_TIM:\n1 1",
  "DETDESC# other SN 1",
  "No sample description was entered.",
  "#ENDOFDATA",
  "Steel: 316-L-2: batch 4",
  "R&D <b>]]> ?> &amp; \"quoted\" 'too'",
  "Title: twice",
  "=SUM(1)",
  "+1",
  "-1",
  "@cmd",
  "a,=SUM(1);=SUM(2)\t=SUM(3)",
  "'=1",
  "counts",
  "123",
  'dppkit1 tag "other"',
  "dppkit2+",
  "  padded  ",
  "\x1b[2J\x00\x1a\u0085\u2028",
  "Müller 5 µm 25 °C … €",
  "Ã©",
  "甲醇煤 🔬",
  "\ud800",
  "long ".repeat(60),
];

/** The full spectrum, with one text in every field that a user or a file can fill. */
export function spectrumSaying(text: string): Spectrum {
  const base = fullSpectrum();
  return createSpectrum({
    ...base,
    tag: text,
    description: text,
    notes: { general: text, system: text, other: text },
    device: { model: text, serialNumber: text, firmware: text, fpga: text },
    configuration: [{ command: "TPEA", value: text, comment: text }],
    warnings: [{ code: "NOTE", message: text }],
  });
}
