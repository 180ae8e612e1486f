import { getEventListeners } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { sleep, systemClock, withSignals } from "./index";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("waits longer than one timer can", () => {
  const callback = vi.fn();
  systemClock.after(30 * 86_400_000, callback);
  vi.advanceTimersByTime(30 * 86_400_000 - 1);
  expect(callback).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(callback).toHaveBeenCalledOnce();
});

test("an aborted sleep gives the reason and leaves nothing behind", async () => {
  const controller = new AbortController();
  const sleeping = withSignals([undefined, controller.signal], (signal) => sleep(systemClock, 1000, signal));
  controller.abort("enough");
  await expect(sleeping).rejects.toBe("enough");
  expect([vi.getTimerCount(), getEventListeners(controller.signal, "abort").length]).toEqual([0, 0]);
});
