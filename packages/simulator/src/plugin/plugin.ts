import { type Clock, type DeviceKind, systemClock, type Transport, type TransportPlugin } from "@dppkit/core";
import { isDppError, type Model } from "@dppkit/protocol";
import { checkChoice, checkNumber, invalidArgument } from "../check";
import { fastClock } from "../clock/fast-clock";
import type { SimulatedDevice } from "../device/types";
import type { SimulatedDetector } from "../processor/types";
import type { SimulatedTube } from "../tube/types";
import { invalidAddress, parseAddress, typedValue, USAGE } from "./address";
import { type Served, type SourceLoader, serveDetector } from "./detector-address";
import { serveTube } from "./tube-address";

const MAX_SPEED = 1_000_000;

/** What the devices of one plugin share. */
export interface SimulatorPluginOptions {
  /** Reads the file that `source=FILE` names. Without it, only the built-in sources can be named. */
  loadSource?: SourceLoader;
  /** The default is real time. */
  clock?: Clock;
  /** Whether a detector whose address does not say is paired with the tube. The default is `true`. */
  paired?: boolean;
}

/**
 * Serves `sim:` addresses. Each address stands for one device, for as long as the plugin lives. Once it has
 * a tube, the paired detectors of the same speed count only while that first tube is on.
 */
export interface SimulatorPlugin extends TransportPlugin {
  /** The pulse processor at an address, for its faults, inputs and ground truth. */
  detector(address: string): SimulatedDetector;
  /** The X-ray tube at an address. */
  tube(address: string): SimulatedTube;
}

/** The plugin for `sim:`, `sim:px5?rate=50000&source=FILE.mca` and the like. */
export function simulatorPlugin({
  loadSource,
  clock = systemClock,
  paired = true,
}: SimulatorPluginOptions = {}): SimulatorPlugin {
  const detectors = new Map<string, Served<SimulatedDetector>>();
  const tubes = new Map<string, SimulatedTube>();
  const awaitingTube = new Set<SimulatedDetector>();
  /** Devices of one speed share a clock, so that one can act on another. */
  const clocks = new Map<number, Clock>([[1, clock]]);

  const clockFor = (speedText = "1"): Clock => {
    const speed = checkNumber("speed", typedValue(speedText) as number, 1, MAX_SPEED);
    const found = clocks.get(speed) ?? fastClock(speed, clock);
    clocks.set(speed, found);
    return found;
  };

  const pair = (): void => {
    for (const device of awaitingTube) {
      const tube = [...tubes.values()].find(({ clock }) => clock === device.clock);
      if (!tube) continue;
      tube.irradiate(device);
      awaitingTube.delete(device);
    }
  };

  const tubeAt = (model: Model, options: Map<string, string>): Served<SimulatedTube> => {
    if (model !== "minix2") throw invalidArgument("that is a pulse processor. The X-ray tube is sim:minix2.");
    const key = JSON.stringify([...options]);
    const device = tubes.get(key) ?? serveTube(options, clockFor(options.get("speed")));
    tubes.set(key, device);
    pair();
    return { device };
  };

  const detectorAt = (model: Model, options: Map<string, string>): Served<SimulatedDetector> => {
    if (model === "minix2") throw invalidArgument("the Mini-X2 is an X-ray tube. Name a pulse processor.");
    const key = JSON.stringify([model, ...options]);
    const known = detectors.get(key);
    if (known) return known;
    const wantsTube = checkChoice("paired", typedValue(options.get("paired") ?? String(paired)), [
      true,
      false,
    ]);
    const served = serveDetector(model, options, { clock: clockFor(options.get("speed")), loadSource });
    detectors.set(key, served);
    if (wantsTube) awaitingTube.add(served.device);
    pair();
    return served;
  };

  /** Finds what an address stands for, and blames the address for any value that is refused. */
  const at = <Found>(
    address: string,
    find: (model: Model, options: Map<string, string>) => Found,
    kind?: DeviceKind,
  ): Found => {
    const { model = kind === "tube" ? "minix2" : "dp5", options } = parseAddress(address);
    try {
      return find(model, options);
    } catch (error) {
      throw isDppError(error) ? invalidAddress(address, error.message, error) : error;
    }
  };

  return {
    scheme: "sim",
    usage: USAGE,
    detector: (address) => at(address, detectorAt).device,
    tube: (address) => at(address, tubeAt, "tube").device,
    resolve(address, { kind } = {}): Transport {
      const { device, prepare } = at<Served<SimulatedDevice>>(
        address,
        (model, options) => (model === "minix2" ? tubeAt : detectorAt)(model, options),
        kind,
      );
      const transport = device.transport();
      return {
        ...transport,
        address,
        async open(options) {
          await prepare?.();
          return transport.open(options);
        },
      };
    },
  };
}
