// What the 2006 and 2012 kinds write in the same way.

import type { XmlElement } from "@rgrove/parse-xml";
import { toCounts } from "../../counts";
import { malformed, quote, SpectrumError } from "../../errors";
import type { Counts, SpectrumWarning } from "../../spectrum";
import { parseDuration } from "../durations";
import { checkChannelCount, parseNumbers, pushCount } from "../numbers";
import { attribute, children, type N42Document, nameOf, textOf } from "./document";

export function durationOf(
  { lineOf }: N42Document,
  parent: XmlElement | undefined,
  name: string,
): number | undefined {
  const [element] = children(parent, name);
  const written = textOf(element).trim();
  if (!element || written === "") return undefined;
  const seconds = parseDuration(written, attribute(element, /^units?$/i));
  if (seconds !== undefined) return seconds;
  throw malformed(`${quote(written)} is not a duration, such as PT60.5S. Correct it.`, lineOf(element));
}

export function numbersOf({ lineOf }: N42Document, parent: XmlElement | undefined, name: string): number[] {
  const [element] = children(parent, name);
  const written = textOf(element).trim();
  const values = written === "" ? [] : parseNumbers(written);
  if (values || !element) return values ?? [];
  throw malformed(`The calibration's ${name} are not all numbers. Correct them.`, lineOf(element));
}

/** Programs spell both the attribute and its value in several ways, and some put it on the spectrum. */
function countsZeroes(data: XmlElement, spectrum: XmlElement, line: number): boolean {
  const written = attribute(data, /compress/i) ?? attribute(spectrum, /compress/i) ?? "";
  if (/^counted[ _-]?zero(e?s)?$/i.test(written)) return true;
  if (/^(none|uncompressed)?$/i.test(written)) return false;
  const message = `The counts are compressed as ${quote(written)}, which dppkit does not know. Save them uncompressed.`;
  throw new SpectrumError("UNKNOWN_FORMAT", message, { line });
}

/** With `CountedZeroes`, each 0 is followed by the number of empty channels that it stands for. */
export function countsOf({ lineOf }: N42Document, spectrum: XmlElement, data = spectrum): Counts {
  const firstLine = lineOf(data);
  const counted = countsZeroes(data, spectrum, firstLine);
  const counts: number[] = [];
  let inRun = false;
  for (const [index, row] of textOf(children(data, "Data")[0] ?? data)
    .split("\n")
    .entries()) {
    const line = firstLine + index;
    for (const [word] of row.matchAll(/\S+/g)) {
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

export const DEVIATIONS_NOT_APPLIED: SpectrumWarning = {
  code: "CONTENT_NOT_READ",
  message: "The calibration's deviation pairs are not applied.",
};

/** Names the elements that are not among those that are read. */
export function passedOver(elements: readonly XmlElement[], read: readonly string[]): SpectrumWarning[] {
  const names = [...new Set(elements.map(nameOf))].filter((name) => !read.includes(name)).slice(0, 8);
  const message = `Not read from the N42 file: ${names.join(", ")}.`;
  return names.length > 0 ? [{ code: "CONTENT_NOT_READ", message }] : [];
}

export const remarksOf = (elements: readonly (XmlElement | undefined)[]): string[] =>
  elements.flatMap((one) => children(one, "Remark")).map((one) => textOf(one).trim());
