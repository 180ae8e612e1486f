import type { Link } from "@dppkit/core";
import { CHANNEL_COUNTS, describeDevice, isDppError } from "@dppkit/protocol";
import { TubeError } from "./errors";
import type { Run } from "./run";

const SILENCE_S = 5;
/** A measurement asks once a second, so it is only between measurements that the watch has to ask. */
const ASK_AFTER_MS = 1500;
const LOOK_MS = 250;
/** After the host itself was held up, the detector still gets this many looks in which to answer. */
const LEAST_LOOKS = 4;

/** How long an exposure may take to begin. */
const SETTLING_S = 12;
/** Accumulation time stands still while a spectrum is read, and a slow link takes a while over the last one. */
const SPARE = { share: 0.25, timeS: 30 };

/** Whatever counts the X-rays, such as a `Detector`. */
export interface Counter {
  readonly link: Link;
}

/** The presets that say how long the counting can take. */
export interface CountingPlan {
  timeS?: number;
  realTimeS?: number;
  /** Of an MCS sweep. */
  channelTimeS?: number;
  /** How many such runs follow one another. The default is 1. */
  runs?: number;
}

/**
 * The longest that a tube need be on for these presets: a quarter more than each run's time, 30 s for each to be
 * read, and 12 s to settle. A live time or a number of counts sets no limit, and then this gives nothing.
 */
export function maxTimeFor({ timeS, realTimeS, channelTimeS, runs = 1 }: CountingPlan): number | undefined {
  const sweepS = (channelTimeS ?? Infinity) * Math.max(...CHANNEL_COUNTS);
  const runS = Math.min(timeS ?? Infinity, realTimeS ?? Infinity, sweepS);
  const limitS = Math.ceil(SETTLING_S + runs * (runS * (1 + SPARE.share) + SPARE.timeS));
  return Number.isFinite(limitS) ? limitS : undefined;
}

/** Throws unless the detector answers now. */
export async function assertAnswers(run: Run, { link }: Counter): Promise<void> {
  try {
    await link.request({ type: "status" }, { signal: run.signal });
  } catch (cause) {
    if (run.signal.aborted || !isDppError(cause)) throw cause;
    const message = `${run.supervisor.name} stays off, because ${describeDevice(link.identity)} does not answer. ${cause.message}`;
    throw new TubeError("link", "DETECTOR_SILENT", message, { cause });
  }
}

/** Ends the run if the detector falls silent, or outlasts its presets. The result ends the watch. */
export function watchCounter(run: Run, { link }: Counter, plan: CountingPlan = {}): () => void {
  const { clock } = link;
  const detector = describeDevice(link.identity);
  const limitS = maxTimeFor(plan) ?? Infinity;
  const startMs = clock.now();
  const over = new AbortController();
  let heardMs = startMs;
  let looks = 0;
  let asking = false;
  let cancel: (() => void) | undefined;

  async function ask(): Promise<void> {
    asking = true;
    await link
      .request({ type: "echo", data: new Uint8Array(0) }, { signal: over.signal })
      .catch(() => undefined);
    asking = false;
  }

  function look(): void {
    looks = link.lastHeardMs > heardMs ? 0 : looks + 1;
    heardMs = Math.max(heardMs, link.lastHeardMs);
    const silentMs = clock.now() - heardMs;
    const leftMs = SILENCE_S * 1000 - silentMs;
    if (leftMs < 1 && looks >= LEAST_LOOKS) {
      const message = `The exposure was ended because ${detector} has not answered for ${SILENCE_S} s. Check its power and cable.`;
      run.stop(new TubeError("link", "DETECTOR_SILENT", message));
    } else if (clock.now() - startMs >= limitS * 1000) {
      const message = `The exposure was ended because ${detector} had not reached its preset after ${limitS} s. Check its gate input and its dead time.`;
      run.stop(new TubeError("usage", "MAX_TIME", message));
    } else {
      if (silentMs >= ASK_AFTER_MS && !asking) void ask();
      cancel = clock.after(leftMs < 1 ? LOOK_MS : Math.min(LOOK_MS, leftMs), look);
    }
  }

  const end = (): void => {
    cancel?.();
    over.abort();
  };
  if (run.signal.aborted) return end;
  run.signal.addEventListener("abort", end, { signal: over.signal });
  cancel = clock.after(LOOK_MS, look);
  return end;
}
