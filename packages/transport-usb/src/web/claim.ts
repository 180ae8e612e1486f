import { systemClock } from "@dppkit/core";
import type { DppError } from "@dppkit/protocol";
import { type Claim, CONFIGURATION, cannotOpen, ENDPOINTS, INTERFACE, inUse, type Outcome } from "../bus";
import type { WebUsbDevice } from "./api";

/** §3.1: full speed. */
const PACKET_BYTES = 64;
/** How long the browser gets to end the transfers of an interface that has been released. */
const CANCEL_MS = 500;
const NOTHING = new Uint8Array(0);
export const PLACE = "this browser's USB";

const nameOf = (error: unknown): string => String((error as Error | undefined)?.name);

function explain(cause: unknown, step: "open" | "claim"): DppError {
  if (step === "claim" && nameOf(cause) !== "NotFoundError") return inUse(PLACE, cause);
  if (nameOf(cause) !== "SecurityError") return cannotOpen(PLACE, cause);
  const { userAgent = "" } = (globalThis as { navigator?: { userAgent?: string } }).navigator ?? {};
  if (/Linux/.test(userAgent)) return cannotOpen(PLACE, cause, "NO_PERMISSION");
  // Windows says the same of a device that is open elsewhere, and of one with another driver.
  const error = inUse(PLACE, cause);
  if (/Windows/.test(userAgent)) error.message += " If no program has it, install the WinUSB driver.";
  return error;
}

/** WebUSB can neither time a transfer out nor cancel one, so the wait for it is ended instead. */
function claimOn(device: WebUsbDevice): Claim {
  const waiting = new Set<(outcome: Outcome) => void>();
  let released: Promise<unknown> | undefined;
  let stopWaiting: (() => void) | undefined;
  function run(
    transfer: Promise<{ status?: string; bytes: Uint8Array }>,
    timeoutMs?: number,
  ): Promise<Outcome> {
    return new Promise((resolve) => {
      const end = (outcome: Outcome): void => {
        cancelTimer?.();
        waiting.delete(end);
        resolve(outcome);
      };
      const fail = (error: unknown): void =>
        end({ status: nameOf(error) === "NotFoundError" ? "gone" : "failed", bytes: NOTHING, error });
      const cancelTimer = timeoutMs
        ? systemClock.after(timeoutMs, () => fail(new Error("timed out")))
        : undefined;
      waiting.add(end);
      transfer.then(
        ({ status, bytes }) =>
          end({ status: status === "ok" || status === "stall" ? status : "failed", bytes }),
        fail,
      );
    });
  }
  return {
    packetBytes: PACKET_BYTES,
    read: (mostBytes) =>
      run(
        device.transferIn(ENDPOINTS.in, mostBytes).then(({ status, data }) => ({
          status,
          bytes: data ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice() : NOTHING,
        })),
      ),
    write: (bytes, timeoutMs) =>
      run(
        device
          .transferOut(ENDPOINTS.out, Uint8Array.from(bytes))
          .then(({ status, bytesWritten }) => ({ status, bytes: bytes.subarray(0, bytesWritten) })),
        timeoutMs,
      ),
    clearStall: (direction) => device.clearHalt(direction, ENDPOINTS[direction]),
    cancel() {
      released = device.releaseInterface(INTERFACE).catch(() => undefined);
      stopWaiting = systemClock.after(CANCEL_MS, () => {
        for (const end of [...waiting]) end({ status: "failed", bytes: NOTHING });
      });
    },
    async release() {
      stopWaiting?.();
      await released;
      await device.close().catch(() => undefined);
    },
  };
}

export async function claim(device: WebUsbDevice): Promise<Claim> {
  if (device.opened) throw inUse(PLACE);
  let step: "open" | "claim" = "open";
  try {
    await device.open();
    if (!device.configuration) await device.selectConfiguration(CONFIGURATION);
    step = "claim";
    await device.claimInterface(INTERFACE);
    return claimOn(device);
  } catch (cause) {
    await device.close().catch(() => undefined);
    throw explain(cause, step);
  }
}
