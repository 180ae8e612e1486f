import type { Spectrum } from "../../spectrum";
import { textLines, utf8Lines } from "../text";
import { escapeXml } from "../xml-text";

/** The schema has no field for a description, so it is a remark that starts with this. */
export const TITLE = "Title: ";
/** What stands in a required field that the spectrum has no value for. */
export const UNKNOWN = "Unknown";
export const STAND_INS = "Not known, and given a stand-in value: ";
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

function measurement({ counts, description, notes, startTime, liveTimeS, realTimeS }: Spectrum): string[] {
  const rows = Array.from({ length: Math.ceil(counts.length / COUNTS_PER_LINE) }, (_, row) =>
    counts.subarray(row * COUNTS_PER_LINE, (row + 1) * COUNTS_PER_LINE).join(" "),
  );
  const realS = Math.max(realTimeS || liveTimeS || 1, 1e-9);
  return element('RadMeasurement id="measurement"', [
    ...textLines(notes?.general).map((line) => leaf("Remark", line)),
    leaf("MeasurementClassCode", "Foreground"),
    leaf("StartDateTime", startTime ?? "1970-01-01T00:00:00Z"),
    leaf("RealTimeDuration", duration(realS)),
    ...element(
      'Spectrum id="spectrum" radDetectorInformationReference="detector" energyCalibrationReference="energy"',
      [
        ...(description ? [leaf("Remark", TITLE + description)] : []),
        leaf("LiveTimeDuration", duration(liveTimeS ?? realS)),
        ...element('ChannelData compressionCode="None"', rows),
      ],
    ),
  ]);
}

/** The schema requires these. A reader of the file must be told which of them are not measurements. */
function standIns({ startTime, realTimeS, liveTimeS, calibration }: Spectrum): string[] {
  const known = {
    "start time": startTime,
    "real time": realTimeS || undefined,
    "live time": liveTimeS,
    calibration,
  };
  const missing = Object.entries(known).flatMap(([name, value]) => (value === undefined ? [name] : []));
  return missing.length === 0 ? [] : [leaf("Remark", `${STAND_INS}${missing.join(", ")}.`)];
}

export function printN42(spectrum: Spectrum, annotations: readonly string[]): Uint8Array {
  const [offset = 0, gain = 1, curve = 0] = spectrum.calibration?.coefficientsKev ?? [];
  return utf8Lines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...element('RadInstrumentData xmlns="http://physics.nist.gov/N42/2011/N42"', [
      ...standIns(spectrum),
      leaf("RadInstrumentDataCreatorName", "dppkit"),
      ...instrument(spectrum),
      ...element('RadDetectorInformation id="detector"', [
        leaf("RadDetectorCategoryCode", "Gamma"),
        leaf("RadDetectorKindCode", "Other"),
      ]),
      ...element('EnergyCalibration id="energy"', [leaf("CoefficientValues", `${offset} ${gain} ${curve}`)]),
      ...measurement(spectrum),
      ...annotations.map((line) => `<?dppkit ${line}?>`),
    ]),
  ]);
}
