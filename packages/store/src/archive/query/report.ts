import type { ArchiveWarning } from "../journal/seal";
import type { SettingChange, TimeGap } from "./survey";
import { clockText } from "./zone";

const WORDED = 5;

/** What a range of frames held. Times are ISO 8601 in `zone`. */
export interface RangeReport {
  detector: number;
  /** The time zone in which the range was read. */
  zone: string;
  /** The range as it was understood. An end that was not given is absent. */
  from?: string;
  to?: string;
  /** The start of the first frame, and the end of the last. */
  startTime: string;
  endTime: string;
  frameCount: number;
  /** About the first thousand of `gapCount`. */
  gaps: TimeGap[];
  gapCount: number;
  /** The first thousand of `changeCount`. */
  changes: SettingChange[];
  changeCount: number;
  /** The first few gaps and changes in words, the frames' own warnings, and the files that were left out. */
  warnings: ArchiveWarning[];
}

export function durationText(seconds: number): string {
  const [size, unit] =
    seconds >= 172_800
      ? [86_400, "days"]
      : seconds >= 7200
        ? [3600, "h"]
        : seconds >= 120
          ? [60, "min"]
          : [1, "s"];
  return `${Number((seconds / size).toFixed(1))} ${unit}`;
}

export const framesText = (count: number): string =>
  `${count.toLocaleString("en-US")} frame${count === 1 ? "" : "s"}`;

function gapWarning({ kind, from, to, seconds, missingFrames }: TimeGap): ArchiveWarning {
  const why = [
    ...(kind === "break" ? ["One series ends there, and another begins."] : []),
    ...(missingFrames > 0
      ? [`${framesText(missingFrames)} of that time ${missingFrames === 1 ? "is" : "are"} missing.`]
      : []),
  ];
  const when = `Nothing is stored from ${clockText(from)} to ${clockText(to)} (${durationText(seconds)}).`;
  return { code: "GAP", message: [when, ...why].join(" ") };
}

export function changeWarning({ time, kind, setting, before, after }: SettingChange): ArchiveWarning {
  const what = { channels: "The number of channels", calibration: "The calibration", gain: setting }[kind];
  const effect = kind === "gain" ? ", which can move the peaks" : "";
  return {
    code: `${kind.toUpperCase()}_CHANGED`,
    message: `${what} changes from ${before} to ${after} at ${clockText(time)}${effect}.`,
  };
}

/** The first few, and how many more there are. */
export function firstFew(
  warnings: ArchiveWarning[],
  what: string,
  count = warnings.length,
): ArchiveWarning[] {
  const { code } = warnings[WORDED] ?? {};
  return code
    ? [...warnings.slice(0, WORDED), { code, message: `And ${count - WORDED} more ${what}.` }]
    : warnings;
}

export function worded({
  gaps,
  gapCount,
  changes,
  changeCount,
}: Omit<RangeReport, "warnings">): ArchiveWarning[] {
  return [
    ...firstFew(gaps.map(gapWarning), "gaps", gapCount),
    ...firstFew(changes.map(changeWarning), "changes", changeCount),
  ];
}
