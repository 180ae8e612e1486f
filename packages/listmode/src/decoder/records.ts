import { type DeadTimeCounters, EVENT_FLAGS } from "./events";
import type { Timeline } from "./timeline";

/** Arrays with room for every record to be an event. */
export interface Columns {
  ticks: Float64Array;
  amplitudes: Uint16Array;
  flags: Uint8Array;
  frames?: Uint32Array;
}

const AMPLITUDE_MASK = 0x3fff;
const RESET_AMPLITUDE = 1;

function doubtOf(timeline: Timeline): number {
  const { uncertainTime, uncertainFrame } = EVENT_FLAGS;
  return (timeline.certain ? 0 : uncertainTime) | (timeline.frameCertain ? 0 : uncertainFrame);
}

/**
 * Reads events four at a time, for as long as none of the four is a tag or has a flag. That is nearly all of a
 * fast run, and takes little over half the time. Gives how many it read.
 */
function readPlainFours(
  view: DataView,
  start: number,
  base: number,
  { ticks, amplitudes }: Columns,
  first: number,
): number {
  const last = view.byteLength - 16;
  let count = first;
  for (let offset = start; offset <= last; offset += 16, count += 4) {
    const a = view.getInt32(offset);
    const b = view.getInt32(offset + 4);
    const c = view.getInt32(offset + 8);
    const d = view.getInt32(offset + 12);
    if ((a | b | c | d) >> 30 !== 0) break;
    ticks[count] = base + (a & 0xffff);
    ticks[count + 1] = base + (b & 0xffff);
    ticks[count + 2] = base + (c & 0xffff);
    ticks[count + 3] = base + (d & 0xffff);
    amplitudes[count] = a >> 16;
    amplitudes[count + 1] = b >> 16;
    amplitudes[count + 2] = c >> 16;
    amplitudes[count + 3] = d >> 16;
  }
  return count - first;
}

/** §4.2.24, records 1 to 3. Gives the number of events. */
export function readWide(view: DataView, timeline: Timeline, columns: Columns): number {
  const { ticks, amplitudes, flags, frames } = columns;
  const end = view.byteLength;
  flags.fill(0, 0, end / 4);
  let count = 0;
  for (let offset = 0; offset < end; offset += 4) {
    const base = timeline.ticks;
    const doubt = doubtOf(timeline);
    const first = count;
    if (doubt === 0) count += readPlainFours(view, offset, base, columns, first);
    for (offset += 4 * (count - first); offset < end; offset += 4) {
      const word = view.getInt32(offset);
      if (word < 0) break;
      ticks[count] = base + (word & 0xffff);
      amplitudes[count] = (word >> 16) & AMPLITUDE_MASK;
      flags[count++] = (word >> 30) | doubt;
    }
    frames?.fill(timeline.frame, first, count);
    if (offset < end) timeline.tag(view.getInt32(offset));
  }
  return count;
}

/** §4.2.24, records 4 to 6. With `counters`, bit 14 marks a counter. Gives the number of events. */
export function readNarrow(
  view: DataView,
  timeline: Timeline,
  { ticks, amplitudes, flags }: Columns,
  counters?: DeadTimeCounters,
): number {
  const end = view.byteLength;
  const firstNonEvent = counters ? 0x4000 : 0x8000;
  let base = timeline.ticks;
  let doubt = doubtOf(timeline);
  let count = 0;
  for (let offset = 0; offset < end; offset += 2) {
    const word = view.getUint16(offset);
    if (word < firstNonEvent) {
      // A word of zeros is padding.
      if (word === 0) continue;
      ticks[count] = base;
      amplitudes[count] = word & AMPLITUDE_MASK;
      flags[count++] = (word >> 14) | doubt;
    } else if (counters && word & 0x4000) {
      if (word & 0x8000) counters.fastCount += word & 0x3fff;
      else if (word & 0x2000) counters.lockoutClocks += word & 0x1fff;
      else if (word & 0x1000) counters.otherRejectCount += word & 0xfff;
      else counters.pileUpCount += word & 0xfff;
    } else {
      timeline.tag(word);
      base = timeline.ticks;
      doubt = 0;
    }
  }
  return count;
}

/** §5.1.32: with LMMO=DTC the buffer-select bit marks a rejected event, and an amplitude of 1 a reset. */
export function markDeadTimeEvents({ amplitudes, flags }: Columns, count: number): void {
  const { bufferSelect, rejected, reset } = EVENT_FLAGS;
  for (let index = 0; index < count; index++) {
    const bits = flags[index] ?? 0;
    if (amplitudes[index] === RESET_AMPLITUDE) flags[index] = (bits & ~bufferSelect) | reset;
    else if (bits & bufferSelect) flags[index] = (bits & ~bufferSelect) | rejected;
  }
}
