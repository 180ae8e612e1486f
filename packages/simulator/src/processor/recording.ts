import { parseTrace } from "@dppkit/core/replay";
import {
  ACKS,
  type Ack,
  type DetectorModel,
  type DetectorStatus,
  decodeRequest,
  decodeResponse,
  type Request,
  type RequestType,
} from "@dppkit/protocol";
import { invalidArgument } from "../check";
import type { Answer, Handlers } from "../device/firmware";
import type { Processor } from "./processor";

/** A command with its value, or an SCA's index with the commands that it governs. */
const GROUP = /SCAI=[^;]*;(?:SCA[^I][^;]*;)*|[^;]+;/g;
const ENTRY = /[^;]+;/g;

/** What a trace shows of a pulse processor. */
export class Recording {
  readonly status: DetectorStatus;
  /** The first reply to each readback request. */
  readonly #readbacks = new Map<string, string>();
  readonly #refusedRequests = new Map<RequestType, Ack>();
  readonly #refusedCommands = new Map<string, Ack>();
  /** What the device said, by what the simulator says for the same setting. A changed setting drops out of it. */
  readonly #spellings = new Map<string, string>();

  constructor(trace: string | Uint8Array, treatAs: DetectorModel) {
    let status: DetectorStatus | undefined;
    let request: ReturnType<typeof decodeRequest> | undefined;
    for (const { direction, bytes } of parseTrace(trace)) {
      if (direction === "sent") request = decodeRequest(bytes);
      if (direction !== "received" || !request || request.type === "invalid") continue;
      const { type, data } = decodeResponse(bytes, status?.model ?? treatAs);
      if (type === "status") status ??= data;
      else if (type === "ack") this.#noteAck(request, data);
      else if (
        type === "configReadback" &&
        request.type === "readConfig" &&
        !this.#readbacks.has(request.data)
      )
        this.#readbacks.set(request.data, data);
    }
    if (!status) throw invalidArgument("This trace holds no status of a pulse processor.");
    this.status = status;
  }

  /** Gives a processor the recorded settings, and notes where it then reads them back otherwise. */
  impose(processor: Processor): void {
    const groups = [...this.#readbacks.values()].flatMap((reply) => reply.match(GROUP) ?? []);
    if (this.status.configured) for (const group of groups) processor.configure(group);
    processor.bench.supplies.settle(processor.timeMs);
    for (const [request, reply] of this.#readbacks) {
      const recorded = reply.match(ENTRY) ?? [];
      let next = 0;
      for (const own of processor.config.readback(request).text?.match(ENTRY) ?? []) {
        const said = recorded[next]?.startsWith(own.slice(0, 4)) ? (recorded[next++] ?? "") : "";
        if (said !== own) this.#spellings.set(own, said);
      }
    }
  }

  /** The same handlers, with the recorded refusals and spellings. */
  overlay(handlers: Handlers): Handlers {
    const readConfig: Handlers["readConfig"] = (text, arrival) => {
      const refusal = text
        .match(ENTRY)
        ?.flatMap((entry) => this.#refusedCommands.get(entry.slice(0, 4)) ?? [])
        .at(-1);
      if (refusal) return { type: "ack", data: refusal };
      const answer = handlers.readConfig?.(text, arrival) as Answer;
      if (answer.type !== "configReadback") return answer;
      return { ...answer, data: answer.data.replace(ENTRY, (own) => this.#spellings.get(own) ?? own) };
    };
    const refused = [...this.#refusedRequests].map(([type, data]) => [type, () => ({ type: "ack", data })]);
    return { ...handlers, readConfig, ...Object.fromEntries(refused) };
  }

  #noteAck(request: Request, ack: Ack): void {
    if (ACKS[ack.code].ok || ACKS[ack.code].damaged || ack.code === "busy") return;
    if (request.type === "readConfig" && ack.code !== "pidError") {
      const [only, ...others] = request.data.match(GROUP) ?? [];
      const culprit = ack.command ?? (others.length === 0 ? only : undefined);
      if (culprit) this.#refusedCommands.set(culprit.slice(0, 4), ack);
      // The refusal of a request that carries data may be one of that data alone.
    } else if (ack.code === "pidError" || request.data === undefined)
      this.#refusedRequests.set(request.type, ack);
  }
}
