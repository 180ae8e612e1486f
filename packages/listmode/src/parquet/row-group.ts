import type { ColumnName } from "../export/columns";
import type { EventBatch } from "../source";

/** Rows in a group. The writer's own memory grows with it, and the file's footer with its inverse. */
export const ROWS = 2 ** 17;

/** Collects events into the arrays of one row group, which it uses again for the next. */
export class RowGroup {
  readonly #ticksPerS: number;
  readonly #columns: Record<ColumnName, Float64Array> = {
    ticks: new Float64Array(ROWS),
    time_s: new Float64Array(ROWS),
    amplitude: new Float64Array(ROWS),
    flags: new Float64Array(ROWS),
    segment: new Float64Array(ROWS),
    frame: new Float64Array(ROWS),
  };
  rows = 0;

  constructor(ticksPerS: number) {
    this.#ticksPerS = ticksPerS;
  }

  get full(): boolean {
    return this.rows === ROWS;
  }

  /** Takes as many events from `first` on as fit, and gives the index of the next. */
  fill({ ticks, amplitudes, flags, frames }: EventBatch, first: number, segment: number): number {
    const end = Math.min(ticks.length, first + ROWS - this.rows);
    const columns = this.#columns;
    columns.ticks.set(ticks.subarray(first, end), this.rows);
    columns.amplitude.set(amplitudes.subarray(first, end), this.rows);
    columns.flags.set(flags.subarray(first, end), this.rows);
    columns.segment.fill(segment, this.rows, this.rows + end - first);
    if (frames) columns.frame.set(frames.subarray(first, end), this.rows);
    const times = columns.time_s;
    for (let index = first, row = this.rows; index < end; index++, row++)
      times[row] = (ticks[index] as number) / this.#ticksPerS;
    this.rows += end - first;
    return end;
  }

  column(name: ColumnName): Float64Array {
    return this.#columns[name].subarray(0, this.rows);
  }
}
