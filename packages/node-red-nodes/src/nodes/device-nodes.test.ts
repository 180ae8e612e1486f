import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../../tooling/testing/scratch";
import { DETECTOR, deploy, expectPlainJson, until } from "../../testing/flow";

describe("status", () => {
  test("answers a message with plain data, and passes the rest of it on", async () => {
    const flow = await deploy({ n: { is: "status" } });
    const msg = await flow.ask("n", "status", { topic: "hall" });
    expect(msg).toMatchObject({ topic: "hall", payload: { model: "dp5", highVoltageV: -135 } });
    expectPlainJson(msg.payload);
    expect((await flow.next("n", "connection")).payload).toMatchObject({ state: "connected", model: "dp5" });
    expect(flow.dots("n").at(-1)).toEqual({ fill: "green", shape: "dot", text: "DP5 10001" });
  });

  test("polls by itself", async () => {
    const flow = await deploy({ n: { is: "status", intervalS: "0.1" } });
    await until(() => expect(flow.seen("n", "status").length).toBeGreaterThan(2));
  });
});

describe("configure", () => {
  const form = { is: "configure", settings: { peakingTimeUs: 2, channels: 1024 } };

  test("applies the form without writing flash, and a message overrides it", async () => {
    const flow = await deploy({ n: form });
    const { truth } = flow.simulator.detector(DETECTOR);
    const { payload } = await flow.ask("n", "result");
    expectPlainJson(payload);
    expect(truth.settings).toMatchObject({ peakingTimeUs: 2, channels: 1024 });
    const overridden = await flow.ask("n", "result", { settings: { channels: 512 }, save: true });
    expect(overridden.payload.config.channels).toBe(512);
    expect(overridden).not.toHaveProperty("settings");
    expect(truth.flashWrites).toBe(0);
  });

  test("waits to settle, within the form's time-out and the message's", async () => {
    const flow = await deploy({ n: { ...form, afterwards: "settle", settleTimeoutS: "0.3" } });
    expect((await flow.failure("n")).message).toMatch(/After 0.3 s.*has not settled/);
    await flow.ask("n", "result", { settleTimeoutS: 60, settleToleranceK: 5 });
    expect(
      flow
        .dots("n")
        .slice(-2)
        .map(({ fill }) => fill),
    ).toEqual(["blue", "green"]);
  });

  test("biasOff overtakes a ramp, and the message that waits behind it", async () => {
    const flow = await deploy({ n: { is: "configure", settings: { highVoltageV: -500 }, rampVPerS: "5" } });
    const { truth } = flow.simulator.detector(DETECTOR);
    flow.send("n");
    flow.send("n");
    await until(() => expect(truth.settings.highVoltageV).toBeLessThan(-135));
    await flow.ask("n", "result", { action: "biasOff" });
    await until(() => expect(flow.seen("catch", "error")).toHaveLength(2));
    expect(truth.settings.highVoltageV).toBe("off");
  });

  test("a model that is not known needs one to be treated as", async () => {
    const flow = await deploy({
      plain: { is: "device", address: "sim:?quirks=deviceId" },
      treated: { is: "device", address: "sim:px5?quirks=deviceId", treatAs: "px5" },
      a: { ...form, device: "plain" },
      b: { ...form, device: "treated" },
    });
    expect((await flow.failure("a")).message).toMatch(/model id \d+, which dppkit does not know/);
    expect((await flow.ask("b", "result")).payload.config.channels).toBe(1024);
  });

  test("takes a file, or a file's text", async () => {
    const configFile = scratchFolder()("dp5.txt");
    writeFileSync(configFile, "[DP5 Configuration File]\r\nMCAC=4096;\r\n");
    const flow = await deploy({
      file: { is: "configure", source: "file", configFile },
      text: { is: "configure", source: "payload" },
    });
    expect((await flow.ask("file", "result")).payload.config.channels).toBe(4096);
    expect((await flow.ask("text", "result", { payload: "MCAC=256;" })).payload.config.channels).toBe(256);
    expect((await flow.failure("file", { configFile: `${configFile}x` })).code).toBe("FILE_FAILED");
  });

  test("refuses an unknown command, unless it is set to skip or to send it", async () => {
    const configFile = scratchFolder()("newer.txt");
    writeFileSync(configFile, "MCAC=256;ACKE=ON;");
    const flow = await deploy({
      old: { is: "configure", source: "file", configFile, unknown: undefined },
      skip: { is: "configure", source: "file", configFile, unknown: "skip" },
      send: { is: "configure", source: "payload", unknown: "send" },
    });
    expect((await flow.failure("old")).code).toBe("INVALID_CONFIG");
    expect((await flow.ask("skip", "result")).payload.config.channels).toBe(256);
    expect((await flow.failure("send", { payload: "ACKE=ON;" })).code).toBe("CONFIG_REFUSED");
  });

  test("a wrong polarity goes to the Catch node, and nothing is sent", async () => {
    const flow = await deploy({ n: form });
    const error = await flow.failure("n", { settings: { channels: 512, highVoltageV: 300 } });
    expect(error.message).toMatch(/negative/);
    expect(flow.simulator.detector(DETECTOR).truth.settings.channels).toBe(2048);
  });
});

describe("acquire", () => {
  test("gives exactly the device's counts, after live spectra that grow", async () => {
    const flow = await deploy({ n: { is: "acquire", timeS: "10", liveIntervalS: "2" } });
    const msg = await flow.ask("n", "result", { topic: "steel" });
    expect(msg.payload.counts).toEqual([...flow.simulator.detector(DETECTOR).truth.counts]);
    expect(msg).toMatchObject({ topic: "steel", run: { state: "done", index: 0 } });
    expectPlainJson({ payload: msg.payload, summary: msg.summary, run: msg.run });
    const totals = flow.seen("n", "live").map(({ summary }) => summary.totalCounts);
    expect(totals.length).toBeGreaterThan(1);
    expect(totals).toEqual(totals.toSorted((a, b) => a - b));
  });

  test("takes a preset from a typed input, or from the message", async () => {
    const flow = await deploy({ n: { is: "acquire", timeS: "payload.wanted", timeSType: "msg" } });
    const timeOf = async (msg) => (await flow.ask("n", "result", msg)).payload.status.accumulationTimeS;
    expect(await timeOf({ payload: { wanted: 2 } })).toBe(2);
    expect(await timeOf({ payload: { wanted: 2 }, timeS: 1 })).toBe(1);
    expect((await flow.failure("n", { timeS: "1,5" })).message).toMatch(/msg.timeS must be a number above 0/);
  });

  test("stop keeps the counts, and a second start meanwhile is refused", async () => {
    const flow = await deploy({ n: { is: "acquire", timeS: "" } });
    await flow.ask("n", "live");
    expect((await flow.failure("n")).code).toBe("RUN_IN_PROGRESS");
    const { payload, run } = await flow.ask("n", "result", { payload: "stop" });
    const { truth } = flow.simulator.detector(DETECTOR);
    expect({ counts: payload.counts, run: run.state }).toEqual({ counts: [...truth.counts], run: "stopped" });
    expect(truth.status.mcaEnabled).toBe(false);
    expect((await flow.ask("n", "result", { action: "read" })).payload.counts).toEqual(payload.counts);
  });

  test("runs without gaps add up to all that was counted", async () => {
    const flow = await deploy({ n: { is: "acquire", timeS: "2", repeat: "3", gapless: true } });
    flow.send("n");
    await until(() => expect(flow.seen("n", "result")).toHaveLength(3));
    const total = flow.seen("n", "result").reduce((sum, { summary }) => sum + summary.totalCounts, 0);
    expect(total).toBe(flow.simulator.detector(DETECTOR).truth.acceptedTotal);
  });

  test("a restart of the device fails the run, with its counts so far", async () => {
    const flow = await deploy({ n: { is: "acquire", timeS: "3600" } });
    await until(() => {
      if (flow.seen("n", "live").length === 0) flow.send("n", { action: "start" });
      expect(flow.seen("n", "live").at(-1)?.summary.totalCounts).toBeGreaterThan(0);
    });
    flow.simulator.detector(DETECTOR).reboot();
    const { run, summary } = await flow.next("n", "result");
    expect(run.state).toBe("failed");
    expect(summary.totalCounts).toBeGreaterThan(0);
    await until(() => expect(flow.seen("catch", "error").at(-1)?.error.code).toBe("RUN_LOST"));
  });
});

test("scope gives a trace as a plain list", async () => {
  const flow = await deploy({ n: { is: "scope", timeoutS: "60" } });
  const { payload } = await flow.ask("n", "trace");
  expect(payload.samples).toHaveLength(2048);
  expectPlainJson(payload);
});

test("sca counts in the windows that a configure node has set", async () => {
  const scas = [{ index: 1, lowChannel: 10, highChannel: 2000, output: "off" }];
  const flow = await deploy({
    windows: { is: "configure", scas, to: { result: ["n"] } },
    n: { is: "sca", timeS: "4" },
  });
  flow.send("windows");
  const { payload } = await flow.next("n", "counts");
  expect(payload.scas[0]).toMatchObject({ index: 1, lowChannel: 10, highChannel: 2000 });
  expect(payload.scas[0].rateCps / 10_000).toBeCloseTo(0.9, 0);
  expectPlainJson(payload);
});

test.each([
  [{ is: "status", device: "" }, {}, "INVALID_SETTING"],
  [{ is: "status", version: 2 }, {}, "NEWER_VERSION"],
  [{ is: "acquire" }, { action: "go" }, "UNKNOWN_ACTION"],
  [{ is: "tube", device: "detector" }, { action: "off" }, "WRONG_DEVICE"],
])("%o with the message %o fails as %s", async (node, msg, code) => {
  const flow = await deploy({ n: node });
  expect((await flow.failure("n", msg)).code).toBe(code);
});
