import type { Spectrum } from "@dppkit/spectrum";
import type { Selection } from "./selection";
import { Total } from "./total";
import { invalid, MINUTE_MS } from "./zone";

const ROUND_S = [
  0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
];

/** The sum of the frames that begin in one interval. */
export interface Interval {
  startMs: number;
  endMs: number;
  frameCount: number;
  spectrum: Spectrum;
}

/** The shortest round length of time that divides the span into this many parts at most. */
export function roundStepS(spanMs: number, parts: number): number {
  const leastS = spanMs / 1000 / parts;
  return ROUND_S.find((seconds) => seconds >= leastS) ?? Math.ceil(leastS / 86_400) * 86_400;
}

/** Without `everyS`, each frame by itself. Intervals keep to the zone's clock, and end early at a change of settings. */
export function intervalsOf(selection: Selection, everyS?: number): AsyncGenerator<Interval, void> {
  if (everyS !== undefined && !(everyS >= 0.001 && Number.isFinite(everyS)))
    throw invalid("The interval must be a number of seconds, 0.001 or more.");
  return intervals(selection, Math.round((everyS ?? 0) * 1000));
}

async function* intervals(selection: Selection, everyMs: number): AsyncGenerator<Interval, void> {
  const { zone, survey } = selection;
  const finish = (total: Total): Interval => ({
    startMs: total.first.start_time,
    endMs: total.endMs,
    frameCount: total.frameCount,
    spectrum: total.spectrum(selection),
  });
  let total: Total | undefined;
  let [fromMs, toMs, changeCount] = [0, 0, 0];
  for await (const row of selection.rows()) {
    const ms = row.start_time;
    if (!total || ms < fromMs || ms >= toMs || survey.changeCount !== changeCount) {
      if (total) yield finish(total);
      total = new Total(row);
      changeCount = survey.changeCount;
      if (everyMs > 0) {
        const east = zone.offsetAt(ms) * MINUTE_MS;
        fromMs = Math.floor((ms + east) / everyMs) * everyMs - east;
        toMs = fromMs + everyMs;
        // A day on which the clocks change is an hour shorter or longer.
        if (everyMs > 60 * MINUTE_MS) toMs += east - zone.offsetAt(toMs) * MINUTE_MS;
      }
    }
    total.add(row);
  }
  if (total) yield finish(total);
}
