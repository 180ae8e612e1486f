import type { Spectrum } from "../../spectrum";
import { textLines, utf8Lines } from "../text";
import { escapeXml } from "../xml-text";
import { EDGES_REMARK, writtenCalibration } from "./edges";

/** The schema has no field for a description, so it is a remark that starts with this. */
export const TITLE = "Title: ";
/** What stands in a required field that the spectrum has no value for. */
export const UNKNOWN = "Unknown";
export const STAND_INS = "Not known, and given a stand-in value: ";
export const CREATOR = "dppkit";
const NO_START = "1970-01-01T00:00:00Z";
export const COMPONENTS = { firmware: "Firmware", fpga: "FPGA" } as const;

const AMPTEK_MODELS = /^(DP[45]|PX[45]|TB-?5|MCA8000)/i;
const COUNTS_PER_LINE = 16;

const leaf = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`;

function element(start: string, children: readonly string[]): string[] {
  return [`<${start}>`, ...children.map((line) => `  ${line}`), `</${start.split(" ", 1)[0]}>`];
}

/** The schema's pattern for a name takes spaces or punctuation, but not always both. */
function nameText(name: string | number = ""): string {
  const words = String(name).match(/[^\s\p{C}]+/gu) ?? [UNKNOWN];
  return words.join(words.every((word) => /^[a-z\d]+$/i.test(word)) ? " " : "_");
}

const duration = (seconds: number): string =>
  `PT${seconds.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 9 })}S`;

function instrument({ device = {} }: Spectrum): string[] {
  const version = (component: string, number?: string): string[] =>
    element("RadInstrumentVersion", [
      leaf("RadInstrumentComponentName", component),
      leaf("RadInstrumentComponentVersion", nameText(number)),
    ]);
  return element('RadInstrumentInformation id="instrument"', [
    leaf("RadInstrumentManufacturerName", AMPTEK_MODELS.test(device.model ?? "") ? "Amptek" : UNKNOWN),
    ...(device.serialNumber === undefined
      ? []
      : [leaf("RadInstrumentIdentifier", nameText(device.serialNumber))]),
    leaf("RadInstrumentModelName", nameText(device.model)),
    leaf("RadInstrumentClassCode", "Other"),
    ...version(COMPONENTS.firmware, device.firmware),
    ...(device.fpga ? version(COMPONENTS.fpga, device.fpga) : []),
  ]);
}

function inRows(values: ArrayLike<number> & Iterable<number>): string[] {
  const all = [...values];
  return Array.from({ length: Math.ceil(all.length / COUNTS_PER_LINE) }, (_, row) =>
    all.slice(row * COUNTS_PER_LINE, (row + 1) * COUNTS_PER_LINE).join(" "),
  );
}

const writtenRealS = ({ realTimeS, liveTimeS }: Spectrum): number =>
  Math.max(realTimeS || liveTimeS || 1, 1e-9);

function energyCalibration(spectrum: Spectrum): string[] {
  const written = writtenCalibration(spectrum);
  return element(
    'EnergyCalibration id="energy"',
    "boundariesKev" in written
      ? element("EnergyBoundaryValues", inRows(written.boundariesKev))
      : [
          ...(written.moved ? [leaf("Remark", EDGES_REMARK)] : []),
          leaf("CoefficientValues", written.termsKev.join(" ")),
        ],
  );
}

function measurement(spectrum: Spectrum): string[] {
  const { counts, description, notes, startTime, liveTimeS } = spectrum;
  const realS = writtenRealS(spectrum);
  return element('RadMeasurement id="measurement"', [
    ...textLines(notes?.general).map((line) => leaf("Remark", line)),
    leaf("MeasurementClassCode", "Foreground"),
    leaf("StartDateTime", startTime ?? NO_START),
    leaf("RealTimeDuration", duration(realS)),
    ...element(
      'Spectrum id="spectrum" radDetectorInformationReference="detector" energyCalibrationReference="energy"',
      [
        ...(description ? [leaf("Remark", TITLE + description)] : []),
        leaf("LiveTimeDuration", duration(liveTimeS ?? realS)),
        ...element('ChannelData compressionCode="None"', inRows(counts)),
      ],
    ),
  ]);
}

/** The fields that the schema requires and the spectrum lacks, each with what is written in its place. */
export function n42StandIns(spectrum: Spectrum): [field: string, written: string][] {
  const { startTime, realTimeS, liveTimeS, calibration } = spectrum;
  const seconds = `${writtenRealS(spectrum)} s`;
  const fields: [string, string, unknown][] = [
    ["start time", NO_START, startTime],
    ["real time", seconds, realTimeS || undefined],
    ["live time", seconds, liveTimeS],
    ["calibration", "1 keV per channel", calibration],
  ];
  return fields.flatMap(([field, written, known]) => (known === undefined ? [[field, written]] : []));
}

/** A reader of the file must be told which values are not measurements. */
function standIns(spectrum: Spectrum): string[] {
  const missing = n42StandIns(spectrum).map(([field]) => field);
  return missing.length === 0 ? [] : [leaf("Remark", `${STAND_INS}${missing.join(", ")}.`)];
}

export function printN42(spectrum: Spectrum, annotations: readonly string[]): Uint8Array {
  return utf8Lines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...element('RadInstrumentData xmlns="http://physics.nist.gov/N42/2011/N42"', [
      ...standIns(spectrum),
      leaf("RadInstrumentDataCreatorName", CREATOR),
      ...instrument(spectrum),
      ...element('RadDetectorInformation id="detector"', [
        leaf("RadDetectorCategoryCode", "Gamma"),
        leaf("RadDetectorKindCode", "Other"),
      ]),
      ...energyCalibration(spectrum),
      ...measurement(spectrum),
      ...annotations.map((line) => `<?dppkit ${line}?>`),
    ]),
  ]);
}
