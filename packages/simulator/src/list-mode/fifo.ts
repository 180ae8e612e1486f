const FIFO_WORDS = 1024;

/** The 4 KB FIFO, 32 bits wide. While it is full it drops what is new (§4.2.24). */
export class Fifo {
  readonly #words = new DataView(new ArrayBuffer(4 * FIFO_WORDS));
  #length = 0;
  /** A 16-bit record that waits for a second to share its word. */
  #half: number | undefined;

  get full(): boolean {
    return this.#length === FIFO_WORDS;
  }

  push(word: number): void {
    if (!this.full) this.#words.setUint32(4 * this.#length++, word);
  }

  pushHalf(record: number): void {
    if (this.#half === undefined) this.#half = this.full ? undefined : record;
    else {
      this.push(this.#half * 0x1_0000 + record);
      this.#half = undefined;
    }
  }

  /** Completes a half-filled word with a null record. */
  pad(): void {
    if (this.#half !== undefined) this.pushHalf(0);
  }

  read(): { records: Uint8Array; fifoFull: boolean } {
    const reply = {
      records: new Uint8Array(this.#words.buffer.slice(0, 4 * this.#length)),
      fifoFull: this.full,
    };
    this.#length = 0;
    return reply;
  }

  clear(): void {
    this.#length = 0;
    this.#half = undefined;
  }
}
