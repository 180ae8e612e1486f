import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Clock, DppError, systemClock } from "@dppkit/core";
import { expect, test } from "vitest";
import { scratch } from "../../testing/scratch";
import { lockFolder } from "./lock";

function quickClock(speed: number): Clock {
  return {
    now: () => systemClock.now() * speed,
    after: (ms, callback) => systemClock.after(ms / speed, callback),
  };
}

const options = { clock: quickClock(10), busy: (pid: string) => new DppError("usage", "BUSY", pid) };

test("a folder has one holder, until it is released", async () => {
  const folder = scratch();
  const first = await lockFolder(folder, options);
  await expect(lockFolder(folder, options)).rejects.toThrow(String(process.pid));
  await first.release();
  await (await lockFolder(folder, options)).release();
  expect(readdirSync(folder)).toEqual([]);
});

test("of those that start at once, at most one wins", async () => {
  const folder = scratch();
  const tries = await Promise.allSettled([1, 2, 3].map(() => lockFolder(folder, options)));
  const won = tries.filter((one) => one.status === "fulfilled");
  expect(won.length).toBeLessThanOrEqual(1);
  await won[0]?.value.release();
});

test("a claim from before a power cut is taken over, though its process id is in use again", async () => {
  const folder = scratch();
  const before = await lockFolder(folder, options);
  const [claim] = readdirSync(folder);
  await before.release();
  writeFileSync(join(folder, claim), "");
  const lock = await lockFolder(folder, options);
  expect(readdirSync(folder)).not.toContain(claim);
  await lock.release();
});

test("a holder learns that its claim is gone", async () => {
  const folder = scratch();
  const lock = await lockFolder(folder, options);
  rmSync(join(folder, readdirSync(folder)[0]));
  expect((await lock.lost).code).toBe("LOCK_LOST");
  await lock.release();
});
