import { DppError } from "@dppkit/protocol";
import { assertPositive } from "./arguments";
import type { CallOptions, Channel } from "./session";

/** What a call takes that waits for the device to reach some state. */
export interface WaitOptions extends CallOptions {
  /** After this the call fails with `TIMED_OUT`. */
  timeoutS?: number;
}

/** Asks again and again until there is a result. `complaint` says what did not happen, and what to check. */
export async function pollUntil<T>(
  channel: Channel,
  { intervalMs, timeoutS, complaint }: { intervalMs: number; timeoutS: number; complaint: () => string },
  ask: () => Promise<T | undefined>,
): Promise<T> {
  assertPositive({ timeoutS });
  const deadline = channel.now() + timeoutS * 1000;
  for (;;) {
    const result = await ask();
    if (result !== undefined) return result;
    const remainingMs = deadline - channel.now();
    if (remainingMs <= 0) throw new DppError("device", "TIMED_OUT", `After ${timeoutS} s, ${complaint()}`);
    await channel.sleep(Math.min(intervalMs, Math.max(remainingMs, 1)));
  }
}
