import type { RunState, SeriesPosition } from "@dppkit/detector";
import type { SpectrumJson } from "@dppkit/spectrum";
import type { Values } from "../../declarations/fields";
import type { ACQUIRE } from "../../declarations/nodes";
import { Memory } from "../../runtime/memory";
import type { Message, Red, RedNode } from "../../runtime/node-red";

export const TASK_SETTINGS = [
  "timeS",
  "realTimeS",
  "liveTimeS",
  "presetCounts",
  "repeat",
  "gapless",
  "liveIntervalS",
] as const;
export type Settings = Pick<Values<typeof ACQUIRE.fields>, (typeof TASK_SETTINGS)[number]>;

/** Of a message that is longer than this as JSON, only the topic outlasts a deploy. */
const MOST_KEPT_CHARACTERS = 16_384;

/** What a `start` has asked for, and how far it has got. */
export interface Task {
  settings: Settings;
  /** The settings that came from the message, and so do not follow the form. */
  overridden: string[];
  /** What is passed on of that message. */
  msg: Message;
  address?: string;
  /** With `index`, it names each result for ever. */
  series: string;
  index: number;
  /** A tube was on for it, so it is never carried on. */
  isExposure?: boolean;
  isPaused?: boolean;
  run?: RunState;
  /** The spectrum of `run`. */
  held?: SpectrumJson;
  position?: SeriesPosition;
}

/** Frames cannot be paused. For them `isPaused` means that the link has failed, and the device may be counting on. */
export const isPausedRun = ({ isPaused, settings }: Task): boolean => isPaused === true && !settings.gapless;

/** A finished spectrum that may not have reached the nodes that store it. */
export interface Result {
  id: string;
  msg: Message;
  properties: Message;
}

export function keptOf({ payload, req, res, _msgid, ...rest }: Message): Message {
  try {
    const text = JSON.stringify(rest);
    if (text.length <= MOST_KEPT_CHARACTERS) return JSON.parse(text);
  } catch {
    // It has a circle in it.
  }
  return typeof rest.topic === "string" ? { topic: rest.topic } : {};
}

/** All that an acquire node needs after a deploy or a kill. A result and the step past it are stored together. */
export class NodeRecord {
  readonly #memory: Memory<{ task?: Task; results: Result[] }>;
  readonly #node: RedNode;
  #complaint: string | undefined;
  task: Task | undefined;
  results: Result[] = [];

  constructor(RED: Red, node: RedNode) {
    this.#memory = new Memory(RED, "run", node.id);
    this.#node = node;
  }

  async load(): Promise<void> {
    const stored = await this.#memory.read().catch(({ message }: Error) => this.#node.warn(message));
    this.task = stored?.task;
    this.results = stored?.results ?? [];
  }

  /** A disk that fails costs a warning, and not the measurement. */
  async save(): Promise<void> {
    const { task, results } = this;
    try {
      await this.#memory.write(task || results.length > 0 ? { task, results } : undefined);
      this.#complaint = undefined;
    } catch (error) {
      const { message } = error as Error;
      if (message !== this.#complaint)
        this.#node.warn(`${message} The measurement goes on, but may not outlast a deploy.`);
      this.#complaint = message;
    }
  }
}
