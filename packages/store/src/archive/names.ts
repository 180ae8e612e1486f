/** Frames from `first` to `last`, with both included. */
export interface IndexRange {
  first: number;
  last: number;
}

interface Named {
  series: string;
  frame_index: number;
}

/** How many of the sorted ranges start at or before the index. */
function startsUpTo(ranges: readonly IndexRange[], index: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle] as IndexRange).first <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A set of one detector's frames. It is kept as ranges, so it grows with the gaps and not with the frames. */
export class FrameNames {
  readonly #series = new Map<string, IndexRange[]>();
  size = 0;

  has({ series, frame_index: index }: Named): boolean {
    const ranges = this.rangesOf(series);
    return (ranges[startsUpTo(ranges, index) - 1]?.last ?? -1) >= index;
  }

  /** Whether the frame was new. */
  add({ series, frame_index: index }: Named): boolean {
    let ranges = this.#series.get(series);
    if (!ranges) {
      ranges = [];
      this.#series.set(series, ranges);
    }
    const at = startsUpTo(ranges, index);
    const [before, after] = [ranges[at - 1], ranges[at]];
    if (before && before.last >= index) return false;
    if (before?.last === index - 1) {
      before.last = after?.first === index + 1 ? after.last : index;
      if (before.last > index) ranges.splice(at, 1);
    } else if (after?.first === index + 1) after.first = index;
    else ranges.splice(at, 0, { first: index, last: index });
    this.size++;
    return true;
  }

  rangesOf(series: string): readonly IndexRange[] {
    return this.#series.get(series) ?? [];
  }
}

/** The parts of `wanted` that lie in none of the ranges, which may overlap and be in any order. */
export function missingFrom(ranges: readonly IndexRange[], wanted: IndexRange): IndexRange[] {
  const missing: IndexRange[] = [];
  let next = wanted.first;
  const inside = ranges.filter(({ first, last }) => last >= wanted.first && first <= wanted.last);
  for (const { first, last } of inside.sort((a, b) => a.first - b.first)) {
    if (first > next) missing.push({ first: next, last: first - 1 });
    next = Math.max(next, last + 1);
  }
  return next > wanted.last ? missing : [...missing, { first: next, last: wanted.last }];
}

export function lengthOf(ranges: readonly IndexRange[]): number {
  return ranges.reduce((sum, { first, last }) => sum + last - first + 1, 0);
}
