import { joinBytes, viewOf } from "../bytes";
import { type Block, blockAt } from "./blocks";

/** Finds the sound blocks in bytes that come in any chunking, and steps over whatever lies between them. */
export class BlockScanner {
  readonly #chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #bytes: Uint8Array = new Uint8Array(0);
  #view = viewOf(this.#bytes);
  #offset = 0;
  #exhausted = false;
  /** How many bytes so far belonged to no block. */
  skippedBytes = 0;

  constructor(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>) {
    this.#chunks =
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The next bytes as they are: fewer only at the end. */
  async read(length: number): Promise<Uint8Array> {
    while (this.#bytes.length - this.#offset < length && !this.#exhausted) await this.#fill();
    const bytes = this.#bytes.subarray(this.#offset, this.#offset + length);
    this.#offset += bytes.length;
    return bytes;
  }

  async next(): Promise<Block | undefined> {
    for (;;) {
      const block = blockAt(this.#view, this.#offset);
      if (typeof block !== "string") {
        this.#offset += block.bytes;
        return block;
      }
      if (block === "short" && !this.#exhausted) await this.#fill();
      else if (this.#offset >= this.#bytes.length) return undefined;
      else {
        // A length that reaches past the end may be damaged itself, with sound blocks behind it.
        this.#offset++;
        this.skippedBytes++;
      }
    }
  }

  async close(): Promise<void> {
    this.#exhausted = true;
    this.#offset = this.#bytes.length;
    await this.#chunks.return?.();
  }

  async #fill(): Promise<void> {
    const { done, value } = await this.#chunks.next();
    this.#exhausted ||= done === true;
    if (done) return;
    const rest = this.#bytes.subarray(this.#offset);
    this.#bytes = rest.length > 0 ? joinBytes([rest, value]) : value;
    this.#view = viewOf(this.#bytes);
    this.#offset = 0;
  }
}
