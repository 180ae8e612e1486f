// ORTEC's and the IAEA's text format: sections that each start with a `$NAME:` line.

import { fromCoefficients, MOST_TERMS } from "../calibration";
import { toCounts } from "../counts";
import { ambiguous, cutOff, malformed, quote } from "../errors";
import type { Calibration, Counts, Spectrum, SpectrumDevice, SpectrumWarning } from "../spectrum";
import { monthFirst } from "../start-time";
import type { AnnotatedFormat, Parsed } from "./annotations";
import { calibrationOfTerms, unusedCalibration } from "./axis";
import { readStartTime } from "./dates";
import {
  checkChannelCount,
  isPowerOfTwo,
  kevPerUnit,
  parseNumbers,
  parseRoi,
  parseSeconds,
  parseSerialNumber,
  pushCount,
  tidy,
} from "./numbers";
import { type Line, oneLine, textLines, utf8Lines } from "./text";
import { keptSections } from "./unparsed";

const MARKER = /^\$(\w{1,40}):$/;
const DEVICE = "DETDESC# ";
/** MAESTRO's words for an empty description. */
export const NO_DESCRIPTION = "No sample description was entered.";

export function looksLikeSpe(lines: readonly string[]): boolean {
  return lines.some((line) => line.includes("$") && /^\$(SPEC_ID|DATA):$/i.test(line.trim()));
}

function splitSections(lines: readonly string[]): Map<string, Line[]> {
  const sections = new Map<string, Line[]>();
  let open: Line[] = [];
  sections.set("OTHER", open);
  for (const [index, raw] of lines.entries()) {
    const text = raw.trim();
    const name = MARKER.exec(text)?.[1]?.toUpperCase();
    if (name === "DATA" && sections.has(name))
      throw ambiguous("A second spectrum starts. Give each its own file.", index + 1);
    if (name) {
      open = sections.get(name) ?? [];
      sections.set(name, open);
    } else if (text) open.push({ text, number: index + 1 });
  }
  return sections;
}

/** The format has no end mark. Where counts are padded to one width, a narrower last line has lost digits. */
function endsInsideCount(rows: readonly Line[], lines: readonly string[]): boolean {
  if (rows.at(-1)?.number !== lines.length) return false;
  const [last = "", ...others] = rows.map(({ number }) => lines[number - 1]?.trimEnd() ?? "").reverse();
  const width = others[0]?.length ?? 0;
  const padded = others.every((row) => row.length === width) && others.some((row) => /^ +\d+$/.test(row));
  return padded && last.length < width;
}

function parseCounts([range, ...rows]: Line[], lines: readonly string[]): Counts {
  if (!range) throw cutOff("There is no $DATA: section with counts", lines.length);
  if (endsInsideCount(rows, lines)) throw cutOff("The last count is short of digits", lines.length);
  const [, first, last] = (/^(\d+)\s+(\d+)$/.exec(range.text) ?? []).map(Number);
  if (first === undefined || last === undefined || first > last) {
    throw malformed(
      `${quote(range.text)} is not the first and last channel. Correct that line.`,
      range.number,
    );
  }
  checkChannelCount(last + 1, range.number);
  const counts = new Array<number>(first).fill(0);
  for (const { text, number } of rows) for (const word of text.split(/\s+/)) pushCount(counts, word, number);
  // Some programs give the number of channels in place of the last one.
  const givesLength = counts.length === last && isPowerOfTwo(last);
  if (counts.length !== last + 1 && !givesLength) {
    const mismatch = `The counts end at channel ${counts.length - 1}, and should end at ${last}.`;
    throw malformed(`${mismatch} Copy or save the file again.`, (rows.at(-1) ?? range).number);
  }
  return toCounts(counts);
}

/** Coefficients, and perhaps their unit. */
function parseCoefficients(line: Line | undefined): number[] {
  if (!line) return [];
  const terms = parseNumbers(line.text.replace(/[km]?ev$/i, ""));
  if (!terms) throw malformed(`${quote(line.text)} is not a calibration. Correct or delete it.`, line.number);
  const scale = kevPerUnit(line.text);
  return scale === 1 ? terms : terms.map((term) => tidy(term * scale));
}

/** MAESTRO describes the detector as `model SN serial`. */
export function parseDetector(text: string): SpectrumDevice {
  const [model, serial = ""] = ` ${text}`.split(" SN ", 2);
  return { model: model?.trim(), serialNumber: parseSerialNumber(serial.trim()) };
}

function parse(lines: readonly string[]): Parsed {
  const sections = splitSections(lines);
  const take = (name: string): Line[] => {
    const taken = sections.get(name) ?? [];
    sections.delete(name);
    return taken;
  };
  const texts = (name: string): string[] => take(name).map((line) => line.text);
  const warnings: SpectrumWarning[] = [];
  const spectrum: Spectrum = { counts: parseCounts(take("DATA"), lines), warnings };

  spectrum.description = texts("SPEC_ID")
    .filter((line) => line !== NO_DESCRIPTION)
    .join("\n");
  const remarks = texts("SPEC_REM");
  const device = remarks.find((remark) => remark.startsWith(DEVICE));
  spectrum.device = parseDetector(device?.slice(DEVICE.length) ?? "");
  spectrum.notes = { general: remarks.filter((remark) => remark !== device).join("\n") };
  spectrum.startTime = readStartTime(sections.get("DATE_MEA")?.[0]?.text ?? "", warnings);
  if (spectrum.startTime) take("DATE_MEA");
  for (const { text, number } of take("MEAS_TIM").slice(0, 1)) {
    [spectrum.liveTimeS, spectrum.realTimeS] = text.split(/\s+/, 2).map((word) => parseSeconds(word, number));
  }
  spectrum.rois = take("ROI").slice(1).map(parseRoi);

  const line = parseCoefficients(take("ENER_FIT")[0]);
  const [termCount, ...rows] = sections.get("MCA_CAL") ?? [];
  // Some programs give each coefficient a line.
  const isColumn =
    rows.length === Number(termCount?.text) && rows.every(({ text }) => !/\s[-+.\d]/.test(text));
  const terms = isColumn && rows[0] ? { ...rows[0], text: rows.map(({ text }) => text).join(" ") } : rows[0];
  const polynomial = parseCoefficients(terms);
  if ((rows.at(-1) ?? termCount)?.number === lines.length && polynomial.length < Number(termCount?.text)) {
    throw cutOff("The calibration lacks a coefficient", lines.length);
  }
  spectrum.calibration = calibrationOfTerms(polynomial, warnings);
  if (!polynomial.slice(MOST_TERMS).some(Boolean)) {
    spectrum.calibration ??= fromCoefficients(line);
    take("MCA_CAL");
  }
  const points = ["ENER_DATA", "ENER_DATA_X"].find((name) => Number(sections.get(name)?.[0]?.text) > 1);
  if (points && !spectrum.calibration) warnings.push(unusedCalibration(`is only the points in $${points}`));

  const annotations = texts("DPPKIT");
  spectrum.unparsed = [...sections.keys()]
    .map((section) => ({ format: "spe", section, lines: texts(section) }))
    .filter((kept) => kept.lines.length > 0);
  return { spectrum, annotations };
}

/** Text stands on a line of its own, where `$` would start a section and `=` a spreadsheet's formula. */
const inert = (text: string): string => oneLine(text).replace(/^[$=+@-]/, "'$&");

const section = (name: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`$${name}:`, ...lines] : [];

function calibrationSections({
  coefficientsKev: [offset = 0, gain = 0, curve = 0, cube],
}: Calibration): string[] {
  const terms = [offset, gain, curve, ...(cube ? [cube] : [])];
  return [
    ...section("ENER_FIT", [`${offset} ${gain}`]),
    ...section("MCA_CAL", [String(terms.length), `${terms.join(" ")} keV`]),
  ];
}

function print(spectrum: Spectrum, annotations: readonly string[]): Uint8Array {
  const { counts, startTime, liveTimeS, realTimeS, calibration, rois = [], device = {} } = spectrum;
  const name = [device.model, device.serialNumber && `SN ${device.serialNumber}`].filter(Boolean).join(" ");
  const superseded = [startTime && "DATE_MEA", calibration && "MCA_CAL"];
  // PyMca refuses a .Spe file that is not UTF-8, on Linux and macOS.
  return utf8Lines([
    ...section("SPEC_ID", [inert(spectrum.description ?? "") || NO_DESCRIPTION]),
    ...section(
      "SPEC_REM",
      [...(name ? [DEVICE + name] : []), ...textLines(spectrum.notes?.general)].map(inert).filter(Boolean),
    ),
    ...section("DATE_MEA", startTime ? [monthFirst(startTime)] : []),
    ...section(
      "MEAS_TIM",
      (liveTimeS ?? realTimeS) === undefined ? [] : [`${liveTimeS ?? 0} ${realTimeS ?? 0}`],
    ),
    ...section("DATA", [
      `0 ${counts.length - 1}`,
      ...Array.from(counts, (count) => String(count).padStart(8)),
    ]),
    ...section("ROI", [String(rois.length), ...rois.map(({ low, high }) => `${low} ${high}`)]),
    ...(calibration ? calibrationSections(calibration) : []),
    ...keptSections(spectrum, "spe")
      .filter((kept) => !superseded.includes(kept.section))
      .flatMap((kept) =>
        section(
          oneLine(kept.section),
          kept.lines.map((line) => (parseNumbers(line) ? oneLine(line) : inert(line))),
        ),
      ),
    ...section("DPPKIT", annotations),
  ]);
}

export const SPE: AnnotatedFormat = { parse, print };
