// The EMSA/MAS format, version 1.0: `#KEYWORD : value` lines, then the data.

import { energyKevAt } from "../../calibration";
import { toCounts } from "../../counts";
import { ambiguous, cutOff, malformed, quote } from "../../errors";
import type { Calibration, Spectrum, SpectrumWarning } from "../../spectrum";
import type { Parsed } from "../annotations";
import { calibrationOfAxis, NO_CURVE, unusedCalibration } from "../axis";
import { readStartTime } from "../dates";
import { secondsPerUnit } from "../durations";
import { kevPerUnit, namesEnergyUnit, parseNumber, parseSerialNumber, pushCount, tidy } from "../numbers";
import { type Line, splitAt } from "../text";

/** Required keywords that a spectrum has no field for, and what we write unless a file said otherwise. */
export const DEFAULTS = { OWNER: "", YUNITS: "counts", SIGNALTYPE: "EDS" };
/** What describes only the old file's layout, and would be wrong in a new one. */
const LAYOUT = ["FORMAT", "VERSION", "NCOLUMNS", "CHOFFSET", "CHECKSUM"];

/** A keyword may carry its unit, as `#LIVETIME  -s` does. A user's own keyword has a second `#`. */
export const keywordOf = (line: string): string | undefined =>
  /^#(#?\w+)/.exec(line.trim())?.[1]?.toUpperCase();

export function looksLikeMsa(lines: readonly string[]): boolean {
  return lines.some((line) => line.includes("#") && /^#FORMAT[\s,;]*:[\s,;]*EMSA/i.test(line.trim()));
}

/** The standard's own examples have a space before the exponent: `2.0 E+03`. */
const joinExponents = (text: string): string => text.replace(/(?<=[\d.])\s{0,4}E\s?([+-]?)(?=\d)/gi, "E$1");

function parseData(
  lines: readonly string[],
  start: number,
  end: number,
  paired: boolean,
): [number[], number[]] {
  const xs: number[] = [];
  const counts: number[] = [];
  for (let index = start + 1; index < end; index++) {
    for (const word of joinExponents(lines[index] ?? "").match(/[^\s,]+/g) ?? []) {
      pushCount(paired && xs.length === counts.length ? xs : counts, word, index + 1);
    }
  }
  if (counts.length === 0 || xs.length > counts.length) throw cutOff("Counts are missing", end + 1);
  return [xs, counts];
}

interface Entry extends Line {
  /** What follows the keyword, as `ms` in `#LIVETIME -ms`. */
  unit: string;
}

/** Some programs follow a number with words, such as `10.0 eV per channel`. */
const wordsOf = ({ text }: Line): string[] => joinExponents(text).split(/\s+/, 2);

function numberOf(line: Line): number | undefined {
  const value = parseNumber(wordsOf(line)[0] ?? "");
  if (value !== undefined || line.text === "") return value;
  throw malformed(`${quote(line.text)} is not a number. Correct that line.`, line.number);
}

function secondsOf(entry: Entry): number | undefined {
  const value = numberOf(entry);
  if (value === undefined) return undefined;
  const word = wordsOf(entry)[1] ?? "";
  const scale = (word ? secondsPerUnit(word) : undefined) ?? secondsPerUnit(entry.unit);
  if (scale !== undefined && value >= 0) return scale === 1 ? value : tidy(value * scale);
  throw malformed(
    `${quote(`${entry.text} ${entry.unit}`.trim())} is not a time. Give it in seconds.`,
    entry.number,
  );
}

/** Energies beside the counts outrank the header. A number's own unit outranks `#XUNITS`. */
function parseCalibration(
  xs: readonly number[],
  unit: string,
  axis: Entry[],
  warnings: SpectrumWarning[],
): Calibration | undefined {
  const [offset, gain] = axis.map((entry) => {
    const own = [wordsOf(entry)[1] ?? "", entry.unit, unit].find(namesEnergyUnit);
    const value = numberOf(entry) ?? 0;
    return own ? tidy(value * kevPerUnit(own)) : 0;
  });
  const linear = gain ? { coefficientsKev: [offset ?? 0, gain] } : undefined;
  const isScaled = axis[1] && ![0, 1].includes(numberOf(axis[1]) ?? 0);
  if (!linear && isScaled && !namesEnergyUnit(unit))
    warnings.push(unusedCalibration(unit ? `is in ${quote(unit)}, which is no energy` : "names no unit"));
  if (!namesEnergyUnit(unit) || xs.length < 2) return linear;
  const energies = xs.map((x) => tidy(x * kevPerUnit(unit)));
  const fitted = calibrationOfAxis(energies);
  const within = (calibration: Calibration, channels: number): boolean =>
    energies.every(
      (kev, at) => Math.abs(kev - energyKevAt(calibration, at)) <= channels * Math.abs(gain ?? 0),
    );
  // An axis that only jitters about the header's line is rounded or mistyped.
  if (fitted && linear && !within(fitted, 0.1) && within(linear, 0.6)) return linear;
  if (fitted) return fitted;
  const message = `The axis beside the counts ${NO_CURVE}, so ${linear ? "#OFFSET and #XPERCHAN are" : "no calibration is"} used.`;
  warnings.push({ code: "CALIBRATION_NOT_READ", message });
  return linear;
}

export function parseMsa(lines: readonly string[]): Parsed {
  if (lines.some((line) => /^#FORMAT[\s:]*[,;]/i.test(line)))
    throw malformed("A spreadsheet has parted this EMSA/MSA file's lines into cells. Use the original file.");
  const start = lines.findIndex((line) => keywordOf(line) === "SPECTRUM");
  const end = lines.findIndex((line, index) => index > start && keywordOf(line) === "ENDOFDATA");
  if (start < 0 || end < 0)
    throw cutOff(`There is no ${start < 0 ? "#SPECTRUM" : "#ENDOFDATA"} line`, lines.length);
  const header = lines
    .map((line, index) => ({ line: line.trim(), index }))
    .filter(({ line, index }) => line && (index < start || index > end))
    .map(({ line, index }) => ({
      line,
      key: keywordOf(line) ?? "",
      text: splitAt(line, ":")[1],
      unit: splitAt(line, ":")[0]
        .replace(/^#*\w*/, "")
        .replace(/[\s()[\]-]/g, ""),
      number: index + 1,
    }));
  const taken = new Set(LAYOUT);
  const all = (keyword: string): Entry[] => {
    taken.add(keyword);
    return header.filter(({ key }) => key === keyword);
  };
  const one = (keyword: string): Entry => all(keyword)[0] ?? { text: "", unit: "", number: 1 };
  const joined = (keyword: string): string =>
    all(keyword)
      .map(({ text }) => text)
      .join("\n");

  const type = one("DATATYPE");
  if (!/^(X?Y)?$/i.test(type.text))
    throw ambiguous(`The data type is ${quote(type.text)}. Save one spectrum, as Y or XY.`, type.number);
  const [xs, counts] = parseData(lines, start, end, /X/i.test(type.text));
  const stated = numberOf(one("NPOINTS")) ?? counts.length;
  const warnings: SpectrumWarning[] = [];
  const mismatch = `There are ${counts.length} counts, and #NPOINTS says ${stated}.`;
  // Some programs state the last channel, as the standard's own example does.
  if (counts.length === stated + 1) warnings.push({ code: "CHANNEL_COUNT_DIFFERS", message: mismatch });
  else if (counts.length !== stated) throw malformed(`${mismatch} Copy or save the file again.`, end + 1);

  const unit = one("XUNITS").text || (header.find(({ key }) => key === "XLABEL")?.text ?? "");
  const calibration = parseCalibration(xs, unit, [one("OFFSET"), one("XPERCHAN")], warnings);
  const startTime = readStartTime(`${one("DATE").text} ${one("TIME").text}`, warnings);
  if (!startTime) for (const keyword of ["DATE", "TIME"]) taken.delete(keyword);
  const spectrum: Spectrum = {
    counts: toCounts(counts),
    calibration,
    startTime,
    warnings,
    description: joined("TITLE"),
    notes: { general: joined("COMMENT") },
    liveTimeS: secondsOf(one("LIVETIME")),
    realTimeS: secondsOf(one("REALTIME")),
    device: { model: one("#DEVICE").text, serialNumber: parseSerialNumber(one("#SERIAL").text) },
  };
  const annotations = all("#DPPKIT").map(({ text }) => text);
  const defaults = new Map<string, string>([...Object.entries(DEFAULTS), ["DATE", ""], ["TIME", ""]]);
  const rest = header.filter(({ key, text }) => !taken.has(key) && defaults.get(key) !== text);
  if (rest.length > 0)
    spectrum.unparsed = [{ format: "msa", section: "header", lines: rest.map(({ line }) => line) }];
  return { spectrum, annotations };
}
