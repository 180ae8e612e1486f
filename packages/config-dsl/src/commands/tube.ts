import { group, OFF, ON_OFF, range } from "./declaration";

const models = ["minix2"] as const;
const SETPOINT = {
  words: OFF,
  numbers: range(0, 255.996),
  decimals: 3,
  default: 0,
  models,
  details: "The tube's own table narrows the range. Off or 0 turns the tube off.",
};

/** The Mini-X2's commands, in the order of sending: the overrides decide how the setpoints are checked. */
export const TUBE_COMMANDS = group("Mini-X2 tube", {
  limitOverride: {
    mnemonic: "LIOR",
    summary: "Accept setpoints outside the tube's limits, which can damage it",
    words: ON_OFF,
    default: false,
    models,
  },
  faultOverride: {
    mnemonic: "FAOR",
    summary: "Keep the tube on when its monitors stray from the setpoints",
    words: ON_OFF,
    default: false,
    models,
  },
  beeper: { mnemonic: "VOLU", summary: "Beep while X-rays are on", words: ON_OFF, default: false, models },
  voltageKv: { mnemonic: "HVSE", summary: "Tube voltage", unit: "kV", ...SETPOINT },
  currentUa: { mnemonic: "CUSE", summary: "Tube current", unit: "µA", ...SETPOINT },
});
