import { Worker, type WorkerOptions } from "node:worker_threads";
import { DppError } from "@dppkit/protocol";
import type { RawItem, RunEnd, RunHeader } from "../source";
import { type ListModeOptions, type ListModeRun, LiveSource } from "../stream/run";
import { type Command, ORDER_KEY, type Order, type Report, unpackError } from "./messages";

/** How to run list mode from a thread of its own. */
export interface WorkerRunOptions<Device> extends ListModeOptions {
  /** The module that calls `serveListMode`: an absolute path, or a `file:` URL object. */
  entry: string | URL;
  /** What that module's function needs to open the device, such as an address. It is cloned. */
  device: Device;
  /** Node's options for the thread, such as a loader. By default it has those of the process. */
  execArgv?: WorkerOptions["execArgv"];
}

type Answer = Exclude<Report, { type: "failed" | "ended" }>;

/** The host's end of a polling thread. */
class Thread {
  readonly #worker: Worker;
  readonly #exited: Promise<unknown>;
  #waiter: { resolve(answer: Answer): void; reject(error: unknown): void } | undefined;
  #failure: Error | undefined;
  #closed = false;
  /** What the thread still held when it ended, for a loop that outlives `close`. */
  #rest: RawItem[] | undefined;
  end: RunEnd | undefined;

  constructor(entry: string | URL, options: WorkerOptions) {
    const died = (cause?: Error): void => {
      const why = cause ? `failed: ${cause.message}` : "ended by itself";
      const message = `The polling thread ${why}. Check that ${entry} loads and calls serveListMode.`;
      if (!this.#rest) this.#fail(new DppError("usage", "WORKER_FAILED", message, { cause }));
    };
    this.#worker = new Worker(entry, options).on("error", died).on("message", (report) => this.#hear(report));
    this.#exited = new Promise((resolve) => this.#worker.once("exit", () => resolve(died())));
  }

  /** The next answer, to this command if there is one. */
  async answer(command?: Command): Promise<Answer> {
    if (this.#closed) await this.#exited;
    if (this.#failure) throw this.#failure;
    if (this.#rest) return { type: "items", items: this.#rest.splice(0) };
    if (command) this.send(command);
    return new Promise((resolve, reject) => {
      this.#waiter = { resolve, reject };
    });
  }

  send(command: Command): void {
    this.#worker.postMessage(command);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.send("close");
    await this.#exited;
  }

  #hear(report: Report): void {
    if (report.type === "failed") this.#fail(unpackError(report.error));
    else if (report.type !== "ended") this.#waiter?.resolve(report);
    else {
      this.end = report.end;
      this.#rest = report.rest;
      // The device is closed by now. Whatever else the entry module started must not keep the thread alive.
      void this.#worker.terminate();
    }
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#waiter?.reject(this.#failure);
  }
}

/**
 * As `startListMode`, but a thread of its own opens the device and polls it, so that a busy host loses nothing.
 * Close any other connection to the device first. The thread closes its own when the run ends.
 */
export async function startListModeInWorker<Device>(options: WorkerRunOptions<Device>): Promise<ListModeRun> {
  const { entry, execArgv, signal, device, timeS, backlogBytes, offlineTimeoutS } = options;
  signal?.throwIfAborted();
  const order: Order<Device> = { device, timeS, backlogBytes, offlineTimeoutS };
  const thread = new Thread(entry, { execArgv, workerData: { [ORDER_KEY]: order } });
  const stop = (): void => thread.send("stop");
  signal?.addEventListener("abort", stop);
  const close = (): Promise<void> => {
    signal?.removeEventListener("abort", stop);
    return thread.close();
  };
  let header: RunHeader;
  try {
    ({ header } = (await thread.answer()) as Extract<Answer, { type: "started" }>);
  } catch (error) {
    await close();
    signal?.throwIfAborted();
    throw error;
  }
  return new LiveSource({
    header,
    get end() {
      return thread.end;
    },
    async take(): Promise<RawItem[]> {
      const answer = await thread.answer("take");
      return answer.type === "items" ? answer.items : [];
    },
    stop,
    close,
  });
}
