import type { FaultRecord, TubeCondition } from "@dppkit/protocol";

/** An obstacle is a present state, which keeps the tube off. A trip is the trace of a past one. */
const CONDITIONS: Record<
  TubeCondition,
  { kind: "normal" | "obstacle" | "trip"; words: string; advice?: string }
> = {
  ok: { kind: "normal", words: "the interlock is closed, and there is no fault" },
  warmupComplete: { kind: "normal", words: "a warm-up has finished" },
  interlockOpen: {
    kind: "obstacle",
    words: "the interlock is open",
    advice: "Close the enclosure and check the interlock circuit.",
  },
  interlockShorted: {
    kind: "obstacle",
    words: "the interlock is shorted",
    advice: "Check the interlock's wiring and its load.",
  },
  supplyTooLow: {
    kind: "obstacle",
    words: "the supply voltage is too low",
    advice: "Check the power supply.",
  },
  supplyTooHigh: {
    kind: "obstacle",
    words: "the supply voltage is too high",
    advice: "Check the power supply.",
  },
  unknown: {
    kind: "obstacle",
    words: "the tube reports a state that is not documented",
    advice: "Turn its power off and on.",
  },
  voltageTooLow: { kind: "trip", words: "the tube voltage fell below its setting" },
  voltageTooHigh: { kind: "trip", words: "the tube voltage rose above its setting" },
  currentTooLow: { kind: "trip", words: "the tube current fell below its setting" },
  currentTooHigh: { kind: "trip", words: "the tube current rose above its setting" },
  disconnected: { kind: "trip", words: "the data cable was disconnected", advice: "Check the cable." },
  noCommunication: {
    kind: "trip",
    words: "the host stopped polling",
    advice: "Check the connection, and that nothing blocks the program.",
  },
};

/** A status's `condition` or `previousFault` in plain words, such as "the interlock is open". */
export function describeCondition(condition: TubeCondition): string {
  return CONDITIONS[condition].words;
}

/** The words, and what to do about it. */
export function explainCondition(condition: TubeCondition): string {
  const { words, advice = "Check the tube's cable, and warm it up before trying again." } =
    CONDITIONS[condition];
  return `${words}. ${advice}`;
}

export function isFault(condition: TubeCondition): boolean {
  return CONDITIONS[condition].kind !== "normal";
}

export function isObstacle(condition: TubeCondition): boolean {
  return CONDITIONS[condition].kind === "obstacle";
}

/** Memory that has never been written holds all ones, which read as an unknown fault at 256 kV. */
export function isBlank({ status, voltageSettingKv }: FaultRecord): boolean {
  return status.condition === "unknown" && voltageSettingKv > 255;
}
