import { sleep } from "@dppkit/core";
import { expect, test } from "vitest";
import { drivenClock } from "./driven-clock";

test("fires timers in order of time, the older first, and not those cancelled", async () => {
  const clock = drivenClock();
  const fired: string[] = [];
  const timer = (name: string, ms: number) => clock.after(ms, () => fired.push(`${name}@${clock.now()}`));
  timer("c", 20);
  timer("a", 10);
  timer("b", 10);
  timer("never", 5)();
  timer("later", 31);
  await clock.advance(30);
  expect(fired).toEqual(["a@10", "b@10", "c@20"]);
  expect([clock.now(), clock.pendingTimers]).toEqual([30, 1]);
});

test("lets a long chain of microtasks finish before the next timer", async () => {
  const clock = drivenClock();
  clock.after(11, () => undefined);
  const work = async () => {
    await sleep(clock, 10);
    for (let turn = 0; turn < 10_000; turn++) await Promise.resolve();
    return clock.now();
  };
  expect(await clock.run(work())).toBe(10);
});

test("passes a rejection on", async () => {
  const clock = drivenClock();
  await expect(clock.run(sleep(clock, 5).then(() => Promise.reject(new Error("no"))))).rejects.toThrow("no");
});

test("fails when nothing is left to wait for, or when the work outlasts its limit", async () => {
  const clock = drivenClock();
  await expect(clock.run(new Promise(() => {}))).rejects.toMatchObject({ code: "CLOCK_STALLED" });
  await expect(clock.run(sleep(clock, 11), { withinMs: 10 })).rejects.toThrow("withinMs");
});

test("does not go back", async () => {
  await expect(drivenClock().advance(-1)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
