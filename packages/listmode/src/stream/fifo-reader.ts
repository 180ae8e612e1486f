import type { Link, Requester } from "@dppkit/core";
import { type Frame, isDppError, type ReplyData, responseTypeOf, UDP_DATAGRAM_BYTES } from "@dppkit/protocol";
import { tagTurnS } from "../decoder/tags";
import { hasFrames, type ListModeFormat, recordBytes } from "../format";
import type { HostInterval } from "../source";
import type { Backlog } from "./backlog";
import type { Beginning } from "./begin";
import { fillTimeS } from "./fill-time";
import { inOrder } from "./order";

const ONCE = { attempts: 1 };
const MAX_STRAYS = 8;

/** Reads the FIFO into the backlog, and puts a gap wherever records may have gone missing. */
export class FifoReader {
  readonly #link: Link;
  readonly #backlog: Backlog;
  readonly #format: ListModeFormat;
  readonly #zeroMs: number;
  /** When the FIFO was last emptied. */
  #emptiedS = 0;
  /** When it was last emptied for certain, if reads have been lost since. */
  #unsureSinceS: number | undefined;
  #last: Uint8Array = new Uint8Array(0);
  #fences = 0;
  readonly #strays: Uint8Array[] = [];
  #doubtful = false;

  constructor(link: Link, backlog: Backlog, { header, zeroMs, firstTag }: Beginning) {
    this.#link = link;
    this.#backlog = backlog;
    this.#format = header.format;
    this.#zeroMs = zeroMs;
    backlog.add(firstTag, { fromS: 0, toS: 0 });
  }

  /** One read. Gives how many bytes came. */
  read(): Promise<number> {
    return this.#link.exclusive(async (turn) => {
      if (this.#link.transport.datagrams) await this.#fence(turn);
      const interval = { fromS: this.#emptiedS, toS: this.#nowS() };
      let reply: ReplyData<"listModeData">;
      try {
        reply = await turn.request({ type: "listModeData" }, ONCE);
      } catch (error) {
        if (isDppError(error, "OUTCOME_UNKNOWN") || isDppError(error, "MALFORMED_PACKET")) {
          this.#emptiedS = interval.toS;
          this.#unsureSinceS ??= interval.fromS;
          this.#backlog.gap("lostReply", interval);
        }
        throw error;
      }
      this.#accept(reply, interval);
      return reply.records.length;
    });
  }

  #accept({ records, fifoFull }: ReplyData<"listModeData">, interval: HostInterval): void {
    // Of the two replies to a doubled request, this may be the second.
    if (this.#doubtful) this.lose();
    // After lost reads nobody knows when the FIFO began to fill, and so on which turn of the tags.
    const placeable = interval.toS - (this.#unsureSinceS ?? interval.toS) < tagTurnS(this.#format) / 4;
    this.#unsureSinceS = undefined;
    this.#emptiedS = interval.toS;
    this.#last = records;
    if (!placeable) this.#backlog.gap("lostReply", interval);
    else if (this.#isSound(records)) this.#backlog.add(records, this.#covered(records, fifoFull, interval));
    else this.#backlog.gap("damaged", interval);
    // §4.2.24: a full FIFO keeps the oldest records, so the loss comes after them.
    if (fifoFull) this.#backlog.gap("fifoFull", interval);
  }

  /** With frames, rates go by the host's clock, which must not run on while the FIFO was full. */
  #covered(records: Uint8Array, fifoFull: boolean, interval: HostInterval): HostInterval {
    if (!fifoFull || !hasFrames(this.#format)) return interval;
    const { fromS, toS } = interval;
    return { fromS, toS: Math.min(toS, fromS + fillTimeS(records, this.#format)) };
  }

  /**
   * Waits until nothing more of the last reply can come. The link would do so by itself before the next
   * read, but then the instant of that read, and the place of a stray reply among the reads, would be unknown.
   */
  async #fence(device: Requester): Promise<void> {
    const count = ++this.#fences;
    await device.request({ type: "echo", data: Uint8Array.of(count >> 16, count >> 8, count) }, ONCE);
    this.#judgeDiscards();
  }

  /** A doubled request empties the FIFO into a second reply, which the link discards, whole or damaged. */
  discarded(input: Frame | "noise"): void {
    if (!this.#link.transport.datagrams) return;
    if (input === "noise" || this.#strays.length > MAX_STRAYS) this.#doubtful = true;
    else if (responseTypeOf(input) === "listModeData") this.#strays.push(input.data);
  }

  /** Whatever the device has listed since the last read may be gone. */
  lose(): void {
    this.#backlog.gap("lostReply", { fromS: this.#emptiedS, toS: this.#nowS() });
  }

  /** A copy of the last reply, or an empty one, took nothing away. */
  #judgeDiscards(): void {
    const last = this.#last;
    const harmless = (records: Uint8Array): boolean =>
      records.length === 0 ||
      (records.length === last.length && records.every((byte, at) => byte === last[at]));
    if (!this.#strays.splice(0).every(harmless) || this.#doubtful) this.lose();
    this.#doubtful = false;
  }

  #nowS(): number {
    return (this.#link.clock.now() - this.#zeroMs) / 1000;
  }

  #isSound(records: Uint8Array): boolean {
    if (records.length % recordBytes(this.#format) !== 0) return false;
    // A swap of the first or the last datagram moves the header or the checksum, and never gets this far.
    const swappable = this.#link.transport.datagrams && records.length > 2 * UDP_DATAGRAM_BYTES;
    return !swappable || inOrder(records, this.#format);
  }
}
