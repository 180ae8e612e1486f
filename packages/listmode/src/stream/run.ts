import type { Link } from "@dppkit/core";
import { DppError, describeDevice } from "@dppkit/protocol";
import { assertPositive } from "../errors";
import { DecodedSource, type Feed, type ListModeSource } from "../source";
import { begin } from "./begin";
import { Poller } from "./poller";

/** How to run list mode. */
export interface ListModeOptions {
  /** How long to count, by the host's clock. Without it the run lasts until it is stopped. */
  timeS?: number;
  /** Once the run has started, an abort is a `stop`: the loop gets the last events and ends normally. */
  signal?: AbortSignal;
  /** How many bytes of records may wait for the loop before batches are dropped. The default is 32 MiB. */
  backlogBytes?: number;
  /** How long the device may be out of reach before the run fails. The default is 300 s. */
  offlineTimeoutS?: number;
}

/** A device that is listing events. It is polled whether or not the loop keeps up. */
export interface ListModeRun extends ListModeSource {
  /** Stops the counting. The loop still gets everything up to that instant, and then ends. */
  stop(): void;
}

export interface LiveFeed extends Feed {
  stop(): void;
}

export class LiveSource extends DecodedSource<LiveFeed> implements ListModeRun {
  stop(): void {
    this.feed.stop();
  }
}

/** Two pollers would each get some of the events, and neither would know. */
const polled = new WeakSet<Link>();

export async function startPoller(link: Link, options: ListModeOptions): Promise<Poller> {
  const { timeS, signal, backlogBytes = 32 * 2 ** 20, offlineTimeoutS = 300 } = options;
  assertPositive({ timeS, backlogBytes });
  if (offlineTimeoutS !== Infinity) assertPositive({ offlineTimeoutS });
  if (polled.has(link))
    throw new DppError(
      "usage",
      "BUSY",
      `${describeDevice(link.identity)} is in list mode already. Stop that run first.`,
    );
  polled.add(link);
  try {
    const settings = { timeS: timeS ?? Infinity, backlogBytes, offlineTimeoutS };
    const poller = new Poller(link, await begin(link, signal), settings);
    const stop = (): void => poller.stop();
    if (signal?.aborted) stop();
    signal?.addEventListener("abort", stop);
    poller.finished.then(() => {
      signal?.removeEventListener("abort", stop);
      polled.delete(link);
    });
    return poller;
  } catch (error) {
    polled.delete(link);
    throw error;
  }
}

/**
 * Clears the device, turns its presets off, and starts it listing events in the format that it is configured
 * for. Pass `detector.link`. The link stays open afterwards, with the device stopped and its spectrum intact.
 */
export async function startListMode(link: Link, options: ListModeOptions = {}): Promise<ListModeRun> {
  return new LiveSource(await startPoller(link, options));
}
