import type { TransportPlugin } from "@dppkit/core";
import { type SimulatorPlugin, simulatorPlugin } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { hardwarePlugins } from "@dppkit/transports";
import { readInput } from "./files/input";

/** The simulator, with any spectrum file as its source. */
export function simulatorWithFiles(): SimulatorPlugin {
  return simulatorPlugin({
    loadSource: (path) => readInput(path, (bytes) => readSpectrum(bytes, { fileName: path }).counts),
  });
}

/** Every kind of address that the command line knows. */
export function defaultPlugins(): TransportPlugin[] {
  return [...hardwarePlugins(), simulatorWithFiles()];
}
