import type { Readable, Writable } from "node:stream";
import type { LinkBehavior } from "../device/medium";
import type { SimulatedDevice } from "../device/types";

/**
 * Puts a device's RS232 port on a byte stream, such as a pty or a child process's pipes. Closing detaches
 * it, as does the end of the input. The streams and their errors stay the caller's.
 */
export function serveStream(
  device: SimulatedDevice,
  input: Readable,
  output: Writable,
  options: Pick<LinkBehavior, "baudRate" | "paced"> = {},
): { close(): void } {
  const port = device.attach({
    ...options,
    serial: true,
    send(bytes) {
      if (output.writable) output.write(bytes);
    },
  });
  const receive = (bytes: Uint8Array): void => port.receive(bytes);
  const close = (): void => {
    input.off("data", receive).off("close", close);
    port.close();
  };
  input.on("data", receive).on("close", close);
  return { close };
}
