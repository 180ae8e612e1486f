import type { DetectorConfig } from "@dppkit/config-dsl";
import type { DetectorModel } from "@dppkit/protocol";
import type { InputLine } from "../physics/events";

export const INPUT_LINES = ["aux1", "aux2"] as const;

interface Line {
  high: boolean;
  /** Short pulses, of which `sent` have come. */
  train?: { startMs: number; periodMs: number; sent: number };
}

/** The logic inputs, as the world drives them. They outlast a power cycle. */
export class Inputs {
  readonly #model: DetectorModel;
  readonly lines: Record<InputLine, Line>;

  constructor(model: DetectorModel) {
    this.#model = model;
    // §5.1.21: an MCA8000D pulls its inputs up, and the others pull theirs down.
    const high = model === "mca8000d";
    this.lines = { aux1: { high }, aux2: { high } };
  }

  /** §5.1.9, §5.1.10: a model with connectors hears a line only once it is routed there. */
  isRouted(line: InputLine, { connector1, connector2 }: DetectorConfig): boolean {
    return line === "aux1" ? (connector1 ?? "auxIn1") === "auxIn1" : (connector2 ?? "auxIn2") === "auxIn2";
  }

  /** Whether the gate is holding events back (§5.1.10, §5.1.21). */
  gates({ gate = "off", connector2 }: DetectorConfig): boolean {
    if (connector2 === (this.lines.aux2.high ? "gateHigh" : "gateLow")) return true;
    if (gate === "off") return false;
    const atLevel = this.lines.aux1.high === (gate === "high");
    return this.#model === "mca8000d" ? !atLevel : atLevel;
  }

  /** Whether an MCA8000D's second input is rejecting events (§5.1.52). */
  vetoes({ pileUpRejection }: DetectorConfig): boolean {
    return pileUpRejection === (this.lines.aux2.high ? "low" : "high");
  }

  nextPulseMs(line: InputLine): number {
    const { train } = this.lines[line];
    return train ? train.startMs + (train.sent + 1) * train.periodMs : Infinity;
  }

  /** The pulses of a line's train that have come by this time and were not taken before. */
  takePulses(line: InputLine, timeMs: number): { count: number; lastMs: number } | undefined {
    const { train } = this.lines[line];
    if (!train || this.nextPulseMs(line) > timeMs) return undefined;
    const count = Math.max(1, Math.floor((timeMs - train.startMs) / train.periodMs) - train.sent);
    train.sent += count;
    return { count, lastMs: train.startMs + train.sent * train.periodMs };
  }
}
