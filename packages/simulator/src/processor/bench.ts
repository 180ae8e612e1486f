import { ConfigInterpreter, type ConfigSnapshot } from "@dppkit/config-dsl/device";
import { EthernetSocket } from "../device/ethernet-socket";
import { type PulseHeights, pulseHeightsOf } from "../physics/sources";
import { Random } from "../random";
import { Beam } from "./beam";
import { Flash } from "./flash";
import { Inputs } from "./inputs";
import { factoryConfiguration } from "./models";
import type { Specification } from "./options";
import { STALE_PRESETS } from "./quirks";
import { Supplies } from "./supplies";
import type { I2cChip } from "./types";

/** The hardware and what is wired to it: all that a power cycle leaves as it is. */
export interface Bench {
  readonly spec: Specification;
  readonly random: Readonly<Record<"events" | "scope", Random>>;
  readonly flash: Flash;
  readonly socket: EthernetSocket;
  readonly supplies: Supplies;
  readonly inputs: Inputs;
  readonly beam: Beam;
  readonly i2cChips: Map<number, I2cChip>;
  source: PulseHeights;
  rateCps: number;
}

function factorySnapshot(spec: Specification): ConfigSnapshot {
  const interpreter = new ConfigInterpreter(spec);
  interpreter.execute(factoryConfiguration(spec.model, spec.hardware, spec.storedGain));
  if (spec.quirks.stalePreset) interpreter.execute(STALE_PRESETS[spec.quirks.stalePreset]);
  return interpreter.snapshot();
}

export function benchOf(spec: Specification): Bench {
  return {
    spec,
    random: { events: new Random(spec.seed, "events"), scope: new Random(spec.seed, "scope") },
    flash: new Flash(
      spec,
      new Random(spec.seed, "flash"),
      spec.configured ? factorySnapshot(spec) : undefined,
    ),
    socket: new EthernetSocket(spec.clock),
    supplies: new Supplies(spec.quirks),
    inputs: new Inputs(spec.model),
    beam: new Beam(),
    i2cChips: new Map(),
    source: pulseHeightsOf(spec.source),
    rateCps: spec.rateCps,
  };
}
