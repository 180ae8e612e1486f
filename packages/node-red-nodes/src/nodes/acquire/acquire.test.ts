import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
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

test("a deploy ends an exposure, and its counts are saved and marked", async () => {
  const folder = scratchFolder()();
  const nodes = (name) => ({
    source: { is: "device", kind: "tube", address: "sim:minix2?speed=10" },
    tube: { is: "tube", armed: true, maxTimeS: "3600", to: { on: ["n"] } },
    n: { is: "acquire", timeS: "3000", name, to: { result: ["save"] } },
    save: { is: "file-out", folder },
  });
  const flow = await deploy(nodes("before"));
  await wait(3100);
  flow.send("tube", { action: "on" });
  await flow.next("n", "live");
  await flow.redeploy("full", nodes("after"));
  await flow.next("save", "written");
  const [file, ...others] = readdirSync(folder);
  const { counts, warnings } = readSpectrum(readFileSync(join(folder, file)));
  expect([others, [...counts]]).toEqual([[], [...truth(flow).acceptedCounts]]);
  expect(warnings.map(({ code }) => code)).toContain("INTERRUPTED");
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
