import { type Clock, systemClock } from "@dppkit/core";
import { drivenClock } from "./driven-clock";

const TICK_MS = 2;

/**
 * A clock that runs `speed` times as fast as another. Its timers fire in order and time stands still while
 * their work runs, so a busy machine makes it slower and never makes a reply miss its deadline.
 */
export function fastClock(speed: number, base: Clock = systemClock): Clock {
  const driven = drivenClock();
  /** Time that passed while no timer was waiting. */
  let idleMs = 0;
  let baseMs = base.now();
  let ticking = false;

  const takeElapsedMs = (): number => {
    const beforeMs = baseMs;
    baseMs = base.now();
    return (baseMs - beforeMs) * speed;
  };
  const tick = async (): Promise<void> => {
    await driven.advance(takeElapsedMs());
    takeElapsedMs();
    ticking = driven.pendingTimers > 0;
    if (ticking) base.after(TICK_MS, tick);
  };
  const now = (): number => {
    if (!ticking) idleMs += takeElapsedMs();
    return idleMs + driven.now();
  };

  return {
    now,
    after(delayMs, callback) {
      now();
      if (!ticking) base.after(0, tick);
      ticking = true;
      return driven.after(delayMs, callback);
    },
  };
}
