import type { ArchiveWriter } from "@dppkit/store/archive";
import type { FrameGap } from "./gaps";
import type { Sink } from "./sink";

export function archiveSink(writer: ArchiveWriter): Sink {
  return {
    window: 1024,
    lost: writer.lost,
    put: (frame) => writer.append(frame),
    close: () => writer.close(),
    async gaps({ detector, series }, { first, floor, last }) {
      const ranges = (await writer.stored(detector, series, first ?? floor)).sort(
        (a, b) => a.first - b.first,
      );
      const before = ranges
        .filter((range) => range.first < floor)
        .map((range) => Math.min(range.last + 1, floor));
      let next = first ?? before.reduce((a, b) => Math.max(a, b), 0);
      const gaps: FrameGap[] = [];
      for (const range of [...ranges, { first: last + 1, last }]) {
        const end = Math.min(range.first - 1, last);
        if (end >= next) gaps.push({ detector, series, first: next, last: end });
        next = Math.max(next, range.last + 1);
      }
      return gaps;
    },
  };
}
