import { DppError } from "@dppkit/protocol";

// §3.1: the same for every model.
export const VENDOR_ID = 0x10c4;
export const PRODUCT_ID = 0x842a;
export const CONFIGURATION = 1;
export const INTERFACE = 0;
export const ENDPOINTS = { in: 1, out: 2 } as const;

const UDEV_RULE = `SUBSYSTEM=="usb", ATTR{idVendor}=="${VENDOR_ID.toString(16)}", ATTR{idProduct}=="${PRODUCT_ID.toString(16)}", MODE="0660", GROUP="dialout", TAG+="uaccess"`;

export const ADVICE = {
  NO_PERMISSION: `permission is denied. Put this udev rule in /etc/udev/rules.d/60-dppkit.rules, join the dialout group, and plug the device in again: ${UDEV_RULE}`,
  NO_DRIVER:
    "it does not have the WinUSB driver. Install that from Windows Update, from Amptek's software or with Zadig.",
};

/** How one transfer ended. `bytes` are those that were read, or that the device took. */
export interface Outcome {
  status: "ok" | "stall" | "gone" | "failed";
  bytes: Uint8Array;
  error?: unknown;
}

/** A device that no other program can use until it is released. */
export interface Claim {
  readonly packetBytes: number;
  /** Waits for as long as it takes. The bytes are the caller's to keep. */
  read(mostBytes: number): Promise<Outcome>;
  write(bytes: Uint8Array, timeoutMs: number): Promise<Outcome>;
  clearStall(direction: "in" | "out"): Promise<void>;
  /** Makes every pending transfer end. */
  cancel(): void;
  /** Never rejects. No transfer may be pending. */
  release(): Promise<void>;
}

/** A way to USB: libusb, or a browser's. A device stays the same object while it is plugged in. */
export interface Bus<Device extends object = object> {
  /** The Amptek devices that are plugged in. */
  list(): Promise<Device[]>;
  /** Where a device is, which is all that is known of one that cannot be asked. */
  placeOf(device: Device): string;
  claim(device: Device): Promise<Claim>;
  /** What to do when no device is found. */
  readonly absenceAdvice: string;
}

export function inUse(place: string, cause?: unknown): DppError {
  const message = `The USB device at ${place} is in use by another program, or is already open in this one. Close it there first.`;
  return new DppError("link", "IN_USE", message, { cause });
}

export function cannotOpen(place: string, cause: unknown, code?: keyof typeof ADVICE): DppError {
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, "");
  const advice = code ? ADVICE[code] : `${reason}. Unplug it and plug it in again.`;
  return new DppError("link", code ?? "OPEN_FAILED", `Cannot open the USB device at ${place}: ${advice}`, {
    cause,
  });
}
