import type { TransportPlugin } from "@dppkit/core";
import { simulatorPlugin } from "@dppkit/simulator";
import type { Spectrum } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { hardwarePlugins } from "@dppkit/transports";
import { resolvePath } from "../files/paths";
import { readParsed } from "../files/read";
import type { Red } from "../runtime/node-red";

/** Every kind of address that the nodes know. */
export function allPlugins(RED: Red): TransportPlugin[] {
  const loadSource = (file: string): Promise<Spectrum> =>
    readParsed(resolvePath(RED, file), (content) => readSpectrum(content, { fileName: file }));
  // One flow's simulated tube must not silence the detectors of the others.
  return [...hardwarePlugins(), simulatorPlugin({ loadSource, paired: false })];
}

/** Whether an address is of a device that lives in Node-RED's own thread. */
export function isSimulated(address: string): boolean {
  return /^sim:/i.test(address);
}
