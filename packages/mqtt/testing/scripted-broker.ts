import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { generate, type IConnectPacket, type Packet, parser } from "mqtt-packet";
import { onTestFinished } from "vitest";

const V5 = { protocolVersion: 5 };

/** The broker's end of the wire for one client at a time. It routes nothing: a test plays every answer. */
export async function scriptedBroker() {
  const sockets = new Set<Socket>();
  let nextId = 1;
  const broker = {
    url: "",
    up: true,
    connackCode: 0,
    subackCode: 1,
    /** Whether it has retained a collector's session, for gateways that ask. */
    hasCollector: true,
    receiveMaximum: 20,
    /** The reason code for a publish, or nothing to leave it unanswered. */
    answer: (_topic: string): number | undefined => 0,
    packets: [] as Packet[],
    /** What it has answered with success. */
    taken: [] as { topic: string; retain: boolean; qos: number; json: Record<string, never> }[],
    onPacket: (_packet: Packet): void => undefined,
    of: (cmd: string) => broker.packets.filter((packet) => packet.cmd === cmd),
    connects: () => broker.of("connect") as IConnectPacket[],
    acknowledged: () => broker.of("puback").map(({ messageId }) => messageId),
    on: (topic: string) =>
      broker.taken.filter((one) => one.topic === `dppkit/v1/${topic}`).map(({ json }) => json),
    send(topic: string, payload: Buffer | string, qos: 0 | 1 = 1): number {
      const messageId = nextId++;
      for (const socket of sockets)
        socket.write(
          generate({ cmd: "publish", topic, payload, qos, messageId, dup: false, retain: false }, V5),
        );
      return messageId;
    },
    drop(): void {
      for (const socket of sockets) socket.destroy();
    },
  };
  const server = createServer((socket) => {
    if (!broker.up) return void socket.destroy();
    sockets.add(socket.setNoDelay(true));
    const reply = (packet: Packet) => socket.write(generate(packet, V5));
    const packets = parser(V5).on("packet", (packet) => {
      broker.packets.push(packet);
      broker.onPacket(packet);
      const { cmd, messageId } = packet;
      const properties = { receiveMaximum: broker.receiveMaximum };
      if (cmd === "connect")
        reply({ cmd: "connack", reasonCode: broker.connackCode, sessionPresent: false, properties });
      if (cmd === "subscribe") reply({ cmd: "suback", messageId, granted: [broker.subackCode] });
      if (cmd === "subscribe" && broker.hasCollector && /collectors/.test(packet.subscriptions[0].topic))
        broker.send("dppkit/v1/collectors/store/session", "{}", 0);
      if (cmd === "unsubscribe") reply({ cmd: "unsuback", messageId, granted: [0] });
      if (cmd === "pingreq") reply({ cmd: "pingresp" });
      if (cmd !== "publish") return;
      const { topic, retain, qos, payload } = packet;
      const reasonCode = broker.answer(topic);
      if (reasonCode === 0)
        broker.taken.push({ topic, retain, qos, json: JSON.parse(payload.toString() || "null") });
      if (reasonCode !== undefined) reply({ cmd: "puback", messageId, reasonCode });
    });
    socket.on("data", (bytes) => packets.parse(bytes));
    socket.on("error", () => undefined).on("close", () => sockets.delete(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  broker.url = `mqtt://127.0.0.1:${(server.address() as { port: number }).port}`;
  onTestFinished(() => {
    broker.drop();
    server.close();
  });
  return broker;
}
