import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { drivenClock, simulatorPlugin } from "@dppkit/simulator";
import { summarize } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { describe, expect, it } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";

const TUBE = ["--tube", "sim:minix2", "--kv", "30", "--ua", "20"];

function bench() {
  const clock = drivenClock();
  const plugin = simulatorPlugin({ clock });
  const path = scratchFolder();
  const [tube, detector] = [plugin.tube("sim:minix2"), plugin.detector("sim:")];
  const command = (args, io = {}) => clock.run(dppkit(args, { plugins: [plugin], ...io }));
  const acquire = (args, io = {}) => command(["acquire", "-d", "sim:", "-o", path("x.mca"), ...args], io);
  return { tube, detector, path, command, acquire, saved: () => readSpectrum(readFileSync(path("x.mca"))) };
}

const withDetectorAsTube = (address: string) => (file: string, out: string) => [
  ...["acquire", "-d", address, "--tube", "sim:dp5", "--kv", "30", "--ua", "20"],
  ...["--config", file, "--time", "1", "--yes", "-o", out],
];

describe("dppkit acquire --tube", () => {
  it("counts while the tube is on, and records its setting", async () => {
    const { tube, acquire, saved } = bench();
    expect((await acquire([...TUBE, "--time", "2", "--yes"])).status).toBe(0);
    expect(saved().tube).toEqual({ voltageKv: 30, currentUa: 20 });
    expect(summarize(saved()).inputRateCps / 10_000).toBeCloseTo(1, 1);
    expect(tube.periods).toMatchObject([{ endedBy: "command" }]);
  });

  it("counts nothing with the tube left off", async () => {
    const { acquire, saved } = bench();
    await acquire(["--time", "2"]);
    expect(summarize(saved()).totalCounts).toBe(0);
  });

  it("saves what was counted before the interlock opened, and fails", async () => {
    const { tube, detector, acquire, saved } = bench();
    detector.onRequest(() => detector.truth.status.accumulationTimeS > 3 && tube.setInterlock("open"));
    const { status, stderr } = await acquire([...TUBE, "--time", "60", "--yes"]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("dppkit: Mini-X2 2001 went off: the interlock is open"),
    ]);
    expect(saved().warnings).toMatchObject([
      { code: "INTERRUPTED", message: expect.stringContaining("interlock") },
    ]);
    expect(summarize(saved()).totalCounts).toBeGreaterThan(25_000);
  });

  it("ends the exposure when the detector freezes, and saves the counts so far", async () => {
    const { tube, detector, acquire, saved } = bench();
    let frozenMs = 0;
    detector.onRequest(() => {
      if (frozenMs || detector.truth.status.accumulationTimeS < 3) return;
      frozenMs = tube.clock.now();
      detector.faults.set({ lost: 1 });
    });
    const { status, stderr } = await acquire([...TUBE, "--time", "5", "--yes"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("has not answered for 5 s")]);
    expect(tube.periods[0].endMs - frozenMs).toBeLessThanOrEqual(5001);
    expect(summarize(saved()).totalCounts).toBeGreaterThan(15_000);
  });

  it("leaves the tube off for a detector that went away while the user was asked", async () => {
    const { tube, detector, acquire } = bench();
    const stdin = Object.assign(Readable.from(["y\n"]), { isTTY: true });
    const onError = (text) => text.includes("[y/N]") && detector.unplug();
    const { status, stderr } = await acquire([...TUBE, "--time", "5"], { tty: true, stdin, onError });
    expect([status, stderr]).toEqual([1, expect.stringContaining("stays off, because DP5")]);
    expect(tube.periods).toEqual([]);
  });

  it("turns the tube off before it saves an interrupted run", async () => {
    const { tube, detector, acquire, saved } = bench();
    const abort = new AbortController();
    detector.onRequest(() => detector.truth.status.accumulationTimeS > 3 && abort.abort());
    const stdout = { write: () => expect(tube.on).toBe(false) };
    expect((await acquire([...TUBE, "--time", "60", "--yes"], { signal: abort.signal, stdout })).status).toBe(
      130,
    );
    expect(saved().tube).toEqual({ voltageKv: 30, currentUa: 20 });
  });

  it.each([
    [[...TUBE, "--time", "2"], "--yes"],
    [[...TUBE, "--counts", "500", "--yes"], "Give --max-time"],
    [[...TUBE, "--time", "60", "--max-time", "30", "--yes"], "--max-time is too short"],
    [[...TUBE, "--kv", "51", "--time", "2", "--yes"], "takes 10 to 50 kV"],
    [["--tube", "sim:minix2", "--time", "2", "--yes"], "--tube needs --kv and --ua"],
    [["--kv", "30", "--time", "2"], "need --tube"],
  ])("refuses %j with the tube off", async (args, message) => {
    const { tube, acquire, path } = bench();
    expect(await acquire(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect([tube.periods, existsSync(path("x.mca"))]).toEqual([[], false]);
  });
});

describe("HVSE, which is kilovolts to a tube and volts to a detector", () => {
  it.each([
    ["a detector's file for a tube", (file) => ["config", "apply", file, "-d", "sim:minix2"]],
    ["a measurement with the addresses swapped", withDetectorAsTube("sim:minix2")],
    ["a detector as the tube", withDetectorAsTube("sim:px5")],
    [
      "an exposure on a detector",
      () => ["tube", "expose", "-d", "sim:dp5", "--kv", "30", "--ua", "20", "--time", "1", "--yes"],
    ],
    ["off for a detector, which would cut its bias", () => ["tube", "off", "-d", "sim:dp5"]],
  ])("never crosses over with %s", async (_name, argsFor) => {
    const { tube, detector, command, path } = bench();
    writeFileSync(path("dp5.txt"), "HVSE=30;\n");
    const seen = new Set();
    for (const device of [tube, detector]) device.onRequest(({ type }) => seen.add(type));
    const { status, stderr } = await command(argsFor(path("dp5.txt"), path("x.mca")));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/, not an? (X-ray tube|pulse processor)/)]);
    expect([...seen]).toEqual(["status"]);
  });
});
