import type { ACQUIRE } from "../../declarations/nodes";
import type { Context } from "../../runtime/define";
import { type Deploys, deploysOf } from "../../runtime/deploys";
import type { Message } from "../../runtime/node-red";
import { awaited, keepers } from "../../runtime/receipts";
import { reachedFrom } from "../tube/wiring";
import type { NodeRecord, Result } from "./record";

/** How long a message may take to reach the nodes that store it, and to pass through a flow that has none. */
const [TO_KEEPER_MS, THROUGH_MS] = [1000, 100];

export type Send = Context<typeof ACQUIRE>["send"];

/**
 * Keeps each result until the nodes that store it have done so. One that a deploy or a kill has cut off is sent
 * again, with `run.repeated`, and those nodes then store it only if they have not.
 */
export class Outbox {
  readonly #context: Context<typeof ACQUIRE>;
  readonly #record: NodeRecord;
  readonly #deploys: Deploys;
  readonly #underWay = new Map<Result, { timer: NodeJS.Timeout; storing: Promise<unknown>[] }>();

  constructor(context: Context<typeof ACQUIRE>, record: NodeRecord) {
    this.#context = context;
    this.#record = record;
    this.#deploys = deploysOf(context.RED);
    this.#deploys.watch(() => (this.#deploys.areOver ? this.resend() : this.#stopWaiting()), context.closing);
  }

  /** Stores the result, together with whatever else has changed in the record, and then sends it. */
  async add(result: Result, send: Send): Promise<void> {
    this.#record.results.push(result);
    await this.#record.save();
    if (this.#deploys.areOver && !this.#context.closing.aborted && !this.#underWay.has(result))
      this.#send(result, send, result.properties);
  }

  resend(): void {
    if (!this.#deploys.areOver) return;
    for (const result of this.#record.results.filter((result) => !this.#underWay.has(result))) {
      const { msg, properties } = result;
      this.#send(result, this.#context.send, {
        ...msg,
        ...properties,
        run: { ...Object(properties.run), repeated: true },
      });
    }
  }

  /** Waits for what is being stored, so that it is not sent again. */
  async close(): Promise<void> {
    const storing = [...this.#underWay.values()].flatMap((one) => one.storing);
    this.#stopWaiting();
    await Promise.allSettled(storing);
    for (const { id } of this.#record.results) awaited.delete(id);
  }

  #stopWaiting(): void {
    for (const { timer } of this.#underWay.values()) clearTimeout(timer);
    this.#underWay.clear();
  }

  #send(result: Result, send: Send, properties: Message): void {
    const { RED, node, closing } = this.#context;
    const reached = [0, 1].flatMap((output) => [...reachedFrom(RED, node, output, () => false)]);
    const unconfirmed = new Set(reached.filter((id) => keepers.has(id)));
    const storing: Promise<unknown>[] = [];
    const letGo = (): void => {
      clearTimeout(timer);
      this.#underWay.delete(result);
      awaited.delete(result.id);
      this.#record.results = this.#record.results.filter((other) => other !== result);
      if (!closing.aborted) void this.#record.save();
    };
    // A switch may have kept the message from a node that it could have reached.
    const timer = setTimeout(
      () => void Promise.allSettled(storing).then(letGo),
      unconfirmed.size > 0 ? TO_KEEPER_MS : THROUGH_MS,
    );
    this.#underWay.set(result, { timer, storing });
    awaited.set(result.id, (nodeId, work) => {
      // A failure has gone to the Catch nodes, with the spectrum.
      const confirm = (): void => void (unconfirmed.delete(nodeId) && unconfirmed.size === 0 && letGo());
      storing.push(work.then(confirm, confirm));
    });
    for (const output of ["live", "result"] as const) send(output, structuredClone(properties));
  }
}
