import { setTimeout as wait } from "node:timers/promises";
import { turnOffTube } from "@dppkit/minix/node";
import { simulateTube } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { udpPlugin } from "@dppkit/transport-udp";
import { expect, test } from "vitest";
import { deploy, until } from "../../../testing/flow";

const TUBE = "sim:minix2?speed=10";
const ON = { action: "on" };
const nodes = (more = {}, others = {}) => ({
  source: { is: "device", kind: "tube", address: TUBE },
  n: { is: "tube", armed: true, maxTimeS: "3600", ...more },
  ...others,
});

/** Deploys, and waits out the time in which a tube node trusts no message. */
async function ready(given) {
  const flow = await deploy(given);
  await wait(3100);
  return { ...flow, tube: flow.simulator.tube(TUBE) };
}

test("it acts only when armed, and only on an explicit message", async () => {
  const automatic = { type: "inject", once: true, onceDelay: 3.3, wires: [["n"]] };
  const props = [{ p: "action", v: "on", vt: "str" }];
  const flow = await deploy(nodes({}, { unarmed: { is: "tube" }, start: { ...automatic, props } }));
  expect((await flow.failure("n", ON)).message).toMatch(/flows started less than/);
  expect((await flow.next("catch", "error")).error.message).toMatch(/inject node that fires at start/);
  expect((await flow.failure("n", { ...ON, retain: true })).message).toMatch(/retained/);
  expect((await flow.failure("n", { payload: true })).code).toBe("UNKNOWN_ACTION");
  expect((await flow.failure("unarmed", { ...ON, armed: true })).code).toBe("NOT_ARMED");
  expect((await flow.failure("n", { ...ON, voltageKv: 80 })).message).toMatch(/80/);
  expect(flow.simulator.tube(TUBE).periods).toEqual([]);
});

test("armed for the simulator only, it leaves a tube at any other address off", async () => {
  const device = simulateTube();
  await using server = await serveUdp(device, { port: 0 });
  const real = { is: "device", kind: "tube", address: server.address };
  const flow = await ready({ ...nodes({ simulatorOnly: true }), source: real });
  expect((await flow.failure("n", ON)).code).toBe("NOT_ARMED");
  expect(flow.seen("n", "state").at(-1).payload).toMatchObject({ armed: false, simulated: false });
  expect(device.periods).toEqual([]);
  await flow.stop();
});

test("a measurement runs inside an exposure, and notes the tube's setting", async () => {
  const flow = await ready(
    nodes(
      { to: { on: ["run"] }, simulatorOnly: true },
      {
        detector: { is: "device", address: "sim:?paired=true&speed=10" },
        run: { is: "acquire", timeS: "2" },
      },
    ),
  );
  flow.send("n", { ...ON, currentUa: 40 });
  const { payload, summary } = await flow.next("run", "result");
  expect(payload.tube).toEqual({ voltageKv: 30, currentUa: 40 });
  expect(summary.inputRateCps / 20_000).toBeCloseTo(1, 1);
  expect(flow.seen("n", "state").at(-1).payload).toMatchObject({ phase: "on", mayBeOn: true });
  expect((await flow.ask("n", "off", { payload: "off" })).payload).toMatchObject({
    endedBy: "request",
    mayBeOn: false,
  });
  expect(flow.tube.on).toBe(false);
});

test("the maximum time and the interlock each end an exposure, and nothing restarts it", async () => {
  const flow = await ready(nodes({}, { short: { is: "tube", armed: true, maxTimeS: "10" } }));
  expect((await flow.failure("short", { ...ON, maxTimeS: 9999 })).code).toBe("MAX_TIME");
  await flow.ask("n", "on", ON);
  flow.tube.setInterlock("open");
  expect((await flow.next("n", "off")).payload.endedBy).toBe("fault");
  flow.tube.setInterlock("closed");
  await wait(500);
  expect(flow.tube.on).toBe(false);
  expect(flow.tube.periods).toHaveLength(2);
});

test.each(["full", "flows", "nodes", "shutdown"])(
  "%s: the tube goes off by command, and stays off",
  async (kind) => {
    const flow = await ready(nodes({}, { bystander: { is: "roi" } }));
    await flow.ask("n", "on", ON);
    if (kind === "shutdown") await flow.stop();
    else await flow.redeploy(kind, nodes({}, { bystander: { is: "roi", name: "changed" } }));
    await until(() => expect(flow.tube.on).toBe(false));
    await wait(300);
    expect(flow.tube.periods.map(({ endedBy }) => endedBy)).toEqual(["command"]);
  },
);

const PAIRED = "sim:?paired=true&speed=10";
/** As flows are saved: nothing but a wire says that the two belong together. */
const xrf = (acquire = {}, between = {}, first = "run") =>
  nodes(
    { to: { on: [first] } },
    { detector: { is: "device", address: PAIRED }, run: { is: "acquire", ...acquire }, ...between },
  );

test("the tube stays off while the detector that it is wired to is offline, through link nodes too", async () => {
  const links = {
    out: { type: "link out", links: ["in"] },
    in: { type: "link in", links: ["out"], wires: [["run"]] },
  };
  const flow = await ready(xrf({ timeS: "5" }, links, "out"));
  flow.simulator.detector(PAIRED).unplug();
  expect((await flow.failure("n", ON)).message).toMatch(/stays off, because the detector does not answer/);
  expect(flow.tube.periods).toEqual([]);
});

test("a detector that freezes ends the exposure, and its counts so far come out", async () => {
  const flow = await ready(xrf({ timeS: "5", liveIntervalS: "" }));
  const detector = flow.simulator.detector(PAIRED);
  let frozenMs = 0;
  detector.onRequest(() => {
    if (frozenMs || detector.truth.status.accumulationTimeS < 3) return;
    frozenMs = flow.tube.clock.now();
    detector.faults.set({ lost: 1 });
  });
  expect((await flow.failure("n", ON)).code).toBe("DETECTOR_SILENT");
  expect(flow.tube.periods[0].endMs - frozenMs).toBeLessThanOrEqual(5001);
  const { run, summary, payload } = await flow.next("run", "result");
  expect([run.state, payload.warnings.at(-1).code]).toEqual(["failed", "INTERRUPTED"]);
  expect(summary.totalCounts).toBeGreaterThan(10_000);
});

test("a measurement that fails ends the exposure at once, and one that is done after 30 s", async () => {
  const flow = await ready(xrf({ timeS: "1" }));
  await flow.ask("n", "off", { ...ON, timeS: 0.01 });
  await flow.ask("n", "off", ON);
  const [failed, done] = flow.tube.periods.map(({ startMs, endMs }) => (endMs - startMs) / 1000);
  expect(failed).toBeLessThan(20);
  expect(done).toBeGreaterThan(31);
  await until(() => expect(flow.seen("catch", "error").at(-1).error.message).toMatch(/counted for 30 s/));
});

test("it can turn the beeper on, and another process can turn it off", async () => {
  const device = simulateTube({ lastOn: new Date() });
  await using server = await serveUdp(device, { port: 0 });
  const source = { is: "device", kind: "tube", address: server.address };
  const flow = await ready({ ...nodes({ beeper: true }), source });
  expect((await flow.ask("n", "on", ON)).payload.beeper).toBe(true);
  await turnOffTube(udpPlugin().resolve(server.address, {}));
  expect(device.on).toBe(false);
  expect((await flow.next("n", "off")).payload.endedBy).toBe("request");
  await flow.stop();
});
