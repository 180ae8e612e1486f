import type { XmlElement } from "@rgrove/parse-xml";
import { fromCoefficients } from "../../calibration";
import { toCounts } from "../../counts";
import { malformed, quote } from "../../errors";
import type { Calibration, Counts, SpectrumDevice, SpectrumWarning } from "../../spectrum";
import { parseStartTime, unreadStartTime } from "../../start-time";
import type { Parsed } from "../annotations";
import { calibrationOfAxis } from "../axis";
import { chooseSpectrum } from "../choose";
import { checkChannelCount, parseNumbers, parseSerialNumber, pushCount } from "../numbers";
import type { ReadOptions } from "../text";
import {
  children,
  childText,
  instructions,
  type N42Document,
  nameOf,
  parseDocument,
  textOf,
} from "./document";
import { COMPONENTS, STAND_INS, TITLE, UNKNOWN } from "./print";

const DURATION = /^P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;
/** A whole channel number is a centre, so channel 0 starts here. */
const FIRST_EDGE = -0.5;
const READ = [
  "Remark",
  "RadInstrumentDataCreatorName",
  "RadInstrumentInformation",
  "RadDetectorInformation",
  "EnergyCalibration",
  "RadMeasurement",
];

function parseDuration({ lineOf }: N42Document, parent: XmlElement, name: string): number | undefined {
  const [element] = children(parent, name);
  if (!element) return undefined;
  const written = textOf(element).trim();
  const parts = DURATION.exec(written);
  if (!parts)
    throw malformed(`${quote(written)} is not a duration, such as PT60.5S. Correct it.`, lineOf(element));
  return [86_400, 3600, 60, 1].reduce((sum, unitS, index) => sum + unitS * Number(parts[index + 1] ?? 0), 0);
}

/** With `CountedZeroes`, each 0 is followed by the number of empty channels that it stands for. */
function parseCounts({ lineOf }: N42Document, spectrum: XmlElement): Counts {
  const [data = spectrum] = children(spectrum, "ChannelData");
  const counted = data.attributes.compressionCode === "CountedZeroes";
  const firstLine = lineOf(data);
  const counts: number[] = [];
  let inRun = false;
  for (const [index, row] of textOf(data).split("\n").entries()) {
    const line = firstLine + index;
    for (const word of row.match(/\S+/g) ?? []) {
      if (inRun) {
        const run = Number(word);
        if (!Number.isInteger(run) || run < 1)
          throw malformed(`${quote(word)} is not a number of empty channels.`, line);
        checkChannelCount(counts.length + run - 1, line);
        for (let zero = 1; zero < run; zero++) counts.push(0);
      } else pushCount(counts, word, line);
      inRun = counted && !inRun && counts.at(-1) === 0;
    }
  }
  if (inRun || counts.length === 0)
    throw malformed("The ChannelData is empty or cut short. Save the file again.", firstLine);
  return toCounts(counts);
}

function parseCalibration(
  { root, lineOf }: N42Document,
  spectrum: XmlElement,
  warnings: SpectrumWarning[],
): Calibration | undefined {
  const all = children(root, "EnergyCalibration");
  const reference = spectrum.attributes.energyCalibrationReference;
  const element =
    all.find(({ attributes }) => attributes.id === reference) ??
    (reference === undefined && all.length === 1 ? all[0] : undefined);
  if (!element) return undefined;
  const numbers = (name: string): number[] => {
    const written = childText(element, name);
    const values = written === "" ? [] : parseNumbers(written);
    if (values) return values;
    throw malformed(`The calibration's ${name} are not all numbers. Correct them.`, lineOf(element));
  };
  const terms = numbers("CoefficientValues");
  const edges = numbers("EnergyBoundaryValues");
  const calibration = edges.length > 0 ? calibrationOfAxis(edges, FIRST_EDGE) : fromCoefficients(terms);
  if (terms.slice(3).some(Boolean) || (edges.length > 0 && !calibration)) {
    warnings.push({
      code: "CALIBRATION_NOT_READ",
      message: "The file's calibration is no line or parabola, so it is not used.",
    });
    return undefined;
  }
  if (numbers("EnergyDeviationValues").some(Boolean)) {
    warnings.push({
      code: "CONTENT_NOT_READ",
      message: "The calibration's deviation pairs are not applied.",
    });
  }
  return calibration;
}

function parseDevice(instrument: XmlElement | undefined): SpectrumDevice {
  const known = (text: string): string | undefined => (text === UNKNOWN ? undefined : text);
  const version = (component: string): string | undefined => {
    const entry = children(instrument, "RadInstrumentVersion").find(
      (one) => childText(one, "RadInstrumentComponentName") === component,
    );
    return known(childText(entry, "RadInstrumentComponentVersion"));
  };
  return {
    model: known(childText(instrument, "RadInstrumentModelName")),
    serialNumber: parseSerialNumber(childText(instrument, "RadInstrumentIdentifier")),
    firmware: version(COMPONENTS.firmware),
    fpga: version(COMPONENTS.fpga),
  };
}

export function parseN42(lines: readonly string[], { spectrumNumber }: ReadOptions = {}): Parsed {
  const document = parseDocument(lines);
  const { root } = document;
  const found = children(root, "RadMeasurement").flatMap((measurement) => {
    const kind = childText(measurement, "MeasurementClassCode");
    return children(measurement, "Spectrum").map((spectrum) => ({ measurement, spectrum, kind }));
  });
  if (found.length === 0) throw malformed("This N42 file holds no spectrum.");
  // Handheld instruments save a background beside the measurement.
  const foreground = found.filter(({ kind }) => kind === "Foreground");
  const candidates = spectrumNumber === undefined && foreground.length === 1 ? foreground : found;
  const names = candidates.map(({ spectrum, kind }) =>
    quote(`${kind} ${spectrum.attributes.id ?? ""}`.trim()),
  );
  const { measurement, spectrum } = chooseSpectrum(candidates, names, spectrumNumber);

  const warnings: SpectrumWarning[] = [];
  const skipped = [...new Set(children(root).map(nameOf))].filter((name) => !READ.includes(name)).slice(0, 8);
  if (found.length > 1) skipped.unshift(`${found.length - 1} of ${found.length} spectra`);
  if (skipped.length > 0)
    warnings.push({
      code: "CONTENT_NOT_READ",
      message: `Not read from the N42 file: ${skipped.join(", ")}.`,
    });
  const started = childText(measurement, "StartDateTime");
  if (started && !parseStartTime(started)) warnings.push(unreadStartTime(started));
  const remarks = [root, measurement, spectrum]
    .flatMap((one) => children(one, "Remark"))
    .map((one) => textOf(one).trim())
    .filter((remark) => !remark.startsWith(STAND_INS));
  const title = remarks.find((remark) => remark.startsWith(TITLE));
  return {
    annotations: instructions(root, "dppkit"),
    spectrum: {
      counts: parseCounts(document, spectrum),
      calibration: parseCalibration(document, spectrum, warnings),
      description: title?.slice(TITLE.length),
      notes: { general: remarks.filter((remark) => remark !== title).join("\n") },
      startTime: parseStartTime(started),
      realTimeS: parseDuration(document, measurement, "RealTimeDuration"),
      liveTimeS: parseDuration(document, spectrum, "LiveTimeDuration"),
      device: parseDevice(children(root, "RadInstrumentInformation")[0]),
      warnings,
    },
  };
}
