import { BulkEndpoints } from "../../../tooling/rigs/usb/bulk-endpoints";

// From libusb.h.
export const CODES = { access: -3, noDevice: -4, busy: -6, notSupported: -12 };
const TRANSFER = { error: 1, cancelled: 3, stall: 4, noDevice: 5, overflow: 6 };

const failure = (errno) => Object.assign(new Error(`libusb error ${errno}`), { errno });

/** Stands in for the `usb` package. */
export const libusb = { INIT_ERROR: 0, devices: [], getDeviceList: () => [...libusb.devices] };

/** Plugs a simulated device in. It keeps the package's rules: above all, no closing with a transfer pending. */
export function plugIn(simulated, port = libusb.devices.length + 1) {
  const pending = new Set<(errno: number) => void>();
  let gone = false;
  simulated.plug();
  const endpoints = new BulkEndpoints(simulated, () => {
    gone = true;
    libusb.devices = libusb.devices.filter((other) => other !== device);
    for (const fail of [...pending]) fail(TRANSFER.noDevice);
  });

  function transfer(direction, callback) {
    let cancel: (() => void) | undefined;
    let over = false;
    const finish = (errno, bytes = 0) => {
      if (over) return;
      over = true;
      cancel?.();
      setImmediate(() => {
        pending.delete(finish);
        callback(errno ? failure(errno) : undefined, undefined, bytes);
      });
    };
    return {
      cancel: () => finish(TRANSFER.cancelled),
      submit(buffer) {
        if (gone) throw failure(CODES.noDevice);
        if (!device.claimed) throw new Error("The interface is not claimed");
        pending.add(finish);
        if (direction === "out")
          return endpoints.write(buffer) ? finish(0, buffer.length) : finish(TRANSFER.stall);
        if (device.readsFail) return finish(TRANSFER.error);
        cancel = endpoints.read(buffer.length, (status, bytes) => {
          buffer.set(bytes);
          finish(TRANSFER[status], bytes.length);
        });
      },
    };
  }

  const endpoint = (direction) => ({
    descriptor: { wMaxPacketSize: 64 },
    makeTransfer: (_timeout, callback) => transfer(direction, callback),
    clearHalt(callback) {
      endpoints.stalled[direction] = false;
      setImmediate(callback);
    },
  });
  const face = {
    endpoint: (address) => ({ 129: endpoint("in"), 2: endpoint("out") })[address],
    isKernelDriverActive: () => device.kernelDriver,
    detachKernelDriver() {
      device.kernelDriver = false;
    },
    claim() {
      if (device.claimError || device.kernelDriver) throw failure(device.claimError ?? CODES.busy);
      device.claimed = true;
    },
    release(callback) {
      device.claimed = false;
      setImmediate(() => callback(gone ? failure(CODES.noDevice) : undefined));
    },
  };
  const device = {
    deviceDescriptor: { idVendor: 0x10c4, idProduct: 0x842a },
    busNumber: 1,
    portNumbers: [port],
    configDescriptor: {},
    interfaces: undefined,
    interface: () => face,
    setConfiguration(_value, callback) {
      device.configured = true;
      setImmediate(() => callback(failure(CODES.notSupported)));
    },
    open() {
      if (device.openError) throw failure(device.openError);
      device.interfaces = [face];
    },
    close() {
      if (pending.size > 0) throw new Error("Can't close device with a pending request");
      device.interfaces = undefined;
    },
    // What tests look at and change.
    endpoints,
    claimed: false,
    configured: false,
    kernelDriver: false,
    readsFail: false,
    openError: undefined,
    claimError: undefined,
  };
  libusb.devices.push(device);
  return device;
}
