import { type Calibration, gainChanges } from "@dppkit/spectrum";
import { FrameNames, type IndexRange, lengthOf, missingFrom } from "../names";
import { endMs, type Fields, parsed } from "../row";
import type { TimeRange } from "./times";
import { isoIn, type Zone } from "./zone";

/** Each list holds this many at most. */
const MAX_LISTED = 1000;

/** A time within the range that has no frames. */
export interface TimeGap {
  /** `missing`: frames were made but are not stored. `break`: one series ends and another begins. `edge`: the
   * range begins before its first frame, or ends after its last. */
  kind: "missing" | "break" | "edge";
  from: string;
  to: string;
  seconds: number;
  missingFrames: number;
}

/** A setting that differs from the frame before. */
export interface SettingChange {
  /** The start of the first frame that has the new value. */
  time: string;
  kind: "channels" | "gain" | "calibration";
  /** Such as `GAIN`. */
  setting: string;
  before: string;
  after: string;
}

interface Suspect {
  kind: TimeGap["kind"];
  fromMs: number;
  toMs: number;
  lacking: (IndexRange & { series: string })[];
}

function calibrationText({ calibration }: Fields): string {
  const terms = parsed<Calibration>(calibration)?.coefficientsKev;
  return terms ? `[${terms.join(", ")}] keV` : "none";
}

/** Watches the frames of a range go by, in order of time. */
export class Survey {
  readonly #zone: Zone;
  readonly #names = new FrameNames();
  readonly #suspects: Suspect[] = [];
  readonly changes: SettingChange[] = [];
  changeCount = 0;
  #unlistedGaps = 0;
  first: Fields | undefined;
  last: Fields | undefined;

  constructor(zone: Zone) {
    this.#zone = zone;
  }

  get frameCount(): number {
    return this.#names.size;
  }

  /** False for a frame that it has seen already. */
  see(row: Fields): boolean {
    const isNewSeries = this.#names.rangesOf(row.series).length === 0;
    if (!this.#names.add(row)) return false;
    const { last } = this;
    this.first ??= row;
    this.last = row;
    if (!last) return true;
    const { series, frame_index: index } = row;
    const next = last.frame_index + 1;
    if (isNewSeries) {
      const end = row.previous_series === last.series ? (row.previous_frame_count ?? 0) : 0;
      const tail = { series: last.series, first: next, last: end - 1 };
      this.#suspect("break", last, row, [tail, { series, first: 0, last: index - 1 }]);
    } else if (series === last.series && index > next)
      this.#suspect("missing", last, row, [{ series, first: next, last: index - 1 }]);
    this.#compare(last, row);
    return true;
  }

  /** A frame that seemed to be missing may have come later, as after a step of the clock. */
  gaps({ fromMs, toMs }: TimeRange): { gaps: TimeGap[]; gapCount: number } {
    const { first, last } = this;
    const edge = (row: Fields | undefined, from: number, to: number): Suspect[] =>
      row && Number.isFinite(to - from) && to - from > 1000 + endMs(row) - row.start_time
        ? [{ kind: "edge", fromMs: from, toMs: to, lacking: [] }]
        : [];
    const all = [
      ...edge(first, fromMs, first?.start_time ?? 0),
      ...this.#suspects,
      ...edge(last, last ? endMs(last) : 0, toMs),
    ];
    const gaps = all
      .map(({ kind, fromMs, toMs, lacking }) => ({
        kind,
        from: isoIn(this.#zone, fromMs),
        to: isoIn(this.#zone, toMs),
        seconds: (toMs - fromMs) / 1000,
        missingFrames: lengthOf(
          lacking.flatMap((range) => missingFrom(this.#names.rangesOf(range.series), range)),
        ),
      }))
      .filter(({ kind, missingFrames }) => kind !== "missing" || missingFrames > 0);
    return { gaps, gapCount: gaps.length + this.#unlistedGaps };
  }

  #suspect(kind: Suspect["kind"], before: Fields, after: Fields, lacking: Suspect["lacking"]): void {
    const toMs = after.start_time;
    if (this.#suspects.length >= MAX_LISTED) this.#unlistedGaps++;
    else this.#suspects.push({ kind, fromMs: Math.min(endMs(before), toMs), toMs, lacking });
  }

  #compare(last: Fields, row: Fields): void {
    const note = (kind: SettingChange["kind"], setting: string, before?: string, after?: string): void => {
      if (before === undefined || after === undefined || before === after || Number(before) === Number(after))
        return;
      if (++this.changeCount <= MAX_LISTED)
        this.changes.push({ time: isoIn(this.#zone, row.start_time), kind, setting, before, after });
    };
    if (last.channel_count !== row.channel_count)
      note("channels", "channels", String(last.channel_count), String(row.channel_count));
    if (last.configuration !== row.configuration) {
      for (const { command, from, to } of gainChanges(parsed(last.configuration), parsed(row.configuration)))
        note("gain", command, from, to);
    }
    if (last.calibration !== row.calibration)
      note("calibration", "calibration", calibrationText(last), calibrationText(row));
  }
}
