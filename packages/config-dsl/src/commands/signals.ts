import { nearestStep, truncated } from "../rounding";
import { firmwareBefore, isScintillatorModel } from "../target";
import { type Context, EDGES, group, type Limits, OFF, ON_OFF, range, SHAPERS } from "./declaration";

const SIGNALS = {
  inputCount: "ICR",
  pileUp: "PILEUP",
  mcsTimebase: "MCSTB",
  pileUpWindow: "ONESH",
  detectorReset: "DETRES",
  mcaEnabled: "MCAEN",
  peakHold: "PEAKH",
  sca8: "SCA8",
  rtdWindow: "RTDOS",
  rtdReject: "RTDREJ",
  veto: "VETO",
  live: "LIVE",
};
const AUX2_SIGNALS = { ...SIGNALS, stream: "STREAM", diagnostic: "DIAG" };

// §5.1.3, §5.1.4: before 6.08.02 each output had a list of its own, which could be given by number.
const EARLY_AUX1 = Object.keys(SIGNALS).slice(0, 8);
const EARLY_AUX2 = [
  "inputCount",
  "diagnostic",
  "peakHold",
  "pileUpWindow",
  "rtdWindow",
  "rtdReject",
  "live",
  "veto",
  "stream",
];

function onlyEarly(early: string[]): Limits {
  const without = Object.keys(AUX2_SIGNALS).filter((signal) => !early.includes(signal));
  return { without, when: "with this firmware" };
}

function aux2Limits({ target }: Context): Limits {
  if (firmwareBefore(target, "6.06.06")) return onlyEarly(EARLY_AUX2.slice(0, 8));
  if (firmwareBefore(target, "6.08.02")) return onlyEarly(EARLY_AUX2);
  if (target.model === "dp5x") return { without: ["stream", "diagnostic"] };
  return target.firmware ? { without: ["diagnostic"] } : {};
}

const WITH_CONNECTORS = ["px5", "dp5g", "tb5"] as const;

export const OUTPUTS = group("Outputs and connectors", {
  auxOut1: {
    mnemonic: "AUO1",
    summary: "Signal on AUX_OUT1, which also triggers the scope",
    words: SIGNALS,
    indexed: EARLY_AUX1,
    default: "inputCount",
    limits: ({ target }) => (firmwareBefore(target, "6.08.02") ? onlyEarly(EARLY_AUX1) : {}),
    details: "The last four need firmware 6.08.02.",
  },
  auxOut2: {
    mnemonic: "AUO2",
    summary: "Signal on AUX_OUT2",
    words: AUX2_SIGNALS,
    indexed: EARLY_AUX2,
    default: "inputCount",
    limits: aux2Limits,
    details:
      "Firmware 6.08.02 adds pileUp, mcsTimebase, detectorReset, mcaEnabled and sca8, and drops diagnostic. Stream needs 6.06.06, and a DP5-X lacks it.",
  },
  aux34Mode: {
    mnemonic: "AU34",
    summary: "Use of AUX3 and AUX4: 1 copies the two outputs, 2 suits a sample changer",
    numbers: range(1, 3),
    default: 1,
    models: WITH_CONNECTORS,
    since: "6.08.04",
    lacks: (target) =>
      isScintillatorModel(target) && firmwareBefore(target, "6.09.03")
        ? "needs firmware 6.09.03 for it"
        : undefined,
    limits: ({ target }) => (firmwareBefore(target, "6.09.03") ? { numbers: range(1, 2) } : {}),
    details: "Mode 3, and the command on a DP5G or TB-5, need firmware 6.09.03.",
  },
  connector1: {
    mnemonic: "CON1",
    summary: "Signal on the AUX1 connector",
    words: { dac: "DAC", auxOut1: "AUXOUT1", auxIn1: "AUXIN1" },
    default: ({ target }) => (target.model === "px5" ? "dac" : "auxIn1"),
    models: WITH_CONNECTORS,
    since: "6.03",
    details: "The default is dac on a PX5, otherwise auxIn1.",
  },
  connector2: {
    mnemonic: "CON2",
    summary: "Signal on the AUX2 connector; a gate rejects events at that level",
    words: { auxOut2: "AUXOUT2", auxIn2: "AUXIN2", gateHigh: "GATEH", gateLow: "GATEL" },
    default: ({ target }) => (target.model === "px5" ? "auxOut2" : "auxIn2"),
    models: WITH_CONNECTORS,
    since: "6.03",
    details: "The default is auxOut2 on a PX5, otherwise auxIn2.",
  },
  dacOutput: {
    mnemonic: "DACO",
    summary: "Signal on the output DAC, which the scope also records",
    words: { off: "OFF", fast: "FAST", shaped: "SHAPED", input: "INPUT", peak: "PEAK", rtdp: "RTDP" },
    indexed: ["fast", "shaped", "input", "peak"],
    numbers: [5, 6, 7, 8],
    default: "off",
    models: SHAPERS,
    details: "The guide does not name signals 5 to 8. Devices report rtdp, which it does not list.",
  },
  dacOffsetMv: {
    mnemonic: "DACF",
    summary: "Offset of the output DAC, or the test pulser's amplitude",
    unit: "mV",
    numbers: range(-500, 499),
    decimals: 0,
    default: 0,
    models: SHAPERS,
    holds: (value) => truncated(nearestStep(value, 1000 / 256, value < 0 ? 128 : 127), 0),
    tolerance: () => 4,
    details: "Steps of about 3.9.",
  },
  testPulser: {
    mnemonic: "TPMO",
    summary: "Test pulses from the DAC, of one height or two",
    words: {
      ...OFF,
      positiveSingle: "+S{NG}",
      positiveDouble: "+D{BL}",
      negativeSingle: "-S{NG}",
      negativeDouble: "-D{BL}",
    },
    default: "off",
    models: SHAPERS,
  },
  speaker: {
    mnemonic: "VOLU",
    summary: "Click at each event",
    words: ON_OFF,
    default: false,
    models: ["px5"],
    since: "6.01",
  },
});

export const SCOPE = group("Scope", {
  scopeTriggerEdge: {
    mnemonic: "SCOE",
    summary: "Edge that triggers the scope",
    words: EDGES,
    default: "rising",
  },
  scopeTriggerPercent: {
    mnemonic: "SCOT",
    summary: "Position of the trigger in the trace",
    unit: "%",
    numbers: [87, 50, 12, -25],
    default: 87,
  },
  scopeGain: { mnemonic: "SCOG", summary: "Magnification of the trace", numbers: [1, 4, 16], default: 1 },
});

const COUNTER_SOURCES = {
  auxIn1: "AUX1",
  auxIn2: "AUX2",
  pileUp: "PILEUP",
  rtdReject: "RTDREJ",
  sca8: "SCA8",
  resetPeriod: "RESPER",
  detectorReset: "DETRES",
  off: "OFF",
};

export const COUNTER = group("General-purpose counter", {
  counterSource: {
    mnemonic: "GPIN",
    summary: "What the counter counts",
    words: COUNTER_SOURCES,
    indexed: Object.keys(COUNTER_SOURCES),
    default: "auxIn1",
    limits: ({ target }) => (firmwareBefore(target, "6.07.05") ? { without: ["resetPeriod"] } : {}),
    details: "The reset period, in milliseconds, needs firmware 6.07.05.",
  },
  counterEdge: { mnemonic: "GPED", summary: "Edge that is counted", words: EDGES, default: "falling" },
  counterUsesGate: {
    mnemonic: "GPGA",
    summary: "Count only while the gate allows",
    words: ON_OFF,
    default: true,
  },
  counterRunsWithMca: {
    mnemonic: "GPME",
    summary: "Count only while the MCA is enabled",
    words: ON_OFF,
    default: true,
  },
  counterClearsWithMca: {
    mnemonic: "GPMC",
    summary: "Clear the counter with the spectrum",
    words: ON_OFF,
    default: true,
  },
});
