import type { Clock } from "@dppkit/core";
import type { FrameHeader } from "../messages/frame";
import type { FrameGap } from "./gaps";
import type { SeriesName } from "./layout";
import type { Doubt, Sink } from "./sink";

/** How long frames that were overtaken get to arrive. Each one that does arrive starts the wait again. */
const GRACE_MS = 10_000;
const MAX_SERIES = 100_000;

interface Watched extends SeriesName {
  /** One past the highest frame that is known to exist. */
  end: number;
  /** What to look for on the disk. */
  doubt?: Doubt & { at: number };
}

/** Notices frames that were skipped, in a fixed amount of memory for each series that is under way. */
export class GapWatch {
  readonly #sink: Sink;
  readonly #clock: Clock;
  /** In order of last use. */
  readonly #series = new Map<string, Watched>();
  readonly #doubted = new Set<Watched>();

  constructor(sink: Sink, clock: Clock) {
    this.#sink = sink;
    this.#clock = clock;
  }

  /** Takes each frame that has been stored, in the order of arrival. */
  see(header: FrameHeader): void {
    const { detector, index, previous } = header;
    // Only the start of the next series shows that frames are missing from the end of one.
    if (previous && !this.#series.has(`${detector}/${header.series}`))
      this.#reach({ detector, series: previous.series }, previous.frameCount);
    const watched = this.#reach(header, index);
    if (watched.doubt && index < watched.end) watched.doubt.at = this.#clock.now();
    watched.end = Math.max(watched.end, index + 1);
  }

  /** The gaps among the doubts that have had their time, or among all of them. */
  async gaps({ all = false } = {}): Promise<FrameGap[]> {
    const found: FrameGap[][] = [];
    for (const watched of [...this.#doubted]) {
      const { doubt } = watched;
      if (!doubt || (!all && this.#clock.now() - doubt.at < GRACE_MS)) continue;
      watched.doubt = undefined;
      this.#doubted.delete(watched);
      found.push(await this.#sink.gaps(watched, doubt));
    }
    return found.flat();
  }

  /** Notes that every frame before `end` should be stored by now. */
  #reach({ detector, series }: SeriesName, end: number): Watched {
    const key = `${detector}/${series}`;
    const known = this.#series.get(key);
    const watched = known ?? { detector, series, end: 0 };
    this.#series.delete(key);
    this.#series.set(key, watched);
    if (this.#series.size > MAX_SERIES) this.#series.delete(this.#series.keys().next().value ?? key);
    if (end <= watched.end) return watched;
    watched.doubt ??= { first: known?.end, floor: end, last: 0, at: this.#clock.now() };
    watched.doubt.last = end - 1;
    watched.end = end;
    this.#doubted.add(watched);
    return watched;
  }
}
