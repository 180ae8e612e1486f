import { REQUESTS, type RequestType } from "@dppkit/protocol";
import { checkChoice, checkNumber } from "../check";
import { Random } from "../random";
import type { Medium } from "./medium";

const FAULT_KINDS = [
  "lost",
  "doubled",
  "swapped",
  "late",
  "corrupt",
  "noise",
  "busy",
  "requestLost",
  "requestDoubled",
  "requestLate",
  "requestCorrupt",
  "requestNoise",
] as const;

/** What can go wrong. The plain names strike a reply. Only datagrams can be doubled or swapped. */
export type FaultKind = (typeof FAULT_KINDS)[number];

/** For each fault, the chance from 0 to 1 that it strikes a request or its reply. */
export type FaultRates = { [Kind in FaultKind]?: number } & {
  /** How late a late packet is. By default 1.1 to 2.5 s, which is past most time-outs. */
  lateMs?: number;
};

/** The faults of one device. They are seeded, and can be changed at any time. */
export interface Faults {
  /** Replaces all rates, so `set({})` ends them. */
  set(rates: FaultRates): void;
  /** Strikes once: the next request of this type, or of any type, that the fault can strike. */
  next(kind: FaultKind, request?: RequestType): void;
  /** How many of each have struck. */
  readonly counts: Readonly<Record<FaultKind, number>>;
}

const LATE_MS = [1100, 2500] as const;
const MAX_NOISE_BYTES = 24;
/** The start of a status reply: the worst that noise can spell. */
const FALSE_HEADER = [0xf5, 0xfa, 0x80, 0x01, 0x00, 0x40];

export class FaultInjector implements Faults {
  readonly counts = Object.fromEntries(FAULT_KINDS.map((kind) => [kind, 0])) as Record<FaultKind, number>;
  readonly #random: Random;
  readonly #planned: { kind: FaultKind; request?: RequestType }[] = [];
  #rates: FaultRates = {};

  constructor(seed: number, rates: FaultRates) {
    this.#random = new Random(seed, "faults");
    this.set(rates);
  }

  set(rates: FaultRates): void {
    for (const [name, value] of Object.entries(rates)) {
      checkChoice("A fault", name, [...FAULT_KINDS, "lateMs"]);
      if (value !== undefined) checkNumber(name, value, 0, name === "lateMs" ? undefined : 1);
    }
    this.#rates = { ...rates };
  }

  next(kind: FaultKind, request?: RequestType): void {
    checkChoice("A fault", kind, FAULT_KINDS);
    if (request !== undefined) checkChoice("A request", request, Object.keys(REQUESTS));
    this.#planned.push({ kind, request });
  }

  strikes(kind: FaultKind, type: string): boolean {
    const index = this.#planned.findIndex((plan) => plan.kind === kind && (plan.request ?? type) === type);
    const rate = this.#rates[kind];
    if (index >= 0) this.#planned.splice(index, 1);
    else if (!rate || this.#random.next() >= rate) return false;
    this.counts[kind]++;
    return true;
  }

  /** How long this fault holds a packet up: usually not at all. */
  delayMs(kind: "late" | "requestLate", type: string): number {
    return this.strikes(kind, type) ? (this.#rates.lateMs ?? this.#random.between(...LATE_MS)) : 0;
  }

  /** What the device receives when the host sends this packet. */
  damageRequest(packet: Uint8Array, type: string, medium: Medium): Uint8Array[] {
    if (this.strikes("requestLost", type)) return [];
    const arrived = this.strikes("requestCorrupt", type) ? this.#flipBit(packet) : packet;
    const packets = [arrived];
    if (medium === "ethernet" && this.strikes("requestDoubled", type)) packets.push(arrived);
    if (this.strikes("requestNoise", type)) packets.unshift(Uint8Array.of(0xf5, 0xfa, 0, 0, 0, 0, 0, 0));
    return packets;
  }

  /** What the host receives when the device sends these pieces of one reply. */
  damageReply(sent: Uint8Array[], type: string, medium: Medium): Uint8Array[] {
    const pieces = [...sent];
    const datagrams = medium === "ethernet";
    const replaceOne = (replace: (piece: Uint8Array) => Uint8Array[]): void => {
      const index = this.#random.below(pieces.length);
      pieces.splice(index, 0, ...pieces.splice(index, 1).flatMap(replace));
    };
    if (this.strikes("lost", type)) {
      if (!datagrams || pieces.length === 1) return [];
      replaceOne(() => []);
    }
    if (this.strikes("corrupt", type)) replaceOne((piece) => [this.#flipBit(piece)]);
    if (datagrams && pieces.length > 1 && this.strikes("swapped", type)) {
      const index = this.#random.below(pieces.length - 1);
      pieces.splice(index, 0, ...pieces.splice(index, 2).reverse());
    }
    if (datagrams && this.strikes("doubled", type)) replaceOne((piece) => [piece, piece.slice()]);
    if (this.strikes("noise", type)) pieces.unshift(this.#noise());
    return pieces;
  }

  #flipBit(bytes: Uint8Array): Uint8Array {
    const index = this.#random.below(bytes.length);
    const mask = 1 << this.#random.below(8);
    return bytes.map((byte, at) => (at === index ? byte ^ mask : byte));
  }

  #noise(): Uint8Array {
    const length = 1 + this.#random.below(MAX_NOISE_BYTES);
    const junk = Array.from({ length }, () => this.#random.below(256));
    return Uint8Array.from(this.#random.below(4) === 0 ? [...FALSE_HEADER, ...junk] : junk);
  }
}
