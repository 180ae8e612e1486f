// The data files of the beamline program SPEC. `#S` starts a scan, `#@` lines describe its analyser, and each
// spectrum is a line that starts with `@A` and goes on after every backslash.

import { substituted } from "../calibration";
import { toCounts } from "../counts";
import { cutOff, malformed, quote, SpectrumError } from "../errors";
import type { Roi, Spectrum, SpectrumWarning } from "../spectrum";
import { calibrationOfTerms } from "./axis";
import { chooseOrUsual } from "./choose";
import { readStartTime } from "./dates";
import { checkChannelCount, parseNumbers, pushCount } from "./numbers";
import { type Line, type ReadOptions, unpadded } from "./text";

const COUNTS_MARK = /^\s*"?@A\d*(?=[\s;]|$)/;
const MOST_SPECTRA = 65_536;
const READ = ["S", "@MCA", "@CHANN", "@CALIB", "@CTIME"];

interface Entry extends Line {
  key: string;
}

interface Found {
  /** The index of its first line. */
  start: number;
  scan: Entry[];
  /** Its place among the scan's spectra, from 0. */
  place: number;
}

export function looksLikeSpec(lines: readonly string[]): boolean {
  return lines.some((line) => line.includes("@A") && COUNTS_MARK.test(line));
}

function findSpectra(lines: readonly string[]): { head: Entry[]; found: Found[] } {
  const head: Entry[] = [];
  const found: Found[] = [];
  let [scan, place] = [head, 0];
  for (const [index, line] of lines.entries()) {
    if (COUNTS_MARK.test(line)) found.push({ start: index, scan, place: place++ });
    if (found.length > MOST_SPECTRA)
      throw new SpectrumError("FILE_TOO_LARGE", `A file can have at most ${MOST_SPECTRA} spectra.`, {
        line: index + 1,
      });
    const [, key, text = ""] = /^#(@?\w+)[\s;]*(.*)$/s.exec(unpadded(line)) ?? [];
    if (key === "S") [scan, place] = [[], 0];
    if (key) scan.push({ key: key.startsWith("@") ? key.toUpperCase() : key, text, number: index + 1 });
  }
  return { head, found };
}

function parseCounts(lines: readonly string[], start: number): number[] {
  const counts: number[] = [];
  for (let index = start; index < lines.length; index++) {
    const text = unpadded(lines[index] ?? "").replace(COUNTS_MARK, "");
    for (const word of text.replace(/\\$/, "").match(/[^\s;]+/g) ?? []) pushCount(counts, word, index + 1);
    if (text === "" || text.endsWith("\\")) continue;
    if (
      /^\s*\d/.test(lines[index + 1] ?? "") &&
      index === start &&
      !lines.some((line) => /^#[NL]\s/.test(line))
    )
      throw malformed("More counts follow, but this line does not end in a backslash. Add one.", index + 1);
    return counts;
  }
  throw cutOff("The counts end in a backslash", lines.length);
}

function numbersOf(entry: Entry | undefined): number[] {
  const values = entry?.text ? parseNumbers(entry.text.replaceAll(";", " ")) : [];
  if (values) return values;
  throw malformed(
    `${quote(entry?.text ?? "")} is not the numbers of #${entry?.key}. Correct that line.`,
    entry?.number,
  );
}

/** `#@ROI name first last` */
function parseRois(scan: readonly Entry[], step: number, origin: number): Roi[] {
  return scan.flatMap(({ key, text }) => {
    const ends = key === "@ROI" ? text.split(/\s+/).slice(-2).map(Number) : [];
    const [low = -1, high = -1] = ends.map((channel) => Math.round((channel - origin) / step));
    return low >= 0 && high >= low && Number.isSafeInteger(high) ? [{ low, high }] : [];
  });
}

export function parseSpec(lines: readonly string[], options: ReadOptions): Spectrum {
  const { head, found } = findSpectra(lines);
  const warnings: SpectrumWarning[] = [];
  const names = found.map(({ start }) => `line ${start + 1}`);
  const { start, scan, place } = chooseOrUsual(found, names, options, warnings);
  // With several analysers a scan has a line of each kind for each, and their spectra take turns.
  const entry = (key: string): Entry | undefined => {
    const own = scan.filter((one) => one.key === key);
    return own[place % own.length] ?? head.find((one) => one.key === key);
  };

  const counts = parseCounts(lines, start);
  const [stated = counts.length, first = 0, last = first + stated - 1, written = 1] = numbersOf(
    entry("@CHANN"),
  );
  const step = Math.max(1, written);
  if (!Number.isInteger(first) || first < 0)
    throw malformed(`${first} is not a first channel. Correct that line.`, entry("@CHANN")?.number);
  // Programs differ on whether the first number counts the analyser's channels or the saved ones.
  const expected = [stated, Math.floor((last - first) / step) + 1];
  const mismatch = `There are ${counts.length} channels, and #@CHANN says ${stated}`;
  if (counts.length < Math.max(1, Math.min(...expected))) throw cutOff(mismatch, start + 1);
  if (!expected.includes(counts.length))
    warnings.push({ code: "CHANNEL_COUNT_DIFFERS", message: `${mismatch}.` });
  // Channels keep their numbers, unless several were joined into one.
  const [padding, origin] = step === 1 ? [first, 0] : [0, first];
  checkChannelCount(padding + counts.length, start + 1);

  const calibration = calibrationOfTerms(numbersOf(entry("@CALIB")), warnings);
  const [, liveTimeS, realTimeS] = numbersOf(entry("@CTIME")).map((s) => (s > 0 ? s : undefined));
  const rest = [...new Set([...head, ...scan])].filter(({ key }) => !READ.includes(key));
  return {
    counts: toCounts([...new Array<number>(padding).fill(0), ...counts]),
    calibration: calibration && { coefficientsKev: substituted(calibration.coefficientsKev, step, origin) },
    description: entry("S")?.text.replace(/^\d+\s*/, ""),
    startTime: readStartTime(entry("D")?.text ?? "", warnings),
    liveTimeS,
    realTimeS,
    rois: parseRois(scan, step, origin),
    warnings,
    unparsed:
      rest.length > 0
        ? [{ format: "spec", section: "header", lines: rest.map(({ key, text }) => `#${key} ${text}`) }]
        : [],
  };
}
