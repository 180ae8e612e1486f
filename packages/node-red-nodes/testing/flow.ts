import { createRequire } from "node:module";
import { simulatorPlugin } from "@dppkit/simulator";
import { udpPlugin } from "@dppkit/transport-udp";
import helper from "node-red-node-test-helper";
import { expect, onTestFinished, vi } from "vitest";
import { PALETTE } from "../src/declarations/nodes";
import register from "../src/index";

const require = createRequire(import.meta.url);
helper.init(require.resolve("node-red"));
const ofNodeRed = createRequire(require.resolve("node-red"));
const inject = ofNodeRed("@node-red/nodes/core/common/20-inject.js");
const link = ofNodeRed("@node-red/nodes/core/common/60-link.js");
const { hooks } = ofNodeRed("@node-red/util");

/** Twenty times faster than real time. */
export const DETECTOR = "sim:?speed=20";

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Completes nodes that are given by id, with `is` for their type: each output goes to a helper node. */
function flowOf(nodes) {
  const all = Object.entries(nodes).flatMap(([id, { is, to = {}, ...settings }]) => {
    const { outputs = [], device } = PALETTE.find(({ name }) => name === is) ?? {};
    if (!is) return [{ id, z: "tab", ...settings }];
    if (is === "device") return [{ id, type: "dppkit-device", ...settings }];
    const wires = outputs.map((output) => [`${id}_${output}`, ...(to[output] ?? [])]);
    return [
      {
        id,
        z: "tab",
        type: `dppkit-${is}`,
        ...(device && { device: device === "tube" ? "source" : device }),
        wires,
        ...settings,
      },
      ...outputs.map((output) => ({ id: `${id}_${output}`, z: "tab", type: "helper" })),
    ];
  });
  return [
    { id: "tab", type: "tab" },
    { id: "catch", z: "tab", type: "catch", wires: [["catch_error"]] },
    { id: "catch_error", z: "tab", type: "helper" },
    ...all,
    // Node-RED takes whatever has no position for a config node.
  ].map((node) => (node.z ? { x: 0, y: 0, ...node } : node));
}

/** Runs nodes in the real runtime for one test. `load` replaces the source with another build of the nodes. */
export async function deploy(
  nodes,
  { load = undefined, userDir = undefined, before = (_simulator) => undefined } = {},
) {
  const simulator = simulatorPlugin({ paired: false });
  await before(simulator);
  const received = new Map<string, Record<string, unknown>[]>();
  const seen = (id, output) => received.get(`${id}_${output}`) ?? [];
  hooks.add("onReceive.test", ({ msg, destination }) => {
    if (destination.node.type === "helper")
      received.set(destination.id, [...(received.get(destination.id) ?? []), msg]);
  });
  const withDevice = (given) => flowOf({ detector: { is: "device", address: DETECTOR }, ...given });
  const nodesUnderTest = (RED) => {
    // The runtime calls its hooks, but the helper leaves them out of the API that it hands to nodes.
    RED.hooks = hooks;
    if (userDir) RED.settings = { ...RED.settings, userDir };
    return load ? load(RED) : register(RED, [simulator, udpPlugin()]);
  };
  await helper.load([nodesUnderTest, inject, link], withDevice(nodes));
  const stop = async () => {
    await helper.unload();
    hooks.remove("*.test");
  };
  onTestFinished(stop);

  const cursors = new Map<string, number>();
  /** The next message at an output that has not been taken yet. */
  async function next(id, output) {
    const index = cursors.get(`${id}_${output}`) ?? 0;
    await until(() => expect(seen(id, output).length).toBeGreaterThan(index));
    cursors.set(`${id}_${output}`, index + 1);
    return seen(id, output)[index];
  }
  const send = (id, msg = {}) => helper.getNode(id).receive(msg);
  return {
    simulator,
    seen,
    next,
    send,
    stop,
    /** The error that the Catch node gets for a message. */
    async failure(id, msg = {}) {
      send(id, msg);
      return (await next("catch", "error")).error;
    },
    ask(id, output, msg = {}) {
      send(id, msg);
      return next(id, output);
    },
    redeploy: (kind, changed) => helper.setFlows(withDevice(changed), kind),
    /** The status dots that a node has shown. */
    dots: (id) =>
      helper
        .getNode(id)
        .status.getCalls()
        .filter((call) => call.thisValue.id === id)
        .map((call) => call.args[0]),
  };
}

export function expectPlainJson(value) {
  expect(JSON.parse(JSON.stringify(value))).toStrictEqual(value);
}
