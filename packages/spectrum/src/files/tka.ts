// Canberra's toolkit format: the live time, the real time, and then a count to a line.

import { toCounts } from "../counts";
import { ambiguous, cutOff } from "../errors";
import type { Spectrum } from "../spectrum";
import { isPowerOfTwo, parseNumber, parseSeconds, pushCount } from "./numbers";
import { extensionOf, firstLine, type ReadOptions, unpadded } from "./text";

/** Nothing but its name tells it from a column of counts. */
export function looksLikeTka(lines: readonly string[], { fileName }: ReadOptions): boolean {
  if (extensionOf(fileName) !== "tka") return false;
  const first = firstLine(lines.filter((line) => !line.startsWith("#")));
  return parseNumber(unpadded(first)) !== undefined || !/\d[\s,;]+\d/.test(lines.at(-1) ?? "");
}

export function parseTka(lines: readonly string[]): Spectrum {
  const times: (number | undefined)[] = [];
  const counts: number[] = [];
  let gap: number | undefined;
  for (const [index, line] of lines.entries()) {
    const text = unpadded(line);
    if (text.startsWith("#") && times.length === 0) continue;
    if (text === "") gap ??= counts.length > 0 ? index + 1 : undefined;
    else if (times.length < 2) times.push(parseSeconds(text, index + 1));
    else pushCount(counts, text, index + 1);
  }
  if (counts.length === 0) throw cutOff("No counts follow the live time and the real time", lines.length);
  // Genie 2000 puts the times in place of channels 0 and 1. InterSpec puts them before channel 0.
  const whole = isPowerOfTwo(counts.length) && counts.length > 2;
  if (gap && !whole && !isPowerOfTwo(counts.length + 2))
    throw ambiguous("This empty row may be a channel. Fill it in or delete it.", gap);
  const [liveTimeS, realTimeS] = times;
  return { counts: toCounts(whole ? counts : [0, 0, ...counts]), liveTimeS, realTimeS };
}
