import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { toSpectrum } from "@dppkit/listmode";
import { openRecording } from "@dppkit/listmode/node";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../tooling/testing/scratch";
import { deploy, expectPlainJson, until } from "../../../testing/flow";

/** So slow that the FIFO outlasts any pause of a busy machine. */
const SLOW = "sim:?rate=200";
const detector = { is: "device", address: SLOW };

test("the histogram, the rate, the batches and the recording all hold the device's counts", async () => {
  const folder = scratchFolder()();
  const node = { is: "listmode", timeS: "1.2", folder, filename: "run-{serial}.dppl", batches: true };
  const flow = await deploy({ detector, n: node });
  const { payload, file, listMode, run } = await flow.ask("n", "result");
  const { counts, acceptedTotal } = flow.simulator.detector(SLOW).truth;
  expect({ run, file }).toEqual({ run: { state: "done" }, file: join(folder, "run-10001.dppl") });
  expect(listMode).toMatchObject({ acceptedCount: acceptedTotal, gapCount: 0 });
  expect(payload.counts).toEqual([...counts]);
  expect([...(await toSpectrum(await openRecording(file))).counts]).toEqual([...counts]);

  const points = flow.seen("n", "rate").flatMap(({ payload }) => payload.points);
  expect(points.reduce((sum, { count }) => sum + count, 0)).toBe(acceptedTotal);
  const batches = flow.seen("n", "events").map(({ payload }) => payload);
  expect(batches.flatMap(({ amplitudes }) => amplitudes)).toHaveLength(acceptedTotal);
  expect(batches.length).toBeLessThan(30);
  expectPlainJson({ batches, listMode, rate: flow.seen("n", "rate")[0].payload });
  expect((await flow.ask("n", "result", { timeS: 0.1 })).file).toBe(join(folder, "run-10001-2.dppl"));
});

test("a measurement cannot clear the device under a run, which stop ends", async () => {
  const flow = await deploy({ detector, n: { is: "listmode", timeS: "" }, other: { is: "acquire" } });
  await flow.ask("n", "rate");
  expect((await flow.failure("other")).message).toMatch(/busy with list mode/);
  expect((await flow.ask("n", "result", { action: "stop" })).run.state).toBe("stopped");
  expect(flow.simulator.detector(SLOW).truth.status.mcaEnabled).toBe(false);
});

test("a recording whose folder is removed fails, names no file, and is rescued", async () => {
  const folder = scratchFolder()("day");
  const flow = await deploy({ detector, n: { is: "listmode", timeS: "", folder, filename: "run.dppl" } });
  await flow.ask("n", "rate");
  rmSync(folder, { recursive: true });
  const { run, file } = await flow.next("n", "result");
  expect({ run, file }).toEqual({ run: { state: "failed" }, file: undefined });
  const [, copy] = /safe in (.*)\.$/.exec((await flow.next("catch", "error")).error.message);
  expect((await toSpectrum(await openRecording(copy))).counts.some(Boolean)).toBe(true);
  rmSync(dirname(copy), { recursive: true });
});

test("firmware without list mode is refused by name", async () => {
  const flow = await deploy({ detector: { is: "device", address: "sim:dp5x" }, n: { is: "listmode" } });
  expect((await flow.failure("n")).message).toMatch(/6\.10\.04.*no list mode/);
});

test("the built nodes lend the port to a polling thread, and take it back", async () => {
  const device = simulateDetector({ rateCps: 200 });
  await using server = await serveUdp(device, { port: 0 });
  const flow = await deploy(
    {
      detector: { is: "device", address: server.address },
      n: { is: "listmode", timeS: "" },
      status: { is: "status", intervalS: "0.1" },
    },
    { load: createRequire(import.meta.url)("../../../dist/dppkit.js") },
  );
  await flow.ask("n", "rate");
  expect((await flow.failure("status")).code).toBe("RUN_IN_PROGRESS");
  const { payload } = await flow.ask("n", "result", { action: "stop" });
  expect(payload.counts).toEqual([...device.truth.counts]);
  const polls = flow.seen("status", "status").length;
  await until(() => expect(flow.seen("status", "status").length).toBeGreaterThan(polls + 1));
  expect(flow.seen("status", "connection").map(({ payload }) => payload.state)).toEqual(["connected"]);
});
