import { createRequire } from "node:module";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, test } from "vitest";
import { silentAddress } from "../../../../tooling/testing/silent-port";
import { DETECTOR, deploy, until } from "../../testing/flow";

const states = (flow) => flow.seen("n", "connection").map(({ payload }) => payload.state);

// Over UDP, where a port that was not let go would lock the next connection out for 15 s.
test.each(["full", "flows", "nodes"])(
  "a %s redeploy regains the port, and the run carries on",
  async (kind) => {
    const device = simulateDetector();
    await using server = await serveUdp(device, { port: 0 });
    const nodes = (name) => ({
      detector: { is: "device", address: server.address, name },
      run: { is: "acquire", timeS: "3600" },
    });
    const flow = await deploy(nodes("before"));
    await flow.ask("run", "live");
    await flow.redeploy(kind, nodes("after"));
    expect(device.truth.status.mcaEnabled).toBe(true);
    const live = flow.seen("run", "live").length;
    await until(() => expect(flow.seen("run", "live").length).toBeGreaterThan(live));
    const { payload, run } = await flow.ask("run", "result", { action: "stop" });
    expect([run.state, payload.counts]).toEqual(["stopped", [...device.truth.acceptedCounts]]);
    expect(flow.seen("catch", "error")).toEqual([]);
    await flow.stop();
  },
);

test("redeploying one node leaves another's measurement running", async () => {
  const nodes = (name) => ({ run: { is: "acquire", timeS: "20" }, n: { is: "status", name } });
  const flow = await deploy(nodes("before"));
  await flow.ask("run", "live");
  await flow.redeploy("nodes", nodes("after"));
  expect((await flow.next("run", "result")).run.state).toBe("done");
});

test("two config nodes with one address share a connection", async () => {
  await using server = await serveUdp(simulateDetector(), { port: 0 });
  const flow = await deploy({
    detector: { is: "device", address: server.address },
    second: { is: "device", address: server.address.toUpperCase() },
    run: { is: "acquire", timeS: "3600" },
    other: { is: "acquire", device: "second" },
    n: { is: "status", device: "second" },
  });
  await flow.ask("run", "live");
  expect((await flow.ask("n", "status")).payload.mcaEnabled).toBe(true);
  expect((await flow.failure("other")).code).toBe("RUN_IN_PROGRESS");
  await flow.stop();
});

test("a device that goes away is reported once, fails messages, and is found again", async () => {
  const flow = await deploy({ n: { is: "status", intervalS: "0.1" } });
  const device = flow.simulator.detector(DETECTOR);
  await flow.next("n", "status");
  device.unplug();
  await until(() => expect(states(flow)).toEqual(["connected", "offline"]));
  expect((await flow.failure("n")).code).toBe("OFFLINE");
  expect(flow.dots("n").at(-1)).toMatchObject({ fill: "red", shape: "ring" });
  const polls = flow.seen("n", "status").length;
  device.plug();
  await until(() => expect(flow.seen("n", "status").length).toBeGreaterThan(polls));
  expect(states(flow)).toEqual(["connected", "offline", "connected"]);
  expect(flow.seen("catch", "error")).toHaveLength(1);
});

test("a device that is missing at the start is used once it appears", async () => {
  const flow = await deploy({ n: { is: "status" } }, { before: (all) => all.detector(DETECTOR).unplug() });
  await until(() => expect(states(flow)).toEqual(["offline"]));
  flow.simulator.detector(DETECTOR).plug();
  await until(() => expect(states(flow)).toEqual(["offline", "connected"]));
});

test("a thousand polls of a silent device send no thousand requests, and all end", async () => {
  let packets = 0;
  const address = await silentAddress(() => packets++);
  const flow = await deploy({ detector: { is: "device", address }, n: { is: "status" } });
  for (let poll = 0; poll < 1000; poll++) flow.send("n");
  await until(() => expect(flow.seen("catch", "error")).toHaveLength(1000));
  expect(packets).toBeLessThan(50);
});

test.each(["usb:4294967295", "serial:/no/such/port", "tcp://nowhere"])(
  "the built nodes start with %s missing, and say so",
  async (address) => {
    const load = createRequire(import.meta.url)("../../dist/dppkit.js");
    const flow = await deploy({ detector: { is: "device", address }, n: { is: "status" } }, { load });
    expect((await flow.failure("n")).code).toMatch(/^(OFFLINE|INVALID_ADDRESS)$/);
  },
);
