import type { ColumnName } from "../export/columns";
import type { EventBatch } from "../source";

/** Rows in a group. The writer's own memory grows with it, and the file's footer with its inverse. */
const ROWS = 2 ** 17;

/** Collects events into the arrays of one row group, which it uses again for the next. */
export class RowGroup {
  readonly #ticksPerS: number;
  readonly #ticks = new BigInt64Array(ROWS);
  readonly #others = {
    time_s: new Float64Array(ROWS),
    amplitude: new Int32Array(ROWS),
    flags: new Int32Array(ROWS),
    segment: new Int32Array(ROWS),
    frame: new BigInt64Array(ROWS),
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
    const others = this.#others;
    others.amplitude.set(amplitudes.subarray(first, end), this.rows);
    others.flags.set(flags.subarray(first, end), this.rows);
    others.segment.fill(segment, this.rows, this.rows + end - first);
    for (let index = first, row = this.rows; index < end; index++, row++) {
      const tick = ticks[index] ?? 0;
      this.#ticks[row] = BigInt(tick);
      others.time_s[row] = tick / this.#ticksPerS;
      if (frames) others.frame[row] = BigInt(frames[index] ?? 0);
    }
    this.rows += end - first;
    return end;
  }

  column(name: ColumnName): BigInt64Array | Float64Array | Int32Array {
    return (name === "ticks" ? this.#ticks : this.#others[name]).subarray(0, this.rows);
  }
}
