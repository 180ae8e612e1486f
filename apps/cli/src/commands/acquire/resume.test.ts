import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { drivenClock, simulatorPlugin } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { describe, expect, it } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";

const sum = (counts) => counts.reduce((a, b) => a + b, 0);
const codes = ({ warnings = [] }) => warnings.map(({ code }) => code);
const TUBE = ["--tube", "sim:minix2", "--kv", "30", "--ua", "20"];

function bench() {
  const clock = drivenClock();
  const plugin = simulatorPlugin({ clock });
  const device = plugin.detector("sim:");
  const root = scratchFolder();
  const path = (name = "") => root(`out/${name}`);
  mkdirSync(path());
  const acquire = (args, io = {}, output = "x.mca") =>
    clock.run(
      dppkit(["acquire", "-d", "sim:", "-o", path(output), ...args], {
        plugins: [plugin],
        env: { XDG_STATE_HOME: root("state") },
        ...io,
      }),
    );
  /** Does something once, this long from now. */
  const after = (timeS, action) => clock.after(timeS * 1000, action);
  /** Leaves the disk and the device as a kill at that time would. */
  async function killed(args, atS, output = "x.mca") {
    const abort = new AbortController();
    after(atS, () => {
      cpSync(root("out"), root("frozen/out"), { recursive: true });
      cpSync(root("state"), root("frozen/state"), { recursive: true });
      abort.abort();
    });
    await acquire(args, { signal: abort.signal, leave: abort.signal }, output);
    for (const name of ["out", "state"]) rmSync(root(name), { recursive: true });
    cpSync(root("frozen"), root(), { recursive: true });
    rmSync(root("frozen"), { recursive: true });
  }
  const read = (name = "x.mca") => readSpectrum(readFileSync(path(name)));
  const names = () => readdirSync(path()).sort();
  const total = () => sum(names().map((name) => sum(read(name).counts)));
  return { clock, plugin, device, root, path, acquire, after, killed, read, names, total };
}

describe("a long run", () => {
  it("keeps a checkpoint that is under a minute old, and removes it at the end", async () => {
    const { acquire, after, read, names } = bench();
    const ages = [];
    for (const atS of [5, 59, 100, 170])
      after(atS, () => ages.push(atS - read("x.checkpoint.mca").realTimeS));
    expect((await acquire(["--time", "180"])).status).toBe(0);
    expect(ages.filter((age) => age < 35)).toHaveLength(4);
    expect(names()).toEqual(["x.mca"]);
  });

  it("goes on when its checkpoint cannot be written", async () => {
    const { acquire, after, path, read, device } = bench();
    after(10, () => rmSync(path(), { recursive: true }));
    after(80, () => mkdirSync(path()));
    const { status, stderr } = await acquire(["--time", "100"]);
    expect([status, stderr]).toEqual([0, expect.stringContaining("without that checkpoint")]);
    expect(sum(read().counts)).toBe(device.truth.acceptedTotal);
  });
});

describe("--resume", () => {
  it.each([
    [0.5, 1],
    [45, 1],
    [45, 500],
  ])("joins a run that was killed at %s s, %s s later", async (atS, awayS) => {
    const { acquire, killed, clock, read, names, device } = bench();
    await killed(["--time", "100"], atS);
    await clock.advance(awayS * 1000);
    expect((await acquire(["--time", "100", "--resume"])).status).toBe(0);
    expect([names(), codes(read()), sum(read().counts)]).toEqual([["x.mca"], [], device.truth.acceptedTotal]);
    expect(await acquire(["--time", "100", "--resume"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Nothing is left/),
    });
    expect(sum(read().counts)).toBe(device.truth.acceptedTotal);
  });

  it.each(["out", "state"])("needs only one of its two records (without %s)", async (folder) => {
    const { acquire, killed, root, read, device } = bench();
    await killed(["--time", "100"], 45);
    const { counts } = read("x.checkpoint.mca");
    rmSync(root(folder), { recursive: true });
    mkdirSync(root(folder));
    device.reboot();
    expect((await acquire(["--time", "100", "--resume"])).status).toBe(0);
    expect(read().counts).toEqual(counts.map((count, channel) => count + device.truth.counts[channel]));
    expect(codes(read())).toContain("RESTARTED");
  });

  it("applies --config only to a device that has lost the run", async () => {
    const { acquire, killed, root, device, read } = bench();
    writeFileSync(root("c.txt"), "GAIN=33;");
    const args = ["--time", "100", "--config", root("c.txt")];
    await killed(args, 45);
    const requests = [];
    device.onRequest(({ type }) => requests.push(type));
    await killed([...args, "--resume"], 5);
    expect(requests.filter((type) => /^configure|clear/i.test(type))).toEqual([]);
    device.reboot();
    expect((await acquire([...args, "--resume"])).status).toBe(0);
    expect(read().status.accumulationTimeS).toBeCloseTo(100, 0);
  });

  it("completes what Ctrl-C saved, in the same file", async () => {
    const { acquire, after, read, names, device } = bench();
    const abort = new AbortController();
    after(20, () => abort.abort());
    expect((await acquire(["--time", "100"], { signal: abort.signal })).status).toBe(130);
    expect(names()).toEqual(["x.mca"]);
    expect((await acquire(["--time", "100", "--resume"])).status).toBe(0);
    expect([names(), codes(read()), sum(read().counts)]).toEqual([
      ["x.mca"],
      ["PAUSED"],
      device.truth.acceptedTotal,
    ]);
  });

  it("never takes an earlier sample's run for this one", async () => {
    const { acquire, total, device } = bench();
    await acquire(["--time", "10"], {}, "earlier.mca");
    expect((await acquire(["--time", "10", "--resume"])).status).toBe(0);
    expect(total()).toBe(device.truth.acceptedTotal);
  });

  it("refuses other presets, and a run that it knows nothing of, and clears neither", async () => {
    const { acquire, killed, root, device } = bench();
    await killed(["--time", "100"], 45);
    expect(await acquire(["--time", "90", "--resume"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/timeS 100/),
    });
    expect(await acquire(["--time", "90", "--resume"], { env: {} }, "y.mca")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/dppkit read/),
    });
    writeFileSync(root("out/.x.mca.resume"), "{");
    expect(await acquire(["--time", "100", "--resume"], { env: {} })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/damaged/),
    });
    expect(sum(device.truth.counts)).toBe(device.truth.acceptedTotal);
  });

  it.each([0.4, 3.2, 3.05, 7])("carries on a repeat that was killed at %s s", async (atS) => {
    const { acquire, killed, names, total, device, clock } = bench();
    const args = ["--time", "3", "--repeat", "4"];
    await killed(args, atS);
    await clock.advance(1000);
    expect((await acquire([...args, "--resume"])).status).toBe(0);
    expect(names()).toEqual([1, 2, 3, 4].map((run) => `x-00${run}.mca`));
    expect(total()).toBe(device.truth.acceptedTotal);
  });

  it("asks again before X-rays, and marks the time without them", async () => {
    const { acquire, killed, plugin, read, clock } = bench();
    const tube = plugin.tube("sim:minix2");
    await killed([...TUBE, "--time", "100", "--yes"], 20);
    expect((await acquire([...TUBE, "--time", "100", "--resume"])).status).toBe(2);
    await clock.advance(200_000);
    expect((await acquire([...TUBE, "--time", "100", "--resume", "--yes"])).status).toBe(0);
    expect([tube.periods.length, codes(read())]).toEqual([1, ["TUBE_INTERRUPTED"]]);
  });

  it("refuses to go on with another tube's setting, or without the tube", async () => {
    const { acquire, after, read } = bench();
    const abort = new AbortController();
    after(20, () => abort.abort());
    await acquire([...TUBE, "--time", "100", "--yes"], { signal: abort.signal });
    const { counts } = read();
    for (const tube of [[], [...TUBE, "--kv", "40", "--yes"]])
      for (const io of [{}, { env: {} }])
        expect(await acquire([...tube, "--time", "100", "--resume"], io)).toMatchObject({
          status: 2,
          stderr: expect.stringContaining("had a tube at 30 kV"),
        });
    expect(read().counts).toEqual(counts);
  });

  it.each(["x.mca", "x.n42", "x.csv", "x.svg"])("takes no older %s for the run of --force", async (name) => {
    const { acquire, killed, clock, names, path } = bench();
    await acquire(["--time", "1"], {}, name);
    const old = readFileSync(path(name));
    await killed(["--time", "100", "--force"], 45, name);
    await clock.advance(100_000);
    expect(await acquire(["--time", "100", "--resume"], {}, name)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Add --force"),
    });
    expect([names().length, readFileSync(path(name))]).toEqual([3, old]);
    const { stdout } = await acquire(["--time", "100", "--resume", "--force"], {}, name);
    expect([names(), stdout]).toEqual([[name], expect.stringContaining(": 100.0 s")]);
  });

  it.each(["x.mca", "x.n42", "x.spe", "x.msa", "x.csv", "x.json"])(
    "knows %s as its own whole run, if the record outlived the saving and the device restarted",
    async (name) => {
      const { acquire, after, root, path, device, read, names } = bench();
      after(50, () => cpSync(path(`.${name}.resume`), root("record")));
      await acquire(["--time", "100"], { env: {} }, name);
      const { counts } = read(name);
      cpSync(root("record"), path(`.${name}.resume`));
      device.reboot();
      expect((await acquire(["--time", "100", "--resume", "--force"], { env: {} }, name)).status).toBe(0);
      expect([names(), read(name).counts]).toEqual([[name], counts]);
    },
  );

  it.each([
    ["killed while it settles", 0.5, ["--settle"]],
    ["killed in its second run", 4, []],
    ["killed between two runs", 3.05, []],
    ["killed before another job", 4, [], true],
  ])("replaces the rest of a --force repeat that was %s", async (_, atS, more, isDisturbed) => {
    const { acquire, killed, names, read } = bench();
    await acquire(["--time", "1", "--repeat", "4"]);
    const args = ["--time", "3", "--repeat", "4", "--force"];
    await killed([...args, ...more], atS);
    if (isDisturbed) await acquire(["--time", "1"], {}, "../y.mca");
    expect((await acquire([...args, "--resume"])).status).toBe(0);
    const files = names().filter((name) => !name.includes("interrupted"));
    expect(files.map((name) => read(name).status.accumulationTimeS)).toEqual([3, 3, 3, 3]);
    expect((await acquire([...args, "--resume"])).stderr).toContain("Nothing is left");
  });

  it.each([
    ["--counts", "500000"],
    ["--real-time", "70"],
    ["--mcs", "0.1"],
  ])("joins a run of %s", async (...args) => {
    const { acquire, killed, read, names, device } = bench();
    await killed(args, 45);
    expect(sum(read("x.checkpoint.mca").counts)).toBeGreaterThan(0);
    expect((await acquire([...args, "--resume"])).status).toBe(0);
    expect([names(), codes(read()), read().counts]).toEqual([["x.mca"], [], device.truth.counts]);
  });

  it("keeps the checkpoint of a sweep that the device has lost, and sweeps again", async () => {
    const { acquire, killed, read, names, device } = bench();
    await killed(["--mcs", "0.1"], 45);
    device.reboot();
    expect((await acquire(["--mcs", "0.1", "--resume"])).status).toBe(0);
    expect([names(), read().channelTimeS]).toEqual([["x.interrupted.mca", "x.mca"], 0.1]);
  });

  it("says so if a file that ended early can no longer be completed", async () => {
    const { acquire, after } = bench();
    const abort = new AbortController();
    after(20, () => abort.abort());
    await acquire(["--time", "100"], { signal: abort.signal });
    await acquire(["--time", "1"], {}, "y.mca");
    expect((await acquire(["--time", "100", "--resume"])).stderr).toMatch(/x\.mca ended early/);
  });

  it("reads the record of version 1", async () => {
    const { acquire, path, read } = bench();
    cpSync(new URL("../../../fixtures/checkpoint-v1.json", import.meta.url), path(".x.mca.resume"));
    expect((await acquire(["--time", "100", "--resume"])).status).toBe(0);
    expect(codes(read())).toContain("RESTARTED");
    expect(read().status.accumulationTimeS).toBeCloseTo(100, 0);
  });
});

describe("a plain acquire", () => {
  it.each([
    ["x.mca", 1],
    ["x.mca", 500],
    ["other.mca", 1],
    ["other.mca", 500],
  ])("to %s first saves a run that was killed %s s before", async (output, awayS) => {
    const { acquire, killed, clock, names, total, device } = bench();
    await killed(["--time", "100"], 45);
    await clock.advance(awayS * 1000);
    const { status, stderr } = await acquire(["--time", "5"], {}, output);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/is saved as .*x\.interrupted\.mca/)]);
    expect(names()).toEqual([output, "x.interrupted.mca"].sort());
    // The device counts on for the milliseconds between the read and the clear.
    expect(device.truth.acceptedTotal - total()).toBeLessThan(awayS > 1 ? 1 : 500);
  });

  it("measures a spectrum after a sweep was killed", async () => {
    const { acquire, killed, read } = bench();
    await killed(["--mcs", "0.1"], 5);
    await acquire(["--time", "1"], {}, "y.mca");
    expect([read("x.interrupted.mca").channelTimeS, read("y.mca").channelTimeS]).toEqual([0.1, undefined]);
  });

  it("saves the run that a repeat had begun, and not yet recorded", async () => {
    const { acquire, root, clock, device, total, names } = bench();
    const abort = new AbortController();
    // Dies as the first file is reported.
    const stdout = { write: () => abort.abort() };
    await acquire(["--time", "3", "--repeat", "4"], { signal: abort.signal, leave: abort.signal, stdout });
    expect(readFileSync(root("state/dppkit/runs/dp5-10001.json"), "utf8")).not.toContain('"run"');
    await clock.advance(10_000);
    await acquire(["--time", "1"], {}, "y.mca");
    expect([names().length, total()]).toEqual([3, device.truth.acceptedTotal]);
  });

  it("saves nothing twice after Ctrl-C", async () => {
    const { acquire, after, names } = bench();
    const abort = new AbortController();
    after(20, () => abort.abort());
    await acquire(["--time", "100"], { signal: abort.signal });
    await acquire(["--time", "1"], {}, "y.mca");
    expect(names()).toEqual(["x.mca", "y.mca"]);
  });

  it("keeps a checkpoint whose record is gone", async () => {
    const { acquire, path } = bench();
    writeFileSync(path("x.checkpoint.mca"), "all that is left");
    await acquire(["--time", "70"]);
    expect(readFileSync(path("x.interrupted.mca"), "utf8")).toBe("all that is left");
  });
});

describe("--repeat", () => {
  it("outlives a restart, configures the device again, and fails at the end", async () => {
    const { acquire, after, root, device, read, names } = bench();
    writeFileSync(root("c.txt"), "MCAC=512;");
    after(15, () => device.reboot());
    const { status, stderr } = await acquire(["--time", "10", "--repeat", "3", "--config", root("c.txt")]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/1 of 3 runs did not end as asked: .*x-002/)]);
    expect(names().map((name) => [read(name).counts.length, codes(read(name))])).toEqual([
      [512, []],
      [512, ["INTERRUPTED"]],
      [512, []],
    ]);
  });

  it("completes a run that the device kept through a long outage", async () => {
    const { acquire, after, device, total, names } = bench();
    after(15, () => device.unplug());
    after(50, () => device.plug());
    const { status } = await acquire(["--time", "10", "--repeat", "5", "--offline-timeout", "20"]);
    expect([status, names().length, total()]).toEqual([0, 5, device.truth.acceptedTotal]);
  });

  it("outlives one long outage after another in the same run", async () => {
    const { acquire, after, device, total, names } = bench();
    for (const atS of [10, 70, 130, 190]) {
      after(atS, () => device.unplug());
      after(atS + 35, () => device.plug());
    }
    const { status } = await acquire(["--time", "300", "--repeat", "3", "--offline-timeout", "20"]);
    expect([status, names().length, total()]).toEqual([0, 3, device.truth.acceptedTotal]);
  });

  it("gives up on a device that stays away, and is resumed later", async () => {
    const { acquire, after, device, total, clock } = bench();
    const args = ["--time", "10", "--repeat", "4", "--offline-timeout", "20"];
    after(15, () => device.unplug());
    expect((await acquire(args)).status).toBe(1);
    expect(clock.now()).toBeLessThan(120_000);
    device.plug();
    expect(await acquire(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/add --resume/) });
    expect((await acquire([...args, "--resume"])).status).toBe(0);
    expect(total()).toBe(device.truth.acceptedTotal);
  });

  it("outlives a file that cannot be written", async () => {
    const { acquire, after, path, read } = bench();
    after(1, () => mkdirSync(path("x-002.mca")));
    const { status, stderr } = await acquire(["--time", "2", "--repeat", "3"]);
    const [, copy] = /is safe in (.*)\.\n/.exec(stderr);
    expect([status, existsSync(copy), read("x-003.mca").status.accumulationTimeS]).toEqual([1, true, 2]);
    rmSync(dirname(copy), { recursive: true });
  });

  it("with a tube, ends at the first fault", async () => {
    const { acquire, after, device, plugin, path } = bench();
    after(15, () => device.reboot());
    expect((await acquire([...TUBE, "--yes", "--time", "10", "--repeat", "3"])).status).toBe(1);
    expect([existsSync(path("x-003.mca")), plugin.tube("sim:minix2").on]).toEqual([false, false]);
  });
});

it("a second Ctrl-C saves what has been read from a silent device, which can still be resumed", async () => {
  const { acquire, after, device, read, clock } = bench();
  const [first, second] = [new AbortController(), new AbortController()];
  after(20, () => device.faults.set({ requestLost: 1 }));
  after(21, () => first.abort());
  after(22, () => second.abort());
  const { status, stderr } = await acquire(["--time", "100"], { signal: first.signal, leave: second.signal });
  expect([status, stderr, clock.now() < 22_500]).toEqual([130, expect.stringContaining("Stopping."), true]);
  expect(read().realTimeS).toBeGreaterThan(18);
  device.faults.set({});
  await acquire(["--time", "100", "--resume"]);
  expect(sum(read().counts)).toBe(device.truth.acceptedTotal);
});
