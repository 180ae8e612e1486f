/** What the source's rate is multiplied by, now and at instants to come. */
export class Beam {
  #scale = 1;
  #changes: { atMs: number; scale: number }[] = [];

  /** Replaces whatever was planned from that instant on. */
  set(scale: number, atMs: number): void {
    this.#changes = [...this.#changes.filter((change) => change.atMs < atMs), { atMs, scale }];
  }

  /** Time must not go back between calls. */
  at(timeMs: number): { scale: number; untilMs: number } {
    for (let next = this.#changes[0]; next && next.atMs <= timeMs; next = this.#changes[0]) {
      this.#scale = next.scale;
      this.#changes.shift();
    }
    return { scale: this.#scale, untilMs: this.#changes[0]?.atMs ?? Infinity };
  }
}
