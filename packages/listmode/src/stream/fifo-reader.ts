import type { Link, Requester } from "@dppkit/core";
import { type Frame, isDppError, type ReplyData, responseTypeOf, UDP_DATAGRAM_BYTES } from "@dppkit/protocol";
import { type ListModeFormat, recordBytes } from "../format";
import type { Backlog } from "./backlog";
import type { Beginning } from "./begin";
import { inOrder } from "./order";

const ONCE = { attempts: 1 };

/** Reads the FIFO into the backlog, and puts a gap wherever records may have gone missing. */
export class FifoReader {
  readonly #link: Link;
  readonly #backlog: Backlog;
  readonly #format: ListModeFormat;
  readonly #zeroMs: number;
  /** When the FIFO was last emptied. */
  #emptiedS = 0;
  #last: Uint8Array = new Uint8Array(0);
  #fences = 0;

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
      if (this.#link.transport.datagrams) await this.fence(turn);
      const interval = { fromS: this.#emptiedS, toS: this.#nowS() };
      let reply: ReplyData<"listModeData">;
      try {
        reply = await turn.request({ type: "listModeData" }, ONCE);
      } catch (error) {
        if (isDppError(error, "OUTCOME_UNKNOWN") || isDppError(error, "MALFORMED_PACKET")) {
          this.#emptiedS = interval.toS;
          this.#backlog.gap("lostReply", interval);
        }
        throw error;
      }
      const { records, fifoFull } = reply;
      this.#emptiedS = interval.toS;
      this.#last = records;
      if (this.#isSound(records)) this.#backlog.add(records, interval);
      else this.#backlog.gap("damaged", interval);
      // §4.2.24: a full FIFO keeps the oldest records, so the loss comes after them.
      if (fifoFull) this.#backlog.gap("fifoFull", interval);
      return records.length;
    });
  }

  /**
   * Waits until nothing more of the last reply can come. The link would do so by itself before the next
   * read, but then the instant of that read, and the place of a stray reply among the reads, would be unknown.
   */
  async fence(device: Requester): Promise<void> {
    const count = ++this.#fences;
    await device.request({ type: "echo", data: Uint8Array.of(count >> 16, count >> 8, count) }, ONCE);
  }

  /** A doubled reply does no harm. A doubled request has emptied the FIFO into a reply that nobody took. */
  stray(reply: Frame): void {
    if (responseTypeOf(reply) !== "listModeData") return;
    const records = reply.data;
    const last = this.#last;
    const doubled = records.length === last.length && records.every((byte, index) => byte === last[index]);
    if (records.length > 0 && !doubled) this.lose();
  }

  /** Whatever the device has listed since the last read may be gone. */
  lose(): void {
    this.#backlog.gap("lostReply", { fromS: this.#emptiedS, toS: this.#nowS() });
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
