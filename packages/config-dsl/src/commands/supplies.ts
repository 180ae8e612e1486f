import { type DetectorTarget, isScintillatorModel } from "../target";
import { type Context, group, type Limits, OFF, ON_OFF, range, SHAPERS } from "./declaration";

/** The sign that the HV supply is known to have. The status of a DP5G or TB-5 rarely tells. */
export function supplyPolarity(target: DetectorTarget): "positive" | "negative" | undefined {
  if (!isScintillatorModel(target)) return target.hardware?.hvPolarity;
  return target.hardware?.positiveHvBase ? "positive" : undefined;
}

function lacksSupplyBoard({ model, hardware }: DetectorTarget): string | undefined {
  // On a PX5 the same bit reports the HV jumper.
  if (hardware?.supplyBoard !== false || model === "px5") return undefined;
  return model === "dp5" ? "has no PC5 supply board" : "has no supply board";
}

function highVoltageLimits({ target }: Context): Limits {
  const { model, hardware } = target;
  if (model === "px5" && hardware?.supplyBoard === false) {
    return { numbers: [], when: "while it reports a fault in its HV polarity jumper" };
  }
  const most = model === "dp5x" ? 300 : model === "px5" && hardware?.hpgeOption !== false ? 5000 : 1500;
  const polarity = supplyPolarity(target);
  return {
    numbers: range(polarity === "positive" ? 0 : -most, polarity === "negative" ? 0 : most),
    when: polarity && `whose high-voltage supply has ${polarity} polarity`,
  };
}

function preampLimits({ target: { model, hardware } }: Context): Limits {
  if (model === "px5") {
    if (hardware?.hpgeOption === undefined) return {};
    return hardware.hpgeOption ? { numbers: [], when: "with the HPGe option" } : { without: ["on"] };
  }
  const fittedV = model === "dp5x" ? 5 : hardware?.preampSupplyV;
  return fittedV ? { numbers: [fittedV], when: `with a ${fittedV} V preamplifier supply` } : {};
}

export const SUPPLIES = group("Supplies", {
  highVoltageV: {
    mnemonic: "HVSE",
    summary: "Detector bias, whose sign must be the supply's",
    unit: "V",
    words: OFF,
    numbers: range(-5000, 5000),
    decimals: 0,
    default: "off",
    models: SHAPERS,
    lacks: lacksSupplyBoard,
    limits: highVoltageLimits,
    // Calibrated PX5s report 699 and 701 for 700.
    tolerance: (value) => (Math.abs(value) < 100 ? 0 : 1),
    details: "Up to 1500; 5000 on an HPGe PX5; 300 on a DP5-X. A DP5, DP5G or TB-5 needs its supply board.",
  },
  coolerTemperatureK: {
    mnemonic: "TECS",
    summary: "Temperature that the cooler holds",
    unit: "K",
    words: OFF,
    numbers: range(0, 299),
    decimals: 0,
    default: "off",
    models: ["dp5", "px5", "dp5x"],
    lacks: lacksSupplyBoard,
    details: "A DP5 needs a PC5.",
  },
  preampSupplyV: {
    mnemonic: "PAPS",
    summary: "Preamplifier supply; on takes whichever voltage is fitted",
    unit: "V",
    words: { on: "ON", ...OFF },
    numbers: [5, 8.5],
    decimals: 1,
    default: "off",
    models: ["dp5", "px5", "dp5x"],
    lacks: lacksSupplyBoard,
    limits: preampLimits,
    details:
      "A DP5 needs a PC5, and a voltage must be the one fitted. A PX5 needs a voltage; an HPGe PX5 takes only on and off.",
  },
  suppliesOnAtPowerUp: {
    mnemonic: "BOOT",
    summary: "Turn the supplies on at power-up, as last saved",
    words: ON_OFF,
    models: ["dp5", "dp5x"],
    details: "A reset leaves it as it is.",
  },
});
