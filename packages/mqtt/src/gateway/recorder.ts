import type { SeriesFrame, SeriesPosition } from "@dppkit/detector";
import { followsLoss, newSeriesId, readFrame, type SeriesCause } from "../messages/frame";
import type { Bookmark } from "./bookmarks";
import type { Lane } from "./lane";
import type { Outbox } from "./outbox";

const BREAKS: Record<SeriesCause, string> = {
  "new-spool": "the gateway has no record of an earlier one",
  "gateway-stopped": "the gateway was stopped",
  "gateway-killed": "the gateway was killed or lost power, and left no position to carry on from",
  "counts-lost": "the detector restarted, or was cleared",
  "device-failed": "the detector failed",
  reconfigured: "the gateway had to apply its configuration",
};

function nextOrigin({ bookmarks: { latest }, last, stopped }: Lane): Bookmark["origin"] {
  const series = newSeriesId();
  if (!latest?.ended)
    return {
      series,
      cause: last ? (stopped ? "gateway-stopped" : "gateway-killed") : "new-spool",
      previous: last,
    };
  const { origin, position, ended } = latest;
  if (position.index > 0)
    return { series, cause: ended, previous: { series: origin.series, frameCount: position.index } };
  // Nobody has heard of a series without frames, so this one has to tell what that would have.
  return { series, cause: followsLoss(ended) ? ended : origin.cause, previous: origin.previous };
}

/** Numbers and spools the frames of one series: the lane's latest if that has not ended, or else a new one. */
export class Recorder {
  readonly #gateway: string;
  readonly #lane: Lane;
  readonly #outbox: Outbox;
  readonly origin: Bookmark["origin"];
  readonly resume: SeriesPosition | undefined;

  constructor(gateway: string, lane: Lane, outbox: Outbox) {
    this.#gateway = gateway;
    this.#lane = lane;
    this.#outbox = outbox;
    const { latest } = lane.bookmarks;
    const open = latest?.ended ? undefined : latest;
    this.origin = open?.origin ?? nextOrigin(lane);
    this.resume = open?.position;
  }

  get detector(): number {
    return this.#lane.detector;
  }

  /** The gateway may have died before the broker had a frame that is not in the spool. A second copy is harmless. */
  async resend(): Promise<void> {
    const { unspooled } = this.#lane.bookmarks.latest ?? {};
    if (unspooled === undefined) return;
    const payload = Buffer.from(unspooled);
    await this.#outbox.add(readFrame(payload), payload);
  }

  async keep(position: SeriesPosition): Promise<void> {
    await this.#lane.bookmarks.keep({ origin: this.origin, position });
    if (!this.#lane.stopped) return;
    this.#lane.stopped = false;
    await this.#lane.save();
  }

  /** The bookmark goes first and counts only with its frame, so a kill between the two undoes both. */
  async record({ index, position, ...measured }: SeriesFrame): Promise<void> {
    const { origin } = this;
    const { detector, bookmarks } = this.#lane;
    if (position) await bookmarks.keep({ origin, position, awaitsFrame: true });
    const message = `A new series begins here, because ${BREAKS[origin.cause as SeriesCause]}.`;
    const warnings = [{ code: "BREAK", message }, ...(measured.warnings ?? [])];
    const { series, cause, previous } = origin;
    await this.#outbox.add({
      header: { version: 1, detector, gateway: this.#gateway, series, index, cause, previous },
      spectrum: index === 0 ? { ...measured, warnings } : measured,
    });
  }

  async end(ended: SeriesCause, left?: Bookmark["left"]): Promise<void> {
    const { bookmarks } = this.#lane;
    // A series that never began leaves the one before as it is.
    if (bookmarks.latest?.origin.series !== this.origin.series) return;
    await bookmarks.keep({ origin: this.origin, position: bookmarks.latest.position, ended, left });
    await this.#lane.save();
  }
}
