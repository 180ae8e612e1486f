import { setTimeout as wait } from "node:timers/promises";
import { simulateTube } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, test } from "vitest";
import { deploy, until } from "../../flow.fixture";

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
