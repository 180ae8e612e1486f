import type { XmlElement } from "@rgrove/parse-xml";
import { MOST_TERMS } from "../../calibration";
import { malformed, quote } from "../../errors";
import type { Spectrum, SpectrumDevice, SpectrumWarning } from "../../spectrum";
import type { Parsed } from "../annotations";
import { calibrationOfAxis, calibrationOfTerms, NO_CURVE, unusedCalibration } from "../axis";
import { chooseOrUsual, chooseSpectrum } from "../choose";
import { readStartTime } from "../dates";
import { parseSerialNumber } from "../numbers";
import type { ReadOptions } from "../text";
import { children, childText, descendants, instructions, type N42Document, parseDocument } from "./document";
import { asStated, EDGES_REMARK, FIRST_EDGE, fromEdges } from "./edges";
import { parse2006 } from "./parse-2006";
import { COMPONENTS, CREATOR, STAND_INS, TITLE, UNKNOWN } from "./print";
import { countsOf, DEVIATIONS_NOT_APPLIED, durationOf, numbersOf, passedOver, remarksOf } from "./values";

const READ = [
  "Remark",
  "RadInstrumentDataCreatorName",
  "RadInstrumentInformation",
  "RadDetectorInformation",
  "EnergyCalibration",
  "RadMeasurement",
];

function parseCalibration(
  document: N42Document,
  spectrum: XmlElement,
  warnings: SpectrumWarning[],
): Pick<Spectrum, "calibration" | "unparsed"> {
  const all = descendants(document.root, "EnergyCalibration");
  const reference = spectrum.attributes.energyCalibrationReference;
  const element =
    all.find(({ attributes }) => attributes.id === reference) ??
    (reference === undefined && all.length === 1 ? all[0] : undefined);
  if (!element) {
    if (all.length > 0) warnings.push(unusedCalibration("is not the one that the spectrum refers to"));
    return {};
  }
  if (numbersOf(document, element, "EnergyDeviationValues").some(Boolean))
    warnings.push(DEVIATIONS_NOT_APPLIED);
  const edges = numbersOf(document, element, "EnergyBoundaryValues");
  if (edges.length > 0) {
    const calibration = calibrationOfAxis(edges, FIRST_EDGE);
    if (!calibration) warnings.push(unusedCalibration(NO_CURVE));
    return { calibration };
  }
  const terms = numbersOf(document, element, "CoefficientValues");
  if (terms.length <= MOST_TERMS && remarksOf([element]).includes(EDGES_REMARK))
    return {
      calibration: calibrationOfTerms(fromEdges({ coefficientsKev: terms }).coefficientsKev, warnings),
    };
  const calibration = calibrationOfTerms(terms, warnings);
  // Without the remark, dppkit's own coefficients are for the centres.
  const own = childText(document.root, "RadInstrumentDataCreatorName") === CREATOR;
  return { calibration, unparsed: own ? [] : asStated(calibration) };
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

function choose(
  root: XmlElement,
  { spectrumNumber }: ReadOptions,
  warnings: SpectrumWarning[],
): { measurement: XmlElement; spectrum: XmlElement } {
  const found = children(root, "RadMeasurement").flatMap((measurement) => {
    const kind = childText(measurement, "MeasurementClassCode");
    return children(measurement, "Spectrum").map((spectrum) => ({ measurement, spectrum, kind }));
  });
  if (found.length === 0) throw malformed("This N42 file holds no spectrum.");
  const names = found.map(({ spectrum, kind }) => quote(`${kind} ${spectrum.attributes.id ?? ""}`.trim()));
  // Handheld instruments save a background beside the measurement, and portals a spectrum for each detector.
  const foreground = found.filter(({ kind }) => kind === "Foreground");
  const likely = foreground.length > 0 ? foreground : found;
  const [first] = likely;
  if (!first || likely.some(({ measurement }) => measurement !== first.measurement))
    return chooseSpectrum(found, names, spectrumNumber);
  return chooseOrUsual(found, names, { spectrumNumber, usual: found.indexOf(first) }, warnings);
}

export function parseN42(lines: readonly string[], options: ReadOptions = {}): Parsed {
  const document = parseDocument(lines);
  if (document.year === 2006) return { annotations: [], spectrum: parse2006(document, options) };
  const { root } = document;
  const warnings = passedOver(children(root), READ);
  const { measurement, spectrum } = choose(root, options, warnings);
  const remarks = remarksOf([root, measurement, spectrum]).filter((remark) => !remark.startsWith(STAND_INS));
  const title = remarks.find((remark) => remark.startsWith(TITLE));
  return {
    annotations: instructions(root, "dppkit"),
    spectrum: {
      counts: countsOf(document, spectrum, children(spectrum, "ChannelData")[0]),
      ...parseCalibration(document, spectrum, warnings),
      description: title?.slice(TITLE.length),
      notes: { general: remarks.filter((remark) => remark !== title).join("\n") },
      startTime: readStartTime(childText(measurement, "StartDateTime"), warnings),
      realTimeS: durationOf(document, measurement, "RealTimeDuration"),
      liveTimeS: durationOf(document, spectrum, "LiveTimeDuration"),
      device: parseDevice(children(root, "RadInstrumentInformation")[0]),
      warnings,
    },
  };
}
