import type { DetectorConfig } from "@dppkit/config-dsl";
import { DppError } from "@dppkit/protocol";
import { invalidArgument } from "../arguments";
import type { TallyState } from "./tally";

/** Two of the device's own clocks at one instant. While it counts, they move together. */
export interface Uptime {
  poweredTimeS: number;
  realTimeS: number;
}

/**
 * How far a series has got, with any counts that are in no frame yet. Store it as JSON, and read no field but
 * `index`.
 */
export interface SeriesPosition {
  format: "dppkit-series-position";
  version: 1;
  /** Of the frame that comes next. */
  index: number;
  counting: boolean;
  config: DetectorConfig;
  uptime?: Uptime;
  tally: TallyState;
}

const areCounts = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((count) => Number.isSafeInteger(count) && count >= 0);

export function isTallyState(tally: TallyState | undefined): boolean {
  const { last, counts, counters, warnings, startMs, lastMs } = tally ?? {};
  return Boolean(
    counters &&
      Array.isArray(warnings) &&
      areCounts(last?.counts) &&
      areCounts(counts) &&
      [0, last.counts.length].includes(counts.length) &&
      [startMs, lastMs, last.status?.realTimeS, last.status?.slowCount].every(Number.isFinite),
  );
}

/** A position has been on a disk, so its type promises nothing. */
export function assertPosition(position: SeriesPosition): void {
  const { format, version, index, config, tally } = (position ?? {}) as Partial<SeriesPosition>;
  if (format === "dppkit-series-position" && Number(version) > 1) {
    const message = `This position of a series is of version ${version}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const isSound =
    format === "dppkit-series-position" &&
    version === 1 &&
    areCounts([index]) &&
    config &&
    isTallyState(tally);
  if (!isSound) throw invalidArgument("resume is not the position of a series, or it is damaged.");
}
