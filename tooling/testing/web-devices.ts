// Stand-ins for `navigator.usb` and `navigator.serial`, with a simulated device behind each. They keep the rules of
// the two specifications that a transport can trip over, and run in Node and in a page.
import type { SimulatedDevice } from "@dppkit/simulator";
import type { WebSerial, WebSerialPort } from "@dppkit/transport-serial/web";
import type { WebUsb, WebUsbDevice } from "@dppkit/transport-usb/web";
import { BulkEndpoints } from "../rigs/usb/bulk-endpoints";

const failure = (name: string): Promise<never> => Promise.reject(Object.assign(new Error(name), { name }));

/**
 * What is plugged in. A device that comes back is a new object, as in a browser. With `forgets`, it must also be
 * chosen again, as one without a USB serial number must.
 */
function socketFor<T>(
  simulated: SimulatedDevice,
  forgets: boolean,
  make: (onGone: () => void) => T,
): { list(): Promise<T[]>; choose(): Promise<T> } {
  let present: T | undefined;
  let isAllowed = true;
  const list = async (): Promise<T[]> => {
    if (!simulated.plugged || !isAllowed) return [];
    present ??= make(() => {
      present = undefined;
      isAllowed = !forgets;
    });
    return [present];
  };
  const choose = async (): Promise<T> => {
    isAllowed ||= simulated.plugged;
    return (await list())[0] ?? failure("NotFoundError");
  };
  return { list, choose };
}

export function standInUsb(
  simulated: SimulatedDevice,
  { forgets = false, ...refusals }: { open?: string; claim?: string; forgets?: boolean } = {},
): WebUsb {
  const { list, choose } = socketFor(simulated, forgets, (onGone): WebUsbDevice => {
    let [isGone, isClaimed, opened] = [false, false, false];
    const reads = new Set<() => void>();
    const abortReads = (): void => {
      for (const cancel of [...reads]) cancel();
    };
    const endpoints = new BulkEndpoints(simulated, () => {
      isGone = true;
      onGone();
      abortReads();
    });
    const unusable = (): Promise<never> | undefined =>
      isGone ? failure("NotFoundError") : isClaimed ? undefined : failure("InvalidStateError");
    const release = async (): Promise<void> => {
      isClaimed = false;
      abortReads();
    };
    return {
      vendorId: 0x10c4,
      productId: 0x842a,
      get opened() {
        return opened;
      },
      async open() {
        if (refusals.open) await failure(refusals.open);
        opened = true;
      },
      async close() {
        opened = false;
        await release();
      },
      selectConfiguration: async () => undefined,
      async claimInterface() {
        if (refusals.claim) await failure(refusals.claim);
        isClaimed = true;
      },
      releaseInterface: release,
      async clearHalt(direction) {
        endpoints.stalled[direction] = false;
      },
      transferOut: async (_, data) =>
        unusable() ??
        (endpoints.write(data)
          ? { status: "ok", bytesWritten: data.length }
          : { status: "stall", bytesWritten: 0 }),
      transferIn: (_, length) =>
        unusable() ??
        new Promise((resolve) => {
          let cancel = (): void => undefined;
          const abort = (): void => cancel();
          reads.add(abort);
          cancel = endpoints.read(length, (status, bytes) => {
            reads.delete(abort);
            const data = new DataView(Uint8Array.from(bytes).buffer);
            resolve(
              status === "cancelled" ? failure(isGone ? "NotFoundError" : "AbortError") : { status, data },
            );
          });
        }),
    };
  });
  return { getDevices: list, requestDevice: choose };
}

/** `noise` ends the port's stream as a framing error does. */
export function standInSerial(
  simulated: SimulatedDevice,
  { forgets = false } = {},
): WebSerial & { noise(): void } {
  let incoming: ReadableStreamDefaultController<Uint8Array> | undefined;
  let readable: ReadableStream<Uint8Array> | null = null;
  const spoil = (name: string): void => {
    incoming?.error(Object.assign(new Error(name), { name }));
    [incoming, readable] = [undefined, null];
  };
  const { list, choose } = socketFor(simulated, forgets, (onGone): WebSerialPort => {
    let writable: WritableStream<Uint8Array> | null = null;
    let isGone = false;
    const onDisconnect = (): void => {
      isGone = true;
      onGone();
      spoil("NetworkError");
    };
    const line = simulated.attach({
      serial: true,
      send: (bytes) => incoming?.enqueue(bytes.slice()),
      onDisconnect,
    });
    return {
      get readable() {
        if (isGone || !writable) return null;
        readable ??= new ReadableStream({
          start(controller) {
            incoming = controller;
          },
          cancel() {
            incoming = undefined;
          },
        });
        return readable;
      },
      get writable() {
        return writable;
      },
      getInfo: () => ({ usbVendorId: 0x403, usbProductId: 0x6001 }),
      async open() {
        if (writable || isGone) await failure("InvalidStateError");
        writable = new WritableStream({
          write: (bytes) => (isGone ? failure("NetworkError") : line.receive(bytes)),
        });
      },
      async close() {
        if (readable?.locked || writable?.locked) await failure("TypeError");
        [readable, writable] = [null, null];
      },
    };
  });
  return { getPorts: list, requestPort: choose, noise: () => spoil("FramingError") };
}
