// ANSI N42.42-2006. A spectrum may stand at any depth, and its calibration in it, above it or anywhere by ID.

import { XmlElement } from "@rgrove/parse-xml";
import { MOST_TERMS } from "../../calibration";
import { malformed, quote } from "../../errors";
import type { Spectrum, SpectrumWarning } from "../../spectrum";
import { calibrationOfAxis, calibrationOfTerms, NO_CURVE, unusedCalibration } from "../axis";
import { chooseOrUsual } from "../choose";
import { readStartTime } from "../dates";
import { kevPerUnit, parseSerialNumber, tidy } from "../numbers";
import type { ReadOptions } from "../text";
import { attribute, children, childText, descendants, type N42Document, textOf } from "./document";
import { asStated, FIRST_EDGE } from "./edges";
import { TITLE } from "./print";
import { countsOf, DEVIATIONS_NOT_APPLIED, durationOf, numbersOf, passedOver, remarksOf } from "./values";

const NOT_THE_ITEM = /background|calibration|stabili|intrinsic/i;

/** The element and those around it, from the inside out. */
function outwards(element: XmlElement): XmlElement[] {
  const chain = [element];
  for (let at = element.parent; at instanceof XmlElement; at = at.parent) chain.push(at);
  return chain;
}

const detectorOf = (element: XmlElement): string | undefined =>
  outwards(element)
    .map((one) => attribute(one, /^Detector$/))
    .find(Boolean);

function findCalibration(
  root: XmlElement,
  spectrum: XmlElement,
  warnings: SpectrumWarning[],
): XmlElement | undefined {
  const all = descendants(root, "Calibration").filter((one) =>
    /^(energy)?$/i.test(attribute(one, /^Type$/i) ?? ""),
  );
  const ids = attribute(spectrum, /^CalibrationIDs?$/i)?.split(/\s+/) ?? [];
  const named =
    all.find((one) => one.parent === spectrum) ??
    all.find((one) => ids.includes(attribute(one, /^ID$/i) ?? " "));
  if (named) return named;
  // Some instruments state a detector's calibration only in its first spectrum.
  const detector = detectorOf(spectrum);
  const fitting = all.filter((one) => [detector, undefined].includes(detectorOf(one)));
  const around = outwards(spectrum).map((outer) => fitting.filter((one) => one.parent === outer));
  const candidates = around.find((some) => some.length > 0) ?? fitting;
  const stated = new Set(candidates.map((one) => childText(children(one, "Equation")[0], "Coefficients")));
  if (stated.size === 1) return candidates[0];
  if (all.length > 0) warnings.push(unusedCalibration("is not tied to this spectrum"));
  return undefined;
}

function parseCalibration(
  document: N42Document,
  element: XmlElement | undefined,
  channelCount: number,
  warnings: SpectrumWarning[],
): Pick<Spectrum, "calibration" | "unparsed"> {
  if (!element) return {};
  const [equation] = children(element, "Equation");
  const model = (equation && attribute(equation, /^Model$/i)) ?? "Polynomial";
  if (children(equation, "Coefficients").length > 1) {
    warnings.push(unusedCalibration("is made of several equations"));
    return {};
  }
  const scale = kevPerUnit(attribute(element, /^EnergyUnits$/i) ?? "");
  const values = numbersOf(document, equation, "Coefficients").map((value) =>
    scale === 1 ? value : tidy(value * scale),
  );
  if (values.length >= channelCount && values.length > 5) {
    const calibration = calibrationOfAxis(values, FIRST_EDGE);
    if (!calibration) warnings.push(unusedCalibration(NO_CURVE));
    return { calibration };
  }
  if (values.length === 0 || !/^(Polynomial|FullRangeFraction)$/i.test(model)) {
    warnings.push(
      unusedCalibration(values.length === 0 ? "has no coefficients" : `is of the kind ${quote(model)}`),
    );
    return {};
  }
  // A full-range fraction is a polynomial in the channel divided by the number of channels.
  const terms = /^Full/i.test(model)
    ? values.map((value, power) => (power < MOST_TERMS ? value / channelCount ** power : value))
    : values;
  const calibration = calibrationOfTerms(terms, warnings);
  const pairs = descendants(document.root, "Deviation").map((pair) => textOf(pair).trim().split(/\s+/)[1]);
  if (calibration && pairs.some((offset) => Number(offset))) warnings.push(DEVIATIONS_NOT_APPLIED);
  return { calibration, unparsed: asStated(calibration) };
}

export function parse2006(document: N42Document, { spectrumNumber }: ReadOptions): Spectrum {
  const { root, lineOf } = document;
  const found = descendants(root, "ChannelData").flatMap((data) => {
    const spectrum = data.parent;
    return spectrum instanceof XmlElement ? [{ spectrum, data }] : [];
  });
  if (found.length === 0) throw malformed("This N42 file holds no spectrum.");
  const kinds = new Map<XmlElement, string>();
  for (const { spectrum } of found)
    if (!kinds.has(spectrum)) kinds.set(spectrum, childText(spectrum, "SourceType"));
  const labels = found.map(({ spectrum }) =>
    `${kinds.get(spectrum) || spectrum.name} ${spectrum.attributes.Detector ?? ""}`.trim(),
  );
  const warnings = passedOver(descendants(root, "AnalysisResults"), []);
  const usual = Math.max(
    0,
    labels.findIndex((label) => !NOT_THE_ITEM.test(label) && !/neutron/i.test(label)),
  );
  const { spectrum, data } = chooseOrUsual(found, labels.map(quote), { spectrumNumber, usual }, warnings);
  if (/^(true|1)$/i.test(attribute(data, /^ListMode$/i) ?? ""))
    throw malformed("The ChannelData is a list of events. Save it as a spectrum.", lineOf(data));
  const start = attribute(data, /^Start$/i) ?? "0";
  if (Number(start) > 1) {
    const message = `The counts start at channel ${quote(start)}, and are read as if from 0. The energies may be off.`;
    warnings.push({ code: "CONTENT_NOT_READ", message });
  }

  const around = outwards(spectrum);
  const counts = countsOf(document, spectrum, data);
  const remarks = remarksOf(around.toReversed());
  const title = remarks.find((remark) => remark.startsWith(TITLE));
  const [instrument] = around.flatMap((one) => children(one, "InstrumentInformation"));
  const sample = around.find((one) => childText(one, "SampleRealTime"));
  return {
    counts,
    ...parseCalibration(document, findCalibration(root, spectrum, warnings), counts.length, warnings),
    description: title?.slice(TITLE.length),
    notes: { general: remarks.filter((remark) => remark !== title).join("\n") },
    startTime: readStartTime(around.map((one) => childText(one, "StartTime")).find(Boolean) ?? "", warnings),
    realTimeS: durationOf(document, spectrum, "RealTime") ?? durationOf(document, sample, "SampleRealTime"),
    liveTimeS: durationOf(document, spectrum, "LiveTime"),
    device: {
      model: childText(instrument, "InstrumentModel"),
      serialNumber: parseSerialNumber(childText(instrument, "InstrumentID")),
    },
    warnings,
  };
}
