import { sleep } from "@dppkit/core";
import { decodeRequest, encodeRequest } from "@dppkit/protocol";
import { drivenClock, simulateTube } from "@dppkit/simulator";
import { openTube } from "../src/index";

export const SETTING = { voltageKv: 30, currentUa: 20, maxTimeS: 60 };

/** Another program, on another port of the same tube. */
export function intrude(device, text) {
  const port = device.attach({ serial: true, send: () => undefined });
  port.receive(encodeRequest({ type: "configure", data: text }));
}

/** A transport on which each packet is noted as it is written, with the number of its connection. */
export function tapped(inner, clock) {
  const written = [];
  const connections = [];
  const open = async (options) => {
    const connection = await inner.open(options);
    const number = connections.push(connection);
    const write = (packet) => {
      written.push({ ...decodeRequest(packet), timeMs: clock.now(), connection: number });
      return connection.write(packet);
    };
    return { ...connection, write };
  };
  return { transport: { ...inner, open }, written, connections };
}

/** A simulated tube on a driven clock, opened, with a record of what passed. */
export async function bench({
  link = {},
  before = (_device) => undefined,
  open = openTube,
  ...options
} = {}) {
  const clock = drivenClock();
  const device = simulateTube({ clock, lastOn: new Date(), ...options });
  const requests = [];
  const warnings = [];
  await before(device);
  device.onRequest((request) => requests.push({ ...request, timeMs: clock.now() }));
  const { transport, written, connections } = tapped(device.transport(link), clock);
  const tube = await clock.run(open(transport, { onWarning: (warning) => warnings.push(warning.code) }));
  return {
    clock,
    device,
    tube,
    requests,
    written,
    connections,
    warnings,
    texts: () => requests.filter(({ type }) => type === "configure").map(({ data }) => data),
    wait: (ms, signal?) => sleep(clock, ms, signal),
    expose: (work, setting = {}) => clock.run(tube.expose({ ...SETTING, ...setting }, work)),
    /** The error with which an exposure rejects. */
    failure: (work, setting = {}) =>
      clock.run(tube.expose({ ...SETTING, ...setting }, work)).then(
        () => Promise.reject(new Error("The exposure succeeded.")),
        (error) => error,
      ),
  };
}
