import type { DppError } from "@dppkit/protocol";
import type { Device, Endpoint, Transfer } from "usb";
import {
  type Bus,
  type Claim,
  CONFIGURATION,
  cannotOpen,
  ENDPOINTS,
  INTERFACE,
  inUse,
  type Outcome,
} from "./bus";
import { ERRNO, errnoOf, listDevices, placeOf } from "./libusb";

/** In an endpoint's address, the bit that says that it sends to the host. */
const TO_HOST = 0x80;
const NO_TIMEOUT = 0;

function explain(device: Device, cause: unknown): DppError {
  const [errno, place] = [errnoOf(cause), placeOf(device)];
  if (errno === ERRNO.access && process.platform === "linux")
    return cannotOpen(place, cause, "NO_PERMISSION");
  // Windows and macOS deny access to a device that is open elsewhere.
  if (errno === ERRNO.access || errno === ERRNO.busy) return inUse(place, cause);
  const lacksDriver =
    (errno === ERRNO.notSupported || errno === ERRNO.notFound) && process.platform === "win32";
  return cannotOpen(place, cause, lacksDriver ? "NO_DRIVER" : undefined);
}

function statusOf(error: unknown): Outcome["status"] {
  if (!error) return "ok";
  if (errnoOf(error) === ERRNO.transferStall) return "stall";
  return errnoOf(error) === ERRNO.transferNoDevice ? "gone" : "failed";
}

function transfersOn(endpoints: Record<"in" | "out", Endpoint>): Omit<Claim, "release"> {
  const pending = new Set<Transfer>();
  let readBuffer = Buffer.alloc(0);
  /** Rejects if the transfer cannot even begin. */
  const run = (endpoint: Endpoint, buffer: Buffer, timeoutMs: number): Promise<Outcome> =>
    new Promise((resolve) => {
      const transfer = endpoint.makeTransfer(timeoutMs, (error, _buffer, length) => {
        pending.delete(transfer);
        resolve({ status: statusOf(error), bytes: new Uint8Array(buffer.subarray(0, length)), error });
      });
      transfer.submit(buffer);
      pending.add(transfer);
    });
  return {
    packetBytes: endpoints.out.descriptor.wMaxPacketSize,
    read(mostBytes) {
      if (readBuffer.length !== mostBytes) readBuffer = Buffer.alloc(mostBytes);
      return run(endpoints.in, readBuffer, NO_TIMEOUT);
    },
    write: (bytes, timeoutMs) => run(endpoints.out, Buffer.from(bytes), timeoutMs),
    clearStall: (direction) =>
      new Promise((resolve, reject) =>
        endpoints[direction].clearHalt((error) => (error ? reject(error) : resolve())),
      ),
    cancel() {
      for (const transfer of [...pending]) {
        try {
          transfer.cancel();
        } catch {
          // The device is gone, which ends its transfers too.
        }
      }
    },
  };
}

/** An unplugged device fails to close, and nothing is left to be done about it. */
function closeQuietly(device: Device): void {
  try {
    device.close();
  } catch {}
}

async function claim(device: Device): Promise<Claim> {
  // A process has one handle for each device, so libusb would let a second claim through.
  if (device.interfaces) throw inUse(placeOf(device));
  try {
    device.open();
    // Setting the configuration can fail harmlessly under WinUSB. If it mattered, the claim fails.
    if (!device.configDescriptor)
      await new Promise((resolve) => device.setConfiguration(CONFIGURATION, resolve));
    const face = device.interface(INTERFACE);
    // Another program's claim does not count as a kernel driver, so this takes the device from none.
    if (process.platform === "linux" && face.isKernelDriverActive()) face.detachKernelDriver();
    const input = face.endpoint(TO_HOST | ENDPOINTS.in);
    const output = face.endpoint(ENDPOINTS.out);
    if (!input || !output) throw new Error("it lacks the endpoints of an Amptek device");
    face.claim();
    return {
      ...transfersOn({ in: input, out: output }),
      async release() {
        await new Promise((resolve) => face.release(resolve)).catch(() => undefined);
        closeQuietly(device);
      },
    };
  } catch (error) {
    closeQuietly(device);
    throw explain(device, error);
  }
}

export const LIBUSB: Bus<Device> = {
  list: listDevices,
  placeOf,
  claim,
  absenceAdvice: "Check its power and cable.",
};
