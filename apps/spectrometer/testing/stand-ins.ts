// Runs in the page before its own script, and plugs a simulated detector into both of the browser's ways.
import { simulateDetector } from "@dppkit/simulator";
import { standInSerial, standInUsb } from "../../../tooling/testing/web-devices";

const device = simulateDetector({ serialNumber: 35908 });
Object.defineProperties(navigator, {
  usb: { value: standInUsb(device, { forgets: true }) },
  serial: { value: standInSerial(device, { forgets: true }) },
});
Object.assign(globalThis, { device });
