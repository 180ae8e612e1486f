import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { smallDisk } from "../../testing/small-disk";
import { fleet, framesIn, poll, summed } from "./fleet.fixture";

/** One detector, a real gateway that is started again and again, and instants that follow from the seed. */
async function site() {
  const { path, devices, gateway, collector, dppkit, broker } = await fleet(1);
  const [device] = devices;
  const disk = await smallDisk(path("disk"));
  const spool = join(disk, "spool");
  const instants = fc.sample(fc.noBias(fc.integer({ min: 0, max: 500 })), 200);
  const frames = () => framesIn(path("frames"));
  await collector();
  const world = {
    ...{ device, disk, spool, frames, broker },
    running: gateway([], {}, spool),
    someTime: () => wait(instants.pop()),
    kill: () => world.someTime().then(() => world.running.end("SIGKILL")),
    start() {
      world.running = gateway([], {}, spool);
      return world.running.printed(/is running/);
    },
    counting: () => world.running.printed(/(has begun|carries on with) the series/),
    check: () => dppkit(["collect", "--check", path("frames")]).ended,
  };
  await world.counting();
  return world;
}

const FAULTS = {
  async kill({ kill, start }) {
    await kill();
    await start();
  },
  async killWhileResuming(world) {
    await FAULTS.kill(world);
    await FAULTS.kill(world);
  },
  async hangUp({ running, someTime, kill, start }) {
    await someTime();
    running.child.kill("SIGHUP");
    await kill();
    await start();
  },
  async deviceOutage({ device, someTime, kill, start }) {
    await someTime();
    device.unplug();
    await kill();
    await start();
    await someTime();
    device.plug();
  },
  async brokerOutage({ broker, kill, start }) {
    await broker.stop();
    await kill();
    await broker.start();
    await start();
  },
  async fullDisk({ disk, kill, start, counting, someTime }) {
    expect(() => writeFileSync(join(disk, "filler"), new Uint8Array(2 ** 23))).toThrow(/ENOSPC/);
    await kill();
    await start();
    await counting();
    await someTime();
    rmSync(join(disk, "filler"));
  },
  async removedFolder(world) {
    // Frames that wait in a spool go with it, and that is no fault of the gateway's.
    while (readdirSync(world.spool, { recursive: true }).some((name) => /\d{12}\.json/.test(name)))
      await wait(5);
    renameSync(world.spool, `${world.spool}-${Date.now()}`);
    expect(await world.running.ended).toBe(2);
    await world.start();
  },
};

test("through kills, hang-ups, outages, a full disk and a removed spool, every count arrives once", async () => {
  const world = await site();
  const { device, frames } = world;
  const names = [...Object.keys(FAULTS), "kill", "kill", "fullDisk"];
  const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), 1);
  for (const name of order) {
    await FAULTS[name](world);
    await world.counting();
    await poll(() => frames().length).toBeGreaterThan(frames().length + 1);
  }
  expect(await world.running.end()).toBe(0);
  await poll(() => summed(frames(), device)).toEqual(device.truth.acceptedCounts);
  const resumed = frames().filter(({ spectrum }) =>
    spectrum.warnings?.some(({ code }) => code === "RESUMED"),
  );
  expect(resumed.length).toBeGreaterThanOrEqual(8);
  expect(await world.check()).toBe(0);
});

test.each(["dead", "alive"])(
  "a device that restarts while its gateway is %s loses counts, and that is said",
  async (state) => {
    const world = await site();
    const { device, frames } = world;
    await (state === "dead" ? world.kill() : world.someTime());
    const before = device.truth.acceptedCounts.slice();
    device.reboot();
    if (state === "dead") await world.start();
    const after = () => frames().filter(({ header }) => header.cause === "counts-lost");
    await poll(() => after().length).toBeGreaterThan(0);
    await FAULTS.kill(world);
    await world.counting();
    expect(await world.running.end()).toBe(0);

    await poll(() => summed(after(), device)).toEqual(device.truth.acceptedCounts);
    const earlier = frames().filter(({ header }) => header.cause === "new-spool");
    expect(summed(earlier, device).every((count, channel) => count <= before[channel])).toBe(true);
    expect(after().find(({ header }) => header.index === 0)).toMatchObject({
      header: { previous: { frameCount: earlier.length } },
      spectrum: { warnings: [{ code: "BREAK", message: expect.stringContaining("restarted") }] },
    });
    expect(await world.check()).toBe(1);
  },
);
