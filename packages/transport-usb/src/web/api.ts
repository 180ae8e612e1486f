/** What dppkit uses of WebUSB's `USBDevice`. */
export interface WebUsbDevice {
  readonly vendorId: number;
  readonly productId: number;
  readonly opened: boolean;
  readonly configuration?: unknown;
  open(): Promise<void>;
  close(): Promise<void>;
  selectConfiguration(value: number): Promise<void>;
  claimInterface(number: number): Promise<void>;
  releaseInterface(number: number): Promise<void>;
  clearHalt(direction: "in" | "out", endpoint: number): Promise<void>;
  transferIn(endpoint: number, length: number): Promise<{ status?: string; data?: DataView }>;
  transferOut(
    endpoint: number,
    data: Uint8Array<ArrayBuffer>,
  ): Promise<{ status?: string; bytesWritten: number }>;
}

/** What dppkit uses of `navigator.usb`. */
export interface WebUsb {
  getDevices(): Promise<WebUsbDevice[]>;
  requestDevice(options: { filters: { vendorId: number; productId: number }[] }): Promise<WebUsbDevice>;
}
