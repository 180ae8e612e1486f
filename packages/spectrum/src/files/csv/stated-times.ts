// The times that other programs state around a table, such as `Live time (s),58` or `# Real time: 0:01:00`.

import { quote } from "../../errors";
import type { Spectrum, SpectrumWarning } from "../../spectrum";
import { readSheetTime } from "../dates";
import { parseDuration, secondsPerUnit } from "../durations";

const NAMES = {
  liveTimeS: /(?<![a-z])(li[vf]e[\s_-]?(time|zeit)|(live|^lt)(?=\s*[:=(\t]))/i,
  realTimeS: /(?<![a-z])((real|true|clock)[\s_-]?(time|zeit)|(real|^rt)(?=\s*[:=(\t]))/i,
};
/** What a program that knows only one time calls it. */
const ONLY_TIME = /^(elapsed|acquisition|measurement|measuring|counting|count|run)[\s_-]?time|^duration/i;
const NOT_MEASURED = /preset|limit|target|mode|%/i;
/** After the name: more words, perhaps a unit, a mark, and the value up to the next name. */
const VALUE =
  /^([^\d:=\t]*?)[\s:=]*(P?T?\.?\d[^\t]*?)(?:[,;]?\s+\p{L}{4,}[\s_]?\p{L}*\s*[:=(].*|[,;]\s*\p{L}.*|\t.*)?$/u;
const START =
  /^(start(ed)?([\s_-]?(date|time|at)){0,2}|(time|date)[\s_](started|of (start|measurement|acquisition))|(acquisition|measurement|acq\.?)[\s_](start(ed)?([\s_]time)?|date)|date([\s_/]?(and )?time)?|startzeit|datum)\s*[:=\t\s][\s:=]*(?=.*\d)(.*)$/i;

function secondsAfter(text: string): number | undefined {
  const [, words = "", value = ""] = VALUE.exec(text) ?? [];
  const named = words.match(/[a-zµμ]+/gi) ?? [];
  const unit = named.find((word) => secondsPerUnit(word) !== undefined);
  // An unknown word in brackets, or after "in", is a unit that we cannot convert.
  if (!unit && /[([]|\bin\s|tick/i.test(words) && !value.includes(":")) return undefined;
  const next = /^[^\t]*\d\t([a-zµμ]+)(\t|$)/i.exec(text.replace(/^\D*/, ""))?.[1] ?? "";
  // In 1,800 the comma may group thousands.
  if (/^[1-9]\d{0,2},\d{3}(?!\d)/.test(value) && !value.includes(".")) return undefined;
  const plain = value.replace(/,(?=\d{3}[,.])/g, "").replace(/[,;.]$/, "");
  return parseDuration(plain, unit ?? (secondsPerUnit(next) === undefined ? "" : next));
}

function statedSeconds(
  texts: readonly string[],
  name: RegExp,
  warnings: SpectrumWarning[],
): number | undefined {
  const mentions = texts.flatMap((text) => {
    const match = name.exec(text);
    const after = match ? text.slice(match.index + match[0].length) : "";
    const label = match
      ? text.slice(Math.max(0, match.index - 8), match.index) + after.replace(/\d.*/s, "")
      : "";
    return /\d/.test(after) && !NOT_MEASURED.test(label) ? [{ text, after }] : [];
  });
  // A comma inside the number has split it, if a cell of digits follows.
  const split = ({ after }: { after: string }): boolean => /\d\t\d/.test(after);
  const values = new Set(mentions.map((one) => (split(one) ? undefined : secondsAfter(one.after))));
  values.delete(undefined);
  if (values.size === 1) return [...values][0];
  const [first] = mentions;
  if (first) {
    const fault = values.size > 1 ? "is one of several" : "is in no form that dppkit reads";
    const message = `The time in ${quote(first.text.replaceAll("\t", " "))} ${fault}, so it is not used.`;
    warnings.push({ code: "CONTENT_NOT_READ", message });
  }
  return undefined;
}

function statedStart(texts: readonly string[], warnings: SpectrumWarning[]): string | undefined {
  const values = texts.flatMap(
    (text) => (START.exec(text) ?? /^D\s+(\w{3}\s.*\d)$/.exec(text))?.at(-1)?.replaceAll("\t", " ") ?? [],
  );
  const isClock = (value: string): boolean => /^\d\d?:\d\d\S*( [AP]M)?$/i.test(value);
  // The day and the time of day may have a row each.
  const clock =
    values.find(isClock) ?? texts.map((text) => /^time[\s:=]+(.*)$/i.exec(text)?.[1] ?? "").find(isClock);
  const day = values.find((value) => !isClock(value) && !/^\d{1,4}$|^(ch|energ)/i.test(value)) ?? "";
  return day ? readSheetTime(clock && !day.includes(":") ? `${day} ${clock}` : day, warnings) : undefined;
}

/** `texts` are the rows without a comment's mark, with a tab between their cells. */
export function statedTimes(
  texts: readonly string[],
  warnings: SpectrumWarning[],
): Pick<Spectrum, "liveTimeS" | "realTimeS" | "startTime"> {
  const isBruker =
    texts.some((text) => /^Bruker\b/.test(text)) && texts.some((text) => /^Life time:/.test(text));
  const rows = texts.flatMap((text) => {
    // Bruker's export gives milliseconds, and does not say so.
    if (isBruker && /^(Life|Real) time:\s*\d+$/.test(text)) return [`${text} ms`];
    // SPEC's line of the preset, live and real time.
    const [key, , live, real] = text.split(/\s+/);
    return key === "@CTIME" ? [`live time ${live}`, `real time ${real}`] : [text];
  });
  return {
    liveTimeS: statedSeconds(rows, NAMES.liveTimeS, warnings),
    realTimeS: statedSeconds(
      rows,
      rows.some((row) => NAMES.realTimeS.test(row)) ? NAMES.realTimeS : ONLY_TIME,
      warnings,
    ),
    startTime: statedStart(rows, warnings),
  };
}
