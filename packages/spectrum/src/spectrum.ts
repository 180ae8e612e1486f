/**
 * A histogram and what is known about it, as plain data. What is unknown is absent. Only `counts` and
 * `variances` are typed arrays: `toSpectrumJson` gives a form that survives `JSON.stringify`.
 */
export interface Spectrum {
  counts: Counts;
  /** The variance of each channel where it is not the count itself, as after a background subtraction. */
  variances?: Float64Array;
  /** As the file or the measurement states it. `summarize` also gives what the status implies. */
  liveTimeS?: number;
  /** As stated. In most .mca files this is the accumulation time, and `status.realTimeS` the true one. */
  realTimeS?: number;
  /**
   * The clock on the wall, in ISO 8601. It ends in an offset (`2026-03-01T09:24:11.250+01:00`) only when
   * the instant is known; most files have no time zone (`2016-04-19T09:24:11`).
   */
  startTime?: string;
  /** DPPMCA's short name for the spectrum. */
  tag?: string;
  description?: string;
  notes?: Notes;
  calibration?: Calibration;
  rois?: Roi[];
  device?: SpectrumDevice;
  status?: SpectrumStatus;
  /** The device's ASCII commands as read back, in order. */
  configuration?: ConfigurationEntry[];
  /** Present for a multichannel scaler (MCS) run, whose channels are intervals of this length. */
  channelTimeS?: number;
  /** The X-ray tube's settings during the measurement. */
  tube?: { voltageKv: number; currentUa: number };
  warnings?: SpectrumWarning[];
  /** What a file held that has no field here. It is written back, so that nothing is lost. */
  unparsed?: UnparsedSection[];
}

/** A `Uint32Array` whenever every count fits one; a `Float64Array` for larger, fractional or negative ones. */
export type Counts = Uint32Array | Float64Array;

/** DPPMCA's three boxes of free text. Each may have several lines. */
export interface Notes {
  general?: string;
  system?: string;
  other?: string;
}

/** A known energy, and the position of its peak. */
export interface CalibrationPoint {
  channel: number;
  energyKev: number;
}

/** Energy as a polynomial in the channel number. Channels count from 0, and a whole number is a centre. */
export interface Calibration {
  /** The offset, the gain and, for a curve, the coefficients of channel² and perhaps channel³. */
  coefficientsKev: number[];
  /** The points that were fitted. */
  points?: CalibrationPoint[];
  /** An .mca file's name for the axis, when it is not `keV`. The values here are in keV all the same. */
  label?: string;
  /**
   * The channels of the spectrum that it was made in, on a calibration that is kept apart from it. A
   * spectrum with another number of channels scales the calibration to its own, with a warning.
   */
  channelCount?: number;
}

/** A region of interest: the channels from `low` to `high`, both included. */
export interface Roi {
  low: number;
  high: number;
}

/** What measured a spectrum. */
export interface SpectrumDevice {
  /** The name as it is printed, such as `DP5` or `PX4`. */
  model?: string;
  /** Text only when another maker's is not a plain number. */
  serialNumber?: number | string;
  /** Such as `6.10.04`. */
  firmware?: string;
  fpga?: string;
}

/** The device's counters and readings at the end of the measurement. */
export interface SpectrumStatus {
  fastCount?: number;
  slowCount?: number;
  generalPurposeCount?: number;
  accumulationTimeS?: number;
  realTimeS?: number;
  /** Only an MCA8000D measures this. */
  liveTimeS?: number;
  highVoltageV?: number;
  detectorTemperatureK?: number;
  boardTemperatureC?: number;
}

/** One ASCII command, such as `TPEA` and `4.000`. */
export interface ConfigurationEntry {
  command: string;
  value: string;
  /** What follows the `;` in a file. */
  comment?: string;
}

/** A reason to doubt the data, such as a full channel or an interrupted run. */
export interface SpectrumWarning {
  /** Stable, in UPPER_SNAKE. */
  code: string;
  message: string;
}

/** Lines from one section of a file. */
export interface UnparsedSection {
  format: string;
  section: string;
  lines: string[];
}
