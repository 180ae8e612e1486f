import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../../tooling/testing/scratch";
import { DETECTOR, deploy, until } from "../../../testing/flow";

const truth = (flow) => flow.simulator.detector(DETECTOR).truth;
const state = (flow) => flow.seen("n", "state").at(-1)?.payload.state;

test("a switch's or a broker's word for no stops a run, and never starts one", async () => {
  const flow = await deploy({ n: { is: "acquire", timeS: "3600" } });
  for (const payload of [false, "off", "STOP", "stop\n", 0, Buffer.from("false")]) {
    flow.send("n", { payload: true });
    await until(() => expect(state(flow)).toBe("running"));
    flow.send("n", { payload });
    await until(() => expect(state(flow)).toBe("stopped"));
    flow.send("n", { payload });
    await wait(20);
    expect([state(flow), truth(flow).status.mcaEnabled]).toEqual(["stopped", false]);
  }
});

test("a paused run stays paused through a deploy, and ends at its preset", async () => {
  const nodes = (name) => ({ n: { is: "acquire", timeS: "30", name } });
  const flow = await deploy(nodes("before"));
  await flow.ask("n", "live", { topic: "sample 7" });
  flow.send("n", { payload: "pause" });
  await until(() => expect(state(flow)).toBe("paused"));
  await flow.redeploy("full", nodes("after"));
  await wait(200);
  expect([state(flow), truth(flow).status.mcaEnabled]).toEqual(["paused", false]);
  const { payload, run } = await flow.ask("n", "result", { payload: "resume", topic: "sample 7" });
  expect([run.state, payload.status.accumulationTimeS]).toEqual(["done", 30]);
  expect(payload.counts).toEqual([...truth(flow).acceptedCounts]);
});

test("a start that is refused ends an exposure. So does a deploy, and its counts are saved and marked", async () => {
  const folder = scratchFolder()();
  const nodes = (name) => ({
    source: { is: "device", kind: "tube", address: "sim:minix2?speed=10" },
    tube: { is: "tube", armed: true, maxTimeS: "3600", to: { on: ["n"] } },
    n: { is: "acquire", timeS: "3000", name, to: { result: ["save"] } },
    save: { is: "file-out", folder },
  });
  const flow = await deploy(nodes("before"));
  await wait(3100);
  expect((await flow.ask("tube", "off", { action: "on", repeat: "many" })).payload.endedBy).toBe("fault");
  flow.send("tube", { action: "on" });
  await flow.next("n", "live");
  await flow.redeploy("full", nodes("after"));
  await flow.next("save", "written");
  const [file, ...others] = readdirSync(folder);
  const { counts, warnings } = readSpectrum(readFileSync(join(folder, file)));
  expect([others, [...counts]]).toEqual([[], [...truth(flow).acceptedCounts]]);
  expect(warnings.map(({ code }) => code)).toContain("INTERRUPTED");
});

test.each([{}, { gapless: true }])("a result can start the next run: %j", async (more) => {
  const nodes = { n: { is: "acquire", timeS: "1", ...more, to: { result: ["n"] } } };
  const flow = await deploy(nodes, { userDir: scratchFolder()() });
  flow.send("n");
  await until(() =>
    expect(flow.seen("n", "result").length + flow.seen("catch", "error").length).toBeGreaterThan(2),
  );
  expect(flow.seen("catch", "error")).toEqual([]);
  await flow.stop();
});

test.each([false, true])(
  "a deploy's new settings replace endless runs (autoStart: %s)",
  async (autoStart) => {
    const nodes = (timeS) => ({ n: { is: "acquire", timeS, repeat: "0", autoStart } });
    const flow = await deploy(nodes("3600"));
    if (!autoStart) flow.send("n");
    await flow.next("n", "live");
    await flow.redeploy("full", nodes("1"));
    if (!autoStart) flow.send("n");
    const [old, fresh] = [await flow.next("n", "result"), await flow.next("n", "result")];
    expect([old.run.state, fresh.run.state, fresh.payload.status.accumulationTimeS]).toEqual([
      "stopped",
      "done",
      1,
    ]);
    expect(flow.seen("catch", "error")).toEqual([]);
  },
);

test("a node that is disabled keeps its open frame until it is back", async () => {
  const nodes = (d) => ({ n: { is: "acquire", timeS: "3600", repeat: "0", gapless: true, d } });
  const userDir = scratchFolder()();
  const flow = await deploy(nodes(false), { userDir });
  flow.send("n");
  await until(() => expect(truth(flow).status.realTimeS).toBeGreaterThan(2));
  await flow.redeploy("nodes", nodes(true));
  await flow.redeploy("nodes", nodes(false));
  expect((await flow.next("n", "result")).payload.counts).toEqual([...truth(flow).acceptedCounts]);
  await flow.stop();
});

test.each([false, true])("a stop straight after a deploy gets all counts (gapless: %s)", async (gapless) => {
  const nodes = (name) => ({ n: { is: "acquire", timeS: "3600", gapless, name } });
  const flow = await deploy(nodes("before"));
  flow.send("n");
  await until(() => expect(truth(flow).status.realTimeS).toBeGreaterThan(2));
  await flow.redeploy("full", nodes("after"));
  const { payload } = await flow.ask("n", "result", { action: "stop" });
  expect([payload.counts, truth(flow).status.mcaEnabled]).toEqual([[...truth(flow).acceptedCounts], false]);
});

test("a run is waiting while its device is away", async () => {
  const flow = await deploy({ n: { is: "acquire", timeS: "36000" } });
  await flow.ask("n", "live");
  flow.simulator.detector(DETECTOR).unplug();
  await until(() => expect(state(flow)).toBe("waiting"));
});

test("frames of an exposure that a kill has ended come out marked, and the device stops", async () => {
  const userDir = scratchFolder()();
  const settings = { is: "acquire", timeS: "3600", repeat: "0", gapless: true };
  const flow = await deploy({ n: settings }, { userDir });
  flow.send("n");
  await until(() => expect(truth(flow).status.realTimeS).toBeGreaterThan(2));
  // A deploy leaves plain frames counting, as a kill leaves any.
  const record = join(userDir, "dppkit/runs/n.json");
  await flow.redeploy("full", { n: { ...settings, device: "" } });
  const { task, ...rest } = JSON.parse(readFileSync(record, "utf8"));
  writeFileSync(record, JSON.stringify({ ...rest, task: { ...task, isExposure: true } }));
  await flow.redeploy("full", { n: settings });
  const { payload } = await flow.next("n", "result");
  expect(payload.warnings.map(({ code }) => code)).toContain("TUBE_INTERRUPTED");
  expect([payload.counts, truth(flow).status.mcaEnabled]).toEqual([[...truth(flow).acceptedCounts], false]);
  await flow.stop();
});

test("version 1 of a node's record and of a kept calibration still opens", async () => {
  const userDir = scratchFolder()();
  mkdirSync(join(userDir, "dppkit"));
  cpSync(join(import.meta.dirname, "../../../fixtures/v1"), join(userDir, "dppkit"), { recursive: true });
  const flow = await deploy({ n: { is: "acquire" } }, { userDir });
  await until(() => expect(state(flow)).toBe("paused"));
  const { payload, topic } = await flow.ask("n", "result", { action: "stop" });
  expect([topic, payload.counts.length, payload.calibration.coefficientsKev]).toEqual([
    "kept",
    256,
    [0, 0.16],
  ]);
  expect(payload.counts.some((count) => count > 0)).toBe(true);
  await flow.stop();
});
