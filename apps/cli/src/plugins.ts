import type { TransportPlugin } from "@dppkit/core";
import { type SimulatorPlugin, simulatorPlugin } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { serialPlugin } from "@dppkit/transport-serial";
import { udpPlugin } from "@dppkit/transport-udp";
import { usbPlugin } from "@dppkit/transport-usb";
import { readInput } from "./files/input";

/** The simulator, with any spectrum file as its source. */
export function simulatorWithFiles(): SimulatorPlugin {
  return simulatorPlugin({
    loadSource: (path) => readInput(path, (bytes) => readSpectrum(bytes, { fileName: path }).counts),
  });
}

/** Every kind of address that the command line knows. */
export function defaultPlugins(): TransportPlugin[] {
  return [usbPlugin(), udpPlugin(), serialPlugin(), simulatorWithFiles()];
}
