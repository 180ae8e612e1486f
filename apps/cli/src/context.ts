import {
  type DeviceKind,
  formatTrace,
  type LinkOptions,
  resolveAddress,
  type Transport,
  type TransportPlugin,
} from "@dppkit/core";
import { type Detector, type DetectorOptions, openDetector } from "@dppkit/detector";
import type { Io } from "./io";
import { defaultPlugins } from "./plugins";
import { LiveDisplay } from "./terminal/live-display";
import { printable } from "./terminal/text";

/** The options that every command takes. */
export interface GlobalOptions {
  json?: boolean;
  trace?: boolean;
  debug?: boolean;
  treatAs?: LinkOptions["treatAs"];
  biasTolerance?: number;
}

/** What the commands share: where results and messages go, and the way to a device. */
export class Context {
  readonly io: Io;
  /** Aborts when the user interrupts. */
  readonly signal: AbortSignal;
  /** Progress, on standard error. Messages appear above it. */
  readonly live: LiveDisplay;
  /** For a command that has reported its own failure, or whose answer is no. */
  exitStatus = 0;
  readonly #options: () => GlobalOptions;
  #plugins: TransportPlugin[] | undefined;

  constructor(io: Io, options: () => GlobalOptions) {
    this.io = io;
    this.signal = io.signal;
    this.live = new LiveDisplay(io.stderr, () => io.env.TERM !== "dumb" && !options().trace);
    this.#options = options;
  }

  get options(): GlobalOptions {
    return this.#options();
  }

  get plugins(): TransportPlugin[] {
    this.#plugins ??= this.io.plugins ?? defaultPlugins();
    return this.#plugins;
  }

  /** The width to draw results at. */
  get columns(): number {
    return Math.min(this.io.stdout.columns || 80, 120);
  }

  get linkOptions(): LinkOptions {
    const { signal } = this;
    const { trace, treatAs } = this.options;
    if (!trace) return { signal, treatAs };
    return { signal, treatAs, onTrace: (entry) => this.writeError(`${formatTrace(entry)}\n`) };
  }

  /** Prints a result on standard output: the data as one line of JSON with `--json`, and otherwise the lines. */
  report(data: unknown, lines: () => string[]): void {
    const arrays = (_: string, value: unknown): unknown =>
      ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;
    const shown = this.options.json ? [JSON.stringify(data, arrays)] : lines().map(printable);
    this.live.above(() => this.io.stdout.write(shown.map((line) => `${line}\n`).join("")));
  }

  note(message: string): void {
    this.writeError(`${printable(message)}\n`);
  }

  warn(message: string): void {
    this.note(`warning: ${message}`);
  }

  writeError(text: string): void {
    this.live.above(() => this.io.stderr.write(text));
  }

  /** Runs work that has counts to save however it ends. It says what a first Ctrl-C is waiting for. */
  async finishing(work: () => Promise<void>): Promise<void> {
    const tell = (): void =>
      this.note("Stopping. Press Ctrl-C again to save what has been read, and not wait for the device.");
    this.signal.addEventListener("abort", tell);
    const done = work().finally(() => this.signal.removeEventListener("abort", tell));
    this.io.waitFor?.(done);
    await done;
  }

  transport(address: string, kind: DeviceKind): Transport {
    return resolveAddress(address, this.plugins, { kind });
  }

  /** Opens a pulse processor for the work, and closes it however that ends. */
  async withDetector<T>(
    address: string,
    work: (detector: Detector) => Promise<T>,
    options: DetectorOptions = {},
  ): Promise<T> {
    const detector = await openDetector(this.transport(address, "detector"), {
      ...this.linkOptions,
      ...options,
      onWarning: ({ message }) => this.warn(message),
    });
    detector.link.subscribe((event) => {
      if (event.type !== "state" || event.state === "closed") return;
      if (event.state === "connected") this.note(`${address} is back.`);
      else this.warn(`${address} has gone away. Trying to reach it again.`);
    });
    try {
      return await work(detector);
    } finally {
      this.live.clear();
      await detector.close();
    }
  }
}
