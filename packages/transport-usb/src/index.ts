export { usbPlugin } from "./plugin";
export { type UsbOptions, usb } from "./usb";
