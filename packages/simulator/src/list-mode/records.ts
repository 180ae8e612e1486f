/** Packs fields from the most significant bit down. Each keeps only as many bits as it is wide. */
function pack(...fields: [width: number, value: number][]): number {
  let word = 0;
  for (const [width, value] of fields) word = word * 2 ** width + (value % 2 ** width);
  return word;
}

/** A counter that cannot go past the top of its field. */
function counter(width: number, count: number): [number, number] {
  return [width, Math.min(count, 2 ** width - 1)];
}

// The bit tables of §4.2.24, in their order. The two event records are written out, as they are most of the work.

export function event32(select: number, amplitude: number, timer: number): number {
  return select * 2 ** 30 + amplitude * 2 ** 16 + (timer % 2 ** 16);
}

export function timeTag32(timerHigh: number): number {
  return pack([2, 0b10], [30, timerHigh]);
}

export function frameTag32(frame: number, timerHigh: number): number {
  return pack([2, 0b11], [16, frame], [14, timerHigh]);
}

export function event16(select: number, amplitude: number): number {
  return select * 2 ** 14 + amplitude;
}

export function timeTag16(timer: number): number {
  return pack([1, 1], [15, timer]);
}

/** What happened since the last tag. */
export interface IntervalCounts {
  fast: number;
  piledUp: number;
  slowRise: number;
  lockoutTicks: number;
}

/** With LMMO=DTC from firmware 6.08.06. The guide does not give the order of the counters. */
export function countedTag16(timer: number, counts: IntervalCounts): number[] {
  return [
    pack([2, 0b10], [14, timer]),
    pack([2, 0b11], counter(14, counts.fast)),
    pack([4, 0b0100], counter(12, counts.piledUp)),
    pack([4, 0b0101], counter(12, counts.slowRise)),
    pack([3, 0b011], counter(13, counts.lockoutTicks)),
  ];
}
