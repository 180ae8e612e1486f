// The .mca files of EPICS and GSECARS: `KEY: value` lines with a value for each detector element, and then
// `DATA:` with a column for each.

import { toCounts } from "../counts";
import { cutOff, malformed, quote } from "../errors";
import type { Roi, Spectrum, SpectrumWarning } from "../spectrum";
import { calibrationOfTerms } from "./axis";
import { chooseOrUsual } from "./choose";
import { readStartTime } from "./dates";
import { checkChannelCount, parseNumbers, pushCount } from "./numbers";
import { type Line, type ReadOptions, splitAt, unpadded } from "./text";

const MOST_HEADER_LINES = 20_000;
const MOST_ELEMENTS = 1024;
const LAYOUT = ["VERSION", "ROIS"];

const bare = (line: string): string => unpadded(line).replace(/^#\s*/, "");
const dataLine = (lines: readonly string[]): number =>
  lines.slice(0, MOST_HEADER_LINES).findIndex((line) => /^DATA:$/i.test(bare(line)));

export function looksLikeGse(lines: readonly string[]): boolean {
  const keys = lines.slice(0, 40).map((line) => /^[A-Z_]+(?=:)/.exec(bare(line))?.[0]);
  return keys.includes("ELEMENTS") && (keys.includes("VERSION") || keys.includes("CHANNELS"));
}

function parseColumn(lines: readonly string[], start: number, element: number, elements: number): number[] {
  const counts: number[] = [];
  for (let index = start; index < lines.length; index++) {
    const words = unpadded(lines[index] ?? "").match(/[^\s;]+/g) ?? [];
    if (words.length === 0) continue;
    if (words.length !== elements)
      throw malformed(
        `This row has ${words.length} counts, and ELEMENTS says ${elements}. Copy the file again.`,
        index + 1,
      );
    pushCount(counts, words[element] ?? "", index + 1);
  }
  return counts;
}

export function parseGse(lines: readonly string[], options: ReadOptions): Spectrum {
  const start = dataLine(lines);
  if (start < 0) throw cutOff("There is no DATA: line", lines.length);
  const header = lines.slice(0, start).map((line, index) => {
    const [key, text] = splitAt(bare(line), ":");
    return { key: key.toUpperCase(), text, number: index + 1, line: bare(line) };
  });
  const byKey = new Map<string, Line>(header.map((entry) => [entry.key, entry]));
  const taken = new Set(LAYOUT);
  const numberOf = (key: string, element = 0): number | undefined => {
    const { text = "", number } = byKey.get(key) ?? {};
    taken.add(key);
    if (text === "") return undefined;
    const values = parseNumbers(text.replaceAll(";", " "));
    const value = values?.[values.length === 1 ? 0 : element];
    if (value !== undefined) return value;
    throw malformed(`${quote(text)} is not a number for each element. Correct that line.`, number);
  };

  const elements = numberOf("ELEMENTS") ?? 1;
  if (!Number.isInteger(elements) || elements < 1 || elements > MOST_ELEMENTS)
    throw malformed(`ELEMENTS must be from 1 to ${MOST_ELEMENTS}.`, byKey.get("ELEMENTS")?.number);
  const warnings: SpectrumWarning[] = [];
  const all = Array.from({ length: elements }, (_, index) => index);
  const element = chooseOrUsual(
    all,
    all.map((index) => `element ${index + 1}`),
    options,
    warnings,
  );
  const stated = numberOf("CHANNELS");
  checkChannelCount(stated ?? 0, byKey.get("CHANNELS")?.number);
  const counts = parseColumn(lines, start + 1, element, elements);
  if (counts.length === 0 || counts.length !== (stated ?? counts.length))
    throw malformed(
      `There are ${counts.length} channels, and CHANNELS says ${stated ?? "nothing"}. Copy the file again.`,
      lines.length,
    );

  const rois: Roi[] = [];
  // An element with fewer ROIs than the others has fillers in the later lines.
  for (
    let roi = 0;
    roi < (numberOf("ROIS", element) ?? Number.POSITIVE_INFINITY) && byKey.has(`ROI_${roi}_LEFT`);
    roi++
  ) {
    const [low = -1, high = -1] = ["LEFT", "RIGHT"].map((side) => numberOf(`ROI_${roi}_${side}`, element));
    if (low >= 0 && high > low) rois.push({ low: Math.round(low), high: Math.round(high) });
  }
  const terms = ["CAL_OFFSET", "CAL_SLOPE", "CAL_QUAD"].map((key) => numberOf(key, element) ?? 0);
  const startTime = readStartTime(byKey.get("DATE")?.text ?? "", warnings);
  if (startTime) taken.add("DATE");
  const [liveTimeS, realTimeS] = ["LIVE_TIME", "REAL_TIME"].map((key) => numberOf(key, element));
  const rest = header.filter(({ key, line }) => line && !taken.has(key)).map(({ line }) => line);
  return {
    counts: toCounts(counts),
    calibration: calibrationOfTerms(terms, warnings),
    startTime,
    liveTimeS,
    realTimeS,
    rois,
    warnings,
    unparsed: rest.length > 0 ? [{ format: "gse", section: "header", lines: rest }] : [],
  };
}
