// Ties an exposure to the nodes that count it, by the wires and the messages that a flow has anyway.
import { DppError, isDppError, withSignals } from "@dppkit/core";
import type { Detector } from "@dppkit/detector";
import type { CountingPlan, Exposure, Tube } from "@dppkit/minix";
import { TUBE, typeOf } from "../../declarations/nodes";
import type { DeviceHandle } from "../../device/handle";
import type { Message, Red, RedNode } from "../../runtime/node-red";
import { reachedFrom } from "./wiring";

/** How long the beam waits for another measurement after the last one. */
const IDLE_S = 30;

interface Counter {
  device: DeviceHandle<"detector">;
  /** The node hands its detector's port to another thread, where an exposure cannot watch it. */
  lends: boolean;
}

const counters = new Map<string, Counter>();
const beams = new Set<CountedBeam>();

/** Makes a node known as one that counts, until it closes. */
export function registerCounter(
  { node, device, closing }: { node: RedNode; device: DeviceHandle<"detector">; closing: AbortSignal },
  { lends = false } = {},
): void {
  const counter = { device, lends };
  counters.set(node.id, counter);
  closing.addEventListener("abort", () => counters.get(node.id) === counter && counters.delete(node.id));
}

/** The counting nodes that a tube node's first output leads to. */
export function countersAfter(RED: Red, node: RedNode): string[] {
  const ends = ({ id, type }: RedNode): boolean => counters.has(id) || type === typeOf(TUBE);
  return [...reachedFrom(RED, node, TUBE.outputs.indexOf("on"), ends)].filter((id) => counters.has(id));
}

/**
 * Throws unless one of these nodes' detectors answers: a flow can choose among several. If there is only one, and it
 * can be watched from the start, this gives it.
 */
export async function answeringDetector(ids: string[], signal: AbortSignal): Promise<Detector | undefined> {
  const wired = ids.flatMap((id) => counters.get(id) ?? []);
  if (wired.length === 0) return undefined;
  const answer = async ({ device }: Counter): Promise<Detector> => {
    const detector = await device.get(signal);
    await detector.status({ signal });
    return detector;
  };
  try {
    const detector = await Promise.any(wired.map(answer));
    const connections = await Promise.all(
      wired.map(({ device }) => device.connection().catch(() => undefined)),
    );
    return new Set(connections).size === 1 && !wired.some(({ lends }) => lends) ? detector : undefined;
  } catch (error) {
    signal.throwIfAborted();
    const [cause] = (error as AggregateError).errors;
    const message = `The tube stays off, because the detector does not answer. ${cause.message}`;
    throw new DppError("link", "DETECTOR_SILENT", message, { cause });
  }
}

/** Whether an exposure has ended because it could wait for its measurement no longer. */
export function isGivingUp(reason: unknown): boolean {
  return isDppError(reason, "DETECTOR_SILENT") || isDppError(reason, "MAX_TIME");
}

/** An exposure that is on, and the measurements that run under it. */
export class CountedBeam {
  readonly #parts: BeamParts;
  #measuring = 0;
  #cancelIdle: (() => void) | undefined;

  constructor(parts: BeamParts) {
    this.#parts = parts;
    beams.add(this);
    parts.ending.addEventListener("abort", () => {
      beams.delete(this);
      this.#cancelIdle?.();
    });
  }

  /** The beam that a measurement belongs to: its node is wired after the tube's, or one message started both. */
  static over(node: RedNode, { _msgid }: Message): CountedBeam | undefined {
    const all = [...beams];
    return (
      all.find((beam) => _msgid !== undefined && beam.#parts.msgId === _msgid) ??
      all.find((beam) => beam.#parts.counterIds.includes(node.id))
    );
  }

  /** Ends the exposure if this detector falls silent or outlasts its presets. The result ends the watch. */
  watch(detector: Detector, presets: CountingPlan): () => void {
    return this.#parts.exposure.watch(detector, presets);
  }

  /** Runs a measurement. Its failure ends the exposure, and its signal aborts if the exposure gives up on it. */
  async during(signal: AbortSignal, measure: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { ending, end, tube, timed } = this.#parts;
    const givenUp = new AbortController();
    const giveUp = (): void => {
      if (isGivingUp(ending.reason)) givenUp.abort(ending.reason);
    };
    ending.addEventListener("abort", giveUp);
    this.#cancelIdle?.();
    this.#measuring++;
    try {
      await withSignals([signal, givenUp.signal], measure);
    } catch (cause) {
      const message = `The exposure was ended because its measurement failed. ${(cause as Error).message}`;
      if (!signal.aborted) end(new DppError("device", "NOT_COUNTING", message, { cause }));
      throw cause;
    } finally {
      ending.removeEventListener("abort", giveUp);
      const message = `The exposure was ended because nothing had been counted for ${IDLE_S} s. Send "off" when a measurement ends.`;
      if (--this.#measuring === 0 && !timed && !ending.aborted)
        this.#cancelIdle = tube.clock.after(IDLE_S * 1000, () =>
          end(new DppError("usage", "NOT_COUNTING", message)),
        );
    }
  }
}

interface BeamParts {
  tube: Tube;
  exposure: Exposure;
  /** Aborts when the exposure ends. */
  ending: AbortSignal;
  end(reason: Error): void;
  /** The flow has set how long it stays on. */
  timed: boolean;
  msgId: unknown;
  counterIds: string[];
}
