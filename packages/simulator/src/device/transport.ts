import { type Connection, DppError, type Transport } from "@dppkit/core";
import { mediumOf } from "./medium";
import type { SimulatedDevice, TransportOptions } from "./types";

export function inProcessTransport(device: SimulatedDevice, options: TransportOptions): Transport {
  const medium = mediumOf(options);
  const address = `sim:${device.identity.model}`;
  const gone = (): DppError =>
    new DppError("link", "OFFLINE", `${address} is unplugged or restarting. Plug it in and connect again.`);
  return {
    address,
    clock: device.clock,
    datagrams: medium === "ethernet",
    async open({ signal, onData }): Promise<Connection> {
      signal.throwIfAborted();
      if (medium === "usb" && !device.plugged) throw gone();
      let open = true;
      let resolveClosed: (cause?: Error) => void;
      const closed = new Promise<Error | undefined>((resolve) => {
        resolveClosed = resolve;
      });
      const end = (cause?: Error): void => {
        open = false;
        port.close();
        resolveClosed(cause);
      };
      const port = device.attach({
        ...options,
        send: (bytes) => onData(bytes),
        onDisconnect: () => end(gone()),
      });
      return {
        closed,
        close: async () => end(),
        async write(packet) {
          if (!open)
            throw new DppError("link", "OFFLINE", `The connection to ${address} has ended. Open another.`);
          port.receive(packet, options.peer);
        },
      };
    },
  };
}
