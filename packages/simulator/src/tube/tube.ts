import { TUBE_FAULTS } from "@dppkit/protocol";
import { checkChoice, checkInteger, checkNumber, invalidArgument } from "../check";
import { Device, deviceOptions } from "../device/device";
import type { SimulatedDetector } from "../processor/types";
import type { Controller } from "./controller";
import { TubeFirmware } from "./firmware";
import type {
  AskedSetting,
  OffForm,
  Setpoints,
  SimulatedTube,
  TubeFault,
  TubePeriod,
  TubeSimulationOptions,
} from "./types";
import { factoryTables, TUBE_VARIANTS } from "./variants";

/** The current at which a detector counts at its own rate. */
const RATED_CURRENT_UA = 20;

class Tube extends Device implements SimulatedTube {
  readonly #firmware: TubeFirmware;

  constructor(firmware: TubeFirmware, options: TubeSimulationOptions) {
    super(firmware, options);
    this.#firmware = firmware;
  }

  get on(): boolean {
    return this.#present.on;
  }

  get setpoints(): Setpoints {
    return { ...this.#present.setpoints };
  }

  get periods(): readonly TubePeriod[] {
    return this.#present.periods;
  }

  get asked(): readonly AskedSetting[] {
    return this.#firmware.commands.asked;
  }

  get peakPowerW(): number {
    const { output, timeMs } = this.#present;
    return output.peakPowerW(timeMs);
  }

  setInterlock(state: Controller["interlock"]): void {
    this.#present.interlock = checkChoice("The interlock", state, ["closed", "open", "shorted"]);
    this.#firmware.catchUp();
  }

  setInterlockCurrentMa(currentMa: number): void {
    this.#present.interlockCurrentMa = checkNumber("currentMa", currentMa, 0, 50);
  }

  setSupplyV(supplyV: number): void {
    this.#present.supplyV = checkNumber("supplyV", supplyV, 0);
    this.#firmware.catchUp();
  }

  irradiate(detector: SimulatedDetector): void {
    if (detector.clock !== this.clock) throw invalidArgument("A tube and its detector need the same clock.");
    this.#present.addBeam((currentUa, atMs) => detector.setBeam(currentUa / RATED_CURRENT_UA, atMs));
  }

  setOutputError({ voltage = 0, current = 0 }: { voltage?: number; current?: number }): void {
    this.#present.setError({
      voltage: checkNumber("voltage", voltage, -1, 1),
      current: checkNumber("current", current, -1, 1),
    });
  }

  trip(fault: TubeFault): void {
    this.#present.trip(checkChoice("A tube's fault", fault, TUBE_FAULTS));
  }

  setOffForms(forms: readonly OffForm[], { silently = false } = {}): void {
    const checked = forms.map((form) =>
      checkChoice("A form of off", form, ["voltageOff", "currentOff", "zero"]),
    );
    this.#firmware.commands.off = { forms: checked, silently };
  }

  /** §4.2.3: the controller notices a pulled cable. For a link that just falls silent, lose its requests. */
  override unplug(): void {
    this.trip("disconnected");
    super.unplug();
  }

  /** The controller, brought up to the clock's time. */
  get #present(): Controller {
    this.#firmware.catchUp();
    return this.#firmware.controller;
  }
}

/** A simulated Mini-X2. Where the guide leaves its behaviour open, it does what is hardest on the host. */
export function simulateTube(options: TubeSimulationOptions = {}): SimulatedTube {
  const { variant = "50kV10W", serialNumber = 2001, lastOn } = options;
  if (
    lastOn !== undefined &&
    !(lastOn instanceof Date && lastOn.getFullYear() >= 2000 && lastOn.getFullYear() <= 2255)
  )
    throw invalidArgument(`lastOn must be a Date in the years 2000 to 2255, not ${lastOn}.`);
  const firmware = new TubeFirmware(
    deviceOptions(options).clock,
    factoryTables(checkChoice("variant", variant, TUBE_VARIANTS)),
    checkInteger("serialNumber", serialNumber, 1, 2 ** 31 - 1),
    { ...options, beeperBit: checkChoice("beeperBit", options.beeperBit ?? "guide", ["guide", "vendor"]) },
  );
  return new Tube(firmware, options);
}
