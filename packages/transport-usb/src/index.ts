export type { UsbOptions } from "./choice";
export { usbPlugin } from "./plugin";
export { usb } from "./usb";
