import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { readSpectrum } from "@dppkit/spectrum/formats";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../../tooling/testing/scratch";
import { smallDisk } from "../../../../../tooling/testing/small-disk";
import { started } from "../../../../../tooling/testing/started";
import { CLI } from "../../../../../tooling/testing/workspace";

const codes = ({ warnings = [] }) => warnings.map(({ code }) => code);
const addUp = (spectra) =>
  Float64Array.from(spectra[0].counts, (_, at) => spectra.reduce((sum, { counts }) => sum + counts[at], 0));
const instants = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1200 })), 500);

/** A device on loopback, and the real command line with all of its folders on one small disk, as on a Pi. */
async function bench(args) {
  const device = simulateDetector();
  const server = await serveUdp(device, { port: 0 });
  onTestFinished(() => server.close());
  const disk = await smallDisk(scratchFolder()("disk"));
  const folder = join(disk, "out");
  mkdirSync(folder);
  let requests = 0;
  device.onRequest(() => requests++);
  const world = {
    device,
    disk,
    folder,
    running: undefined,
    /** Resolves once the program has reached the device, or has ended. */
    async start(...more) {
      const command = [
        "acquire",
        "-d",
        server.address,
        "-o",
        join(folder, "x.n42"),
        "--offline-timeout",
        "1",
        ...args,
      ];
      const before = requests;
      world.running = started(process.execPath, [CLI, ...command, ...more], {
        XDG_STATE_HOME: disk,
        TMPDIR: disk,
      });
      await vi.waitUntil(() => requests > before || world.running.child.exitCode !== null, 60_000);
    },
    someTime: () => wait(instants.pop()),
    kill: () => world.someTime().then(() => world.running.end("SIGKILL")),
    spectra: () =>
      readdirSync(folder)
        .filter((name) => !name.startsWith("."))
        .map((name) => readSpectrum(readFileSync(join(folder, name)))),
    async finish() {
      await world.start("--resume");
      expect(await world.running.ended, world.running.output()).toBe(0);
    },
  };
  await world.start();
  return world;
}

/** Each leaves the program dead. */
const FAULTS = {
  kill: ({ kill }) => kill(),
  async terminate({ running, someTime }) {
    await someTime();
    await running.end("SIGTERM");
  },
  async hangUp({ running, someTime, kill }) {
    await someTime();
    running.child.kill("SIGHUP");
    await kill();
    expect(running.output()).not.toContain("Interrupted");
  },
  async fullDisk({ disk, someTime, kill }) {
    await someTime();
    expect(() => writeFileSync(join(disk, "filler"), new Uint8Array(2 ** 23))).toThrow(/ENOSPC/);
    await someTime();
    await kill();
    rmSync(join(disk, "filler"));
  },
  async outage({ device, someTime, kill }) {
    await someTime();
    device.unplug();
    await someTime();
    await kill();
    device.plug();
  },
};

const JOBS = [
  ["one run", ["--time", "20"], 1],
  ["a repeat", ["--time", "1.2", "--repeat", "12"], 12],
];

test.each(JOBS)("%s has every count once, whenever and however its program dies", async (_, args, runs) => {
  const world = await bench(args);
  const names = [...Object.keys(FAULTS), "kill", "kill", "kill"];
  const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), 1);
  for (const [index, name] of order.entries()) {
    if (index > 0) await world.start("--resume");
    await FAULTS[name](world);
  }
  await world.finish();
  expect(world.spectra().map(({ status }) => status.accumulationTimeS)).toEqual(
    Array(runs).fill(Number(args[1])),
  );
  expect(addUp(world.spectra())).toEqual(world.device.truth.acceptedCounts);
});

test("a run outlives the removal of its folder", async () => {
  const world = await bench(["--time", "5"]);
  await vi.waitUntil(() => world.device.truth.acceptedTotal > 0, 60_000);
  await world.someTime();
  renameSync(world.folder, `${world.folder}-gone`);
  await world.kill();
  mkdirSync(world.folder);
  await world.finish();
  expect(addUp(world.spectra())).toEqual(world.device.truth.acceptedCounts);
});

test.each([
  ["one run", ["--time", "5"]],
  ["a repeat", ["--time", "3", "--repeat", "2"]],
])("if the device restarts too, %s is completed, and one file says what was lost", async (_, args) => {
  const world = await bench(args);
  await vi.waitUntil(() => world.device.truth.status.realTimeS > 1.3, 60_000);
  await world.kill();
  const before = world.device.truth.acceptedCounts.slice();
  world.device.reboot();
  await world.finish();
  const since = world.device.truth.acceptedCounts;
  const kept = addUp(world.spectra()).map((count, channel) => count - since[channel]);
  expect(kept.every((count, channel) => count >= 0 && count <= before[channel] + 5)).toBe(true);
  expect(world.spectra().filter((spectrum) => codes(spectrum).includes("RESTARTED"))).toHaveLength(1);
  for (const { status } of world.spectra()) expect(status.accumulationTimeS).toBeCloseTo(Number(args[1]), 0);
});

test("SIGQUIT saves what was counted", async () => {
  const world = await bench(["--time", "600"]);
  await vi.waitUntil(() => world.device.truth.acceptedTotal > 1000, 60_000);
  expect(await world.running.end("SIGQUIT")).toBe(130);
  expect(addUp(world.spectra())).toEqual(world.device.truth.acceptedCounts);
});
