import type { Red, RedNode, Status } from "./node-red";

const LONGEST_TEXT = 48;

/** A node's status dot: trouble with its device first, then what it did last, then that it is connected. */
export class Indicator {
  readonly #RED: Red;
  readonly #node: RedNode;
  #trouble: Status | undefined;
  #activity: Status | undefined;
  #idle: Status | undefined;
  #shown = "";

  constructor(RED: Red, node: RedNode) {
    this.#RED = RED;
    this.#node = node;
  }

  /** `key` names a text under `dot` in the locale. */
  show(fill: Status["fill"], key: string, values?: Record<string, unknown>): void {
    this.#activity = { fill, shape: "dot", text: this.#text(key, values) };
    this.#update();
  }

  /** Whether the last thing that the node did was to fail. */
  get failing(): boolean {
    return this.#activity?.shape === "ring";
  }

  fail(error: unknown): void {
    const [sentence = ""] = (error instanceof Error ? error.message : String(error)).split(/[.:]\s|\.$/);
    const text = sentence.length > LONGEST_TEXT ? `${sentence.slice(0, LONGEST_TEXT - 1)}…` : sentence;
    this.#activity = { fill: "red", shape: "ring", text };
    this.#update();
  }

  connected(device: string): void {
    this.#trouble = undefined;
    if (this.failing) this.#activity = undefined;
    this.#idle = { fill: "green", shape: "dot", text: device };
    this.#update();
  }

  lent(): void {
    this.#idle = { fill: "blue", shape: "ring", text: this.#text("lent") };
    this.#update();
  }

  disconnected(state: "connecting" | "offline"): void {
    this.#trouble = { fill: state === "offline" ? "red" : "yellow", shape: "ring", text: this.#text(state) };
    this.#update();
  }

  #text(key: string, values?: Record<string, unknown>): string {
    return this.#RED._(`dot.${key}`, values);
  }

  #update(): void {
    const status = this.#trouble ?? this.#activity ?? this.#idle ?? {};
    // Each change is a message to every open editor and to every Status node.
    if (JSON.stringify(status) === this.#shown) return;
    this.#shown = JSON.stringify(status);
    this.#node.status(status);
  }
}
