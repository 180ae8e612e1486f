import type { Sink } from "../io";
import { printable } from "./text";

/** Away from a terminal, lines come this far apart at first, and then ever further, to spare the log. */
const FIRST_GAP_MS = 1000;
const LONGEST_GAP_MS = 60_000;

/** Progress: redrawn in place on a terminal, and elsewhere a plain line now and then. */
export class LiveDisplay {
  readonly #sink: Sink;
  readonly #mayRedraw: () => boolean;
  #drawn: string[] = [];
  #gapMs = FIRST_GAP_MS;
  #nextLineAt = 0;

  constructor(sink: Sink, mayRedraw: () => boolean) {
    this.#sink = sink;
    this.#mayRedraw = mayRedraw;
  }

  get redraws(): boolean {
    return this.#sink.isTTY === true && this.#mayRedraw();
  }

  /** `picture` gives the lines for a terminal, within the size given. The default is the plain line. */
  show(plain: string, picture: (size: { columns: number; rows: number }) => string[] = () => [plain]): void {
    if (!this.redraws) {
      if (performance.now() < this.#nextLineAt) return;
      this.#nextLineAt = performance.now() + this.#gapMs;
      this.#gapMs = Math.min(this.#gapMs * 1.25, LONGEST_GAP_MS);
      this.#sink.write(`${printable(plain)}\n`);
      return;
    }
    // A line that wraps, or a picture that scrolls, could not be erased again.
    const columns = Math.min((this.#sink.columns || 80) - 1, 120);
    const rows = (this.#sink.rows || 24) - 1;
    this.#draw(
      picture({ columns, rows })
        .slice(0, rows)
        .map((line) => printable(line).slice(0, columns)),
    );
  }

  /** Lets something else write, and puts the display back below it. */
  above(write: () => void): void {
    const drawn = this.#drawn;
    this.clear();
    write();
    this.#draw(drawn);
  }

  clear(): void {
    this.#draw([]);
  }

  #draw(lines: string[]): void {
    const height = this.#drawn.length;
    this.#drawn = lines;
    if (height === 0 && lines.length === 0) return;
    const up = height > 0 ? `\r\x1b[${height}A` : "";
    this.#sink.write(`${up}${lines.map((line) => `${line}\x1b[K\n`).join("")}\x1b[J`);
  }
}
