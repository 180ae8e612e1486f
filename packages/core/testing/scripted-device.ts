import { decodeRequest, decodeResponse, encodeFrame, encodeResponse } from "@dppkit/protocol";
import { REAL_STATUS } from "../../protocol/testing/real-status";

export const STATUS = decodeResponse(encodeFrame(0x8001, REAL_STATUS)).data;
export const ack = (code, command?) => encodeResponse({ type: "ack", data: { code, command } });
export const status = (changes = {}) => encodeResponse({ type: "status", data: { ...STATUS, ...changes } });

/**
 * A device that does just what a test says. `script[type]` is a list of one-off answers; each gets `send`
 * and the usual reply. Without one, the usual reply comes a millisecond later.
 */
export function scriptedDevice(traits = {}) {
  const device = {
    seen: [],
    script: {},
    changes: {},
    silent: false,
    absent: false,
    opens: [],
    openCount: 0,
    send: undefined,
    unplug: undefined,
    transport: {
      address: "test:",
      ...traits,
      async open({ onData }) {
        device.opens.push(performance.now());
        if (device.absent) throw new Error("no such device");
        let end: (cause?: Error) => void;
        let open = true;
        const closed = new Promise((resolve) => {
          end = (cause) => {
            if (open) device.openCount--;
            open = false;
            resolve(cause);
          };
        });
        device.openCount++;
        device.unplug = () => end(new Error("unplugged"));
        device.send = (bytes, delayMs = 1) => void setTimeout(() => open && onData(bytes), delayMs);
        return { closed, close: async () => end(), write: async (packet) => answer(decodeRequest(packet)) };
      },
    },
  };
  function answer({ type, data }) {
    device.seen.push(type);
    if (device.silent) return;
    const usual =
      type === "status"
        ? status(device.changes)
        : type === "echo"
          ? encodeResponse({ type, data })
          : ack("ok");
    (device.script[type]?.shift() ?? ((send) => send(usual)))(device.send, usual);
  }
  return device;
}
