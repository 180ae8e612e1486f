import { isDppError } from "@dppkit/protocol";

const SENDS = 3;

/** Sends a request that is unsafe to repeat. If its reply is lost, it repeats it only when it had no effect. */
export async function sendOnce(
  send: () => Promise<unknown>,
  tookEffect: () => Promise<boolean>,
): Promise<void> {
  for (let sends = 1; ; sends++) {
    try {
      await send();
      return;
    } catch (error) {
      if (!isDppError(error, "OUTCOME_UNKNOWN")) throw error;
      if (await tookEffect()) return;
      if (sends === SENDS) throw error;
    }
  }
}

/** For clearing up after a failure, where a second failure must not hide the first. */
export async function ifPossible(work: Promise<unknown>): Promise<void> {
  await work.catch(() => undefined);
}
