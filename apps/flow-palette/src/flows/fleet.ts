import { atStart, change, when, widget } from "./parts";
import { type FlowNode, type Placed, tab, widgetSource } from "./tab";

function subscription(name: string, topic: string, row: number): Placed {
  const options = { qos: "1", datatype: "utf8", nl: false, rap: true, rh: 0, inputs: 0 };
  return { type: "mqtt in", name, broker: "broker", topic, ...options, at: [0, row], to: [["join"]] };
}

export function fleetFlow(): FlowNode[] {
  const session = { protocolVersion: "5", keepalive: "60", cleansession: true, autoUnsubscribe: true };
  const connect = { "msg.action": '"connect"', "msg.broker": '{"url": payload}' };
  return tab({
    id: "fleet",
    label: "Fleet",
    info: "Every detector that a `dppkit gateway` publishes. It only listens. Put credentials and TLS in the broker's config node.",
    icon: "server-network",
    order: 6,
    env: { BROKER: ["DPPKIT_BROKER", ""] },
    groups: { view: ["Detectors", 12] },
    nodes: {
      broker: {
        type: "mqtt-broker",
        name: "fleet",
        broker: "127.0.0.1",
        port: "1883",
        autoConnect: false,
        usetls: false,
        ...session,
      },
      url: atStart("the broker's URL", '$env("BROKER")', { at: [0, 0], to: [["given"]] }),
      given: when("given?", 'payload != ""', { at: [1, 0], to: [["connect"], []] }),
      connect: change("connect to it", connect, { at: [1.9, 0], to: [["client"]] }),
      client: { type: "mqtt out", name: "connection", broker: "broker", topic: "", at: [2.9, 0] },
      detectors: subscription("detectors", "dppkit/v1/detectors/+/status", 1.5),
      gateways: subscription("gateways", "dppkit/v1/gateways/+/status", 2.5),
      tick: { ...atStart("each second", "true", { at: [0, 3.5], to: [["join"]] }), repeat: "1" },
      join: {
        type: "function",
        name: "join by gateway",
        func: widgetSource("fleet-join.txt"),
        initialize: 'context.set("statuses", {});',
        outputs: 1,
        at: [1.2, 2.5],
        to: [["table"]],
      },
      table: widget("fleet table", "fleet.vue", "view", { at: [2.3, 2.5] }),
    },
  });
}
