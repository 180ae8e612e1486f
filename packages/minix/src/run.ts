import { abortable, type Requester, sleep } from "@dppkit/core";
import type { FaultRecord, ReplyData, Request, RequestType, TubeStatus, TubeTable } from "@dppkit/protocol";
import { isBlank, isFault, isObstacle } from "./conditions";
import { contactLost, TubeError, tubeFault } from "./errors";
import { timestampOf } from "./last-use";
import { interlockProblem } from "./limits";
import type { Supervisor } from "./supervisor";
import { clearSetpoints } from "./switch-off";
import { WATCHDOG_MS } from "./watchdog";

const POLL_MS = 250;
/** The run ends before the watchdog can have fired unseen, and outlasts two lost replies in a row. */
const CONTACT_MS = WATCHDOG_MS - 500;
/** How long a tube may take to show that it has come on. */
const START_MS = 2000;
/** A change can relight a tube that has just tripped, so the fault record must rule that out this soon. */
const CHANGE_MS = 250;

/** One stretch of X-rays. Once its signal has aborted, it sends nothing more. */
export class Run {
  readonly supervisor: Supervisor;
  readonly #kind: "exposure" | "warmup";
  readonly #abort = new AbortController();
  readonly #watchers = new Set<(status: TubeStatus) => void>();
  #before: { status: TubeStatus; record: string; table: TubeTable } | undefined;
  #limit = { startMs: 0, maxTimeS: Infinity };
  #contactMs = 0;
  #cancelTimer: (() => void) | undefined;
  /** The command to come on may have been sent. */
  started = false;
  seenOn = false;

  constructor(supervisor: Supervisor, kind: "exposure" | "warmup") {
    this.supervisor = supervisor;
    this.#kind = kind;
  }

  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  /** The first reason stands. */
  stop(reason: unknown): void {
    this.#cancelTimer?.();
    this.#abort.abort(reason);
  }

  request<T extends RequestType>(request: Request<T> & { type: T }): Promise<ReplyData<T>> {
    return this.supervisor.link.request<T>(request, { signal: this.signal });
  }

  /** Sends the command that makes X-rays. It is sent once: if its answer is lost, the run is over. */
  async start(
    request: Request<"configure"> | Request<"startWarmup">,
    { maxTimeS, table, stamp = new Date() }: { maxTimeS: number; table: TubeTable; stamp?: Date },
  ): Promise<void> {
    const { supervisor, signal } = this;
    const record = JSON.stringify(await this.request({ type: "faultRecord" }));
    const status = await abortable(supervisor.switchOff(), signal);
    if (isObstacle(status.condition)) throw tubeFault(supervisor.name, "cannot come on", status);
    this.#assertInterlock(status, table, "cannot come on");
    // With an old current left over, the new voltage alone would turn the tube on, perhaps past its power.
    if (!(await clearSetpoints(supervisor.link, signal))) {
      const message = `${supervisor.name} ignores every form of off, so it will not be turned on. Turn its power off and on.`;
      throw new TubeError("device", "OFF_IGNORED", message);
    }
    // No sooner, because it overwrites the record of when the tube was last on (§4.2.28).
    await this.stamp(stamp);
    signal.throwIfAborted();
    this.#before = { status, record, table };
    this.#contactMs = supervisor.link.clock.now();
    this.#limit = { startMs: this.#contactMs, maxTimeS };
    this.started = supervisor.mayBeOn = true;
    this.checkTimes();
    await supervisor.link.request(request, { signal, attempts: 1 });
    void this.#poll();
  }

  /** Tells the tube the time, from which it works out when it was last on (§4.1.50). */
  async stamp(date: Date): Promise<void> {
    await this.request({ type: "writeTimestamp", data: timestampOf(date) });
  }

  /**
   * Sends new setpoints. They would also turn on a tube that has just tripped, so a status comes right
   * before them, and the fault record afterwards shows a trip that fell in between.
   */
  async change(text: string): Promise<void> {
    const { supervisor, signal } = this;
    const { link, name } = supervisor;
    const message = `The exposure was ended because ${name} did not confirm a change of setting within ${CHANGE_MS} ms. Check the connection.`;
    const record = await link.exclusive(
      async (turn) => {
        await this.#read(turn);
        const cancel = link.clock.after(CHANGE_MS, () =>
          this.stop(new TubeError("link", "CONTACT_LOST", message)),
        );
        try {
          await turn.request({ type: "configure", data: text }, { signal, attempts: 1 });
          return await turn.request({ type: "faultRecord" }, { signal });
        } finally {
          cancel();
        }
      },
      { signal },
    );
    if (this.isNew(record)) throw tubeFault(supervisor.name, "went off", record.status);
  }

  /** Whether a fault has been recorded since the run began. */
  isNew(record: FaultRecord): boolean {
    return (
      isFault(record.status.condition) && !isBlank(record) && JSON.stringify(record) !== this.#before?.record
    );
  }

  /** Calls the watcher with each sound status, until it returns true. What it throws ends the run. */
  until(watcher: (status: TubeStatus) => boolean): Promise<void> {
    const done = new Promise<void>((resolve) => {
      const watch = (status: TubeStatus): void => {
        if (!watcher(status)) return;
        this.#watchers.delete(watch);
        resolve();
      };
      this.#watchers.add(watch);
    });
    return abortable(done, this.signal);
  }

  /** Ends the run if it is out of time or out of contact. It reads the clock, since timers can be held up. */
  checkTimes(): void {
    this.#cancelTimer?.();
    if (this.signal.aborted) return;
    const { name, link } = this.supervisor;
    const { startMs, maxTimeS } = this.#limit;
    const contactLeftMs = this.#contactMs + CONTACT_MS - link.clock.now();
    const timeLeftMs = startMs + maxTimeS * 1000 - link.clock.now();
    if (contactLeftMs <= 0) this.stop(contactLost(name));
    else if (timeLeftMs <= 0) {
      const message =
        this.#kind === "exposure"
          ? `${name} was turned off at its maximum time of ${maxTimeS} s, before the work was done. Allow it longer.`
          : `${name} was turned off because its warm-up ran past the times in its table. Check the tube.`;
      this.stop(new TubeError(this.#kind === "exposure" ? "usage" : "device", "MAX_TIME", message));
    } else this.#cancelTimer = link.clock.after(Math.min(contactLeftMs, timeLeftMs), () => this.checkTimes());
  }

  #assertInterlock(status: TubeStatus, table: TubeTable, happened: string): void {
    const problem = interlockProblem(status, table);
    if (!problem) return;
    const error = new TubeError(
      "device",
      "INTERLOCK_CURRENT",
      `${this.supervisor.name} ${happened}: ${problem}`,
    );
    throw Object.assign(error, { status });
  }

  async #poll(): Promise<void> {
    const { clock } = this.supervisor.link;
    while (!this.signal.aborted) {
      const dueMs = clock.now() + POLL_MS;
      // A poll that fails is not fatal in itself: `checkTimes` decides when contact is lost.
      await this.#read().catch(() => undefined);
      await sleep(clock, dueMs - clock.now(), this.signal).catch(() => undefined);
    }
  }

  async #read(requester?: Requester): Promise<void> {
    const { supervisor, signal } = this;
    const askedMs = supervisor.link.clock.now();
    const status = await supervisor.read({ signal, attempts: 1 }, requester);
    this.#contactMs = Math.max(this.#contactMs, askedMs);
    try {
      this.#judge(status, askedMs);
      for (const watcher of [...this.#watchers]) if (!signal.aborted) watcher(status);
    } catch (error) {
      this.stop(error);
    }
    this.checkTimes();
  }

  #judge(status: TubeStatus, askedMs: number): void {
    const { condition } = status;
    const active = this.#kind === "exposure" ? status.hvEnabled : status.warmup !== undefined;
    // The trace of an earlier trip may show until the tube has come on.
    const stale = !this.seenOn && !isObstacle(condition) && condition === this.#before?.status.condition;
    const finished = this.#kind === "warmup" && this.seenOn && condition === "warmupComplete";
    const awaited = !this.seenOn && askedMs - this.#limit.startMs < START_MS;
    if ((isFault(condition) && !stale) || !(active || finished || awaited))
      throw tubeFault(this.supervisor.name, this.seenOn ? "went off" : "cannot come on", status);
    this.seenOn ||= active;
    if (this.#before) this.#assertInterlock(status, this.#before.table, "was turned off");
  }
}
