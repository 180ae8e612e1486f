// tcp-transport HOST PORT: reaches a device's RS232 port through a serial server, and checks that path.
import { once } from "node:events";
import { connect } from "node:net";
import type { Transport } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";

function tcp(host: string, port: number): Transport {
  return {
    address: `tcp://${host}:${port}`,
    silenceAdvice: "Check the serial server's baud rate, and its cable to the device.",
    async open({ signal, onData }) {
      signal.throwIfAborted();
      const socket = connect({ host, port, noDelay: true }).on("data", onData);
      let cause: Error | undefined = new Error("The serial server closed the connection.");
      socket.on("error", (error) => {
        cause = error;
      });
      const closed = new Promise<Error | undefined>((resolve) => socket.once("close", () => resolve(cause)));
      await once(socket, "connect", { signal }).catch((error: unknown) => {
        socket.destroy();
        throw error;
      });
      return {
        closed,
        write: (packet) =>
          new Promise((resolve, reject) =>
            socket.write(packet, (error) => (error ? reject(error) : resolve())),
          ),
        async close() {
          if (!socket.destroyed) cause = undefined;
          socket.destroy();
          await closed;
        },
      };
    },
  };
}

const [host = "127.0.0.1", port = "4001"] = process.argv.slice(2);
for (const { name, outcome, reason = "" } of await checkConformance(tcp(host, Number(port)))) {
  console.log(`${outcome}: ${name}. ${reason}`);
  if (outcome === "failed") process.exitCode = 1;
}
