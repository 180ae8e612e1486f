import { DppError } from "@dppkit/protocol";
import type { Device, Endpoint } from "usb";
import { ERRNO, errnoOf, PRODUCT_ID, placeOf, VENDOR_ID } from "./libusb";

// §3.1
const CONFIGURATION = 1;
const INTERFACE = 0;
const IN_ENDPOINT = 0x81;
const OUT_ENDPOINT = 0x02;

const UDEV_RULE = `SUBSYSTEM=="usb", ATTR{idVendor}=="${VENDOR_ID.toString(16)}", ATTR{idProduct}=="${PRODUCT_ID.toString(16)}", MODE="0660", GROUP="dialout", TAG+="uaccess"`;

/** A device that no other program can use until it is released. */
export interface Claim {
  input: Endpoint;
  output: Endpoint;
  /** Never rejects. No transfer may be pending. */
  release(): Promise<void>;
}

function inUse(device: Device, cause?: unknown): DppError {
  const message = `The USB device at ${placeOf(device)} is in use by another program, or is already open in this one. Close it there first.`;
  return new DppError("link", "IN_USE", message, { cause });
}

function explain(device: Device, cause: unknown): DppError {
  const errno = errnoOf(cause);
  const failure = (code: string, advice: string): DppError =>
    new DppError("link", code, `Cannot open the USB device at ${placeOf(device)}: ${advice}`, { cause });
  if (errno === ERRNO.access && process.platform === "linux") {
    return failure(
      "NO_PERMISSION",
      `permission is denied. Put this udev rule in /etc/udev/rules.d/60-dppkit.rules, join the dialout group, and plug the device in again: ${UDEV_RULE}`,
    );
  }
  // Windows and macOS deny access to a device that is open elsewhere.
  if (errno === ERRNO.access || errno === ERRNO.busy) return inUse(device, cause);
  if ((errno === ERRNO.notSupported || errno === ERRNO.notFound) && process.platform === "win32") {
    return failure(
      "NO_DRIVER",
      "it does not have the WinUSB driver. Install that from Windows Update, from Amptek's software or with Zadig.",
    );
  }
  const reason = cause instanceof Error ? cause.message : String(cause);
  return failure("OPEN_FAILED", `${reason}. Unplug it and plug it in again.`);
}

/** An unplugged device fails to close, and nothing is left to be done about it. */
function closeQuietly(device: Device): void {
  try {
    device.close();
  } catch {}
}

export async function claim(device: Device): Promise<Claim> {
  // A process has one handle for each device, so libusb would let a second claim through.
  if (device.interfaces) throw inUse(device);
  try {
    device.open();
    // Setting the configuration can fail harmlessly under WinUSB. If it mattered, the claim fails.
    if (!device.configDescriptor)
      await new Promise((resolve) => device.setConfiguration(CONFIGURATION, resolve));
    const face = device.interface(INTERFACE);
    // Another program's claim does not count as a kernel driver, so this takes the device from none.
    if (process.platform === "linux" && face.isKernelDriverActive()) face.detachKernelDriver();
    const input = face.endpoint(IN_ENDPOINT);
    const output = face.endpoint(OUT_ENDPOINT);
    if (!input || !output) throw new Error("it lacks the endpoints of an Amptek device");
    face.claim();
    return {
      input,
      output,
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
