import { tubeCommandText } from "@dppkit/config-dsl";
import { abortable, type Clock } from "@dppkit/core";
import type {
  FaultRecord,
  ReplyData,
  Request,
  RequestType,
  TimestampRecord,
  TubeStatus,
  TubeTable,
  WarmupTable,
} from "@dppkit/protocol";
import { isBlank, isFault } from "./conditions";
import type { OpenedTube } from "./connect";
import { invalidArgument, TubeError } from "./errors";
import { beginExposure, type ExposeOptions, type ExposureWork } from "./exposure";
import { LastUse, type WarmupKind } from "./last-use";
import { checkNumber, checkSetting, type TubeLimits } from "./limits";
import { type Acquirer, type MeasureOptions, measure } from "./measure";
import { own } from "./own";
import type { Run } from "./run";
import type { Supervisor } from "./supervisor";
import type { CallOptions, TubeSetting, TubeState } from "./types";
import { type WarmupOptions, warmUp } from "./warmup";

/**
 * An open Mini-X2. It makes X-rays only inside `expose` and `warmUp`. It keeps its link to itself, since
 * any status request sent through that would hold off the tube's watchdog.
 */
export class Tube implements AsyncDisposable {
  readonly #supervisor: Supervisor;
  readonly #lastUse: LastUse;
  #table: TubeTable;
  #advised: WarmupKind | undefined;

  constructor({ supervisor, table, timestampRecord }: OpenedTube) {
    this.#supervisor = supervisor;
    this.#table = table;
    this.#lastUse = new LastUse(timestampRecord);
  }

  /** The status from when the connection was made: the serial number and the firmware. */
  get identity(): TubeStatus {
    return this.#supervisor.link.identity as TubeStatus;
  }

  /** That of its transport. */
  get address(): string {
    return this.#supervisor.link.transport.address;
  }

  /** The tube's ratings and its interlock's. It is read on opening, and before each exposure and warm-up. */
  get table(): TubeTable {
    return { ...this.#table };
  }

  /** Use it for every wait that concerns this tube. */
  get clock(): Clock {
    return this.#supervisor.link.clock;
  }

  /** What is known now. Reading it sends nothing. */
  get state(): TubeState {
    return this.#supervisor.board.state;
  }

  /** When it last made X-rays, if it has a record of that. */
  get lastOn(): Date | undefined {
    return this.#lastUse.lastOn;
  }

  /** Daily after 24 hours off. Monthly after 30 days, or with no record. */
  get warmupDue(): WarmupKind | undefined {
    return this.#lastUse.due;
  }

  /**
   * Calls the listener with each new state: on every change, and with every status, which comes four
   * times a second while the tube is on and once a second otherwise. The result unsubscribes it.
   */
  subscribe(listener: (state: TubeState) => void): () => void {
    return this.#supervisor.board.subscribe(listener);
  }

  /** A fresh status, or during an exposure or a warm-up the latest one. */
  async status({ signal }: CallOptions = {}): Promise<TubeStatus> {
    const supervisor = this.#supervisor;
    supervisor.closing.throwIfAborted();
    signal?.throwIfAborted();
    return supervisor.owner ? this.state.status : abortable(supervisor.check(), signal);
  }

  /** Throws if the tube's table does not allow this setting. It sends nothing. */
  check(setting: TubeSetting): void {
    this.#allowed(setting);
  }

  /**
   * Turns the tube on, waits until its monitors agree, runs the work, and turns it off however that ends.
   * It resolves only if the tube was on throughout, and a status has shown it off again.
   */
  async expose<T>(options: ExposeOptions, work: ExposureWork<T>): Promise<T> {
    const { signal, maxTimeS, voltageKv, currentUa, detector } = options;
    if (detector !== undefined && !detector?.link)
      throw invalidArgument("detector must be an open detector.");
    this.check({ voltageKv, currentUa });
    checkNumber("maxTimeS", maxTimeS);
    if (typeof work !== "function")
      throw invalidArgument("expose needs the work to do while the tube is on, as a function.");
    return this.#run("exposure", signal, async (run) => {
      this.#advise();
      const exposure = await beginExposure(
        run,
        { voltageKv, currentUa, maxTimeS, detector },
        { table: this.#table, check: (setting) => this.#allowed(setting), lenient: this.lenient() },
      );
      run.signal.throwIfAborted();
      return work(run.signal, exposure);
    });
  }

  /**
   * Measures one spectrum under the beam. It takes a setting and the options of the detector's `acquire`. The
   * detector must answer first, the time limit follows from the preset, and 5 s of silence end the exposure.
   * However it ends early, the error's `spectrum` has the counts so far.
   */
  measure<Options, Spectrum>(
    detector: Acquirer<Options, Spectrum>,
    options: MeasureOptions & NoInfer<Options>,
  ): Promise<Spectrum & { tube: TubeSetting }> {
    return measure((plan, work) => this.expose(plan, work), detector, options);
  }

  /** Runs one of the tube's warm-ups, which makes X-rays, under the same rules as an exposure. */
  async warmUp({ signal, kind = this.warmupDue ?? "daily", onProgress }: WarmupOptions = {}): Promise<void> {
    if (kind !== "daily" && kind !== "monthly")
      throw invalidArgument(`A warm-up is "daily" or "monthly", not "${kind}".`);
    const due = this.warmupDue;
    await this.#run("warmup", signal, (run) => warmUp(run, this.#table, this.#lastUse, kind, onProgress));
    this.#lastUse.note(due, kind);
  }

  /** Ends any exposure or warm-up, and resolves when a status shows the tube off. Nothing can abort it. */
  async off(): Promise<void> {
    const supervisor = this.#supervisor;
    supervisor.closing.throwIfAborted();
    const { owner, name } = supervisor;
    owner?.stop(
      new TubeError("usage", "TURNED_OFF", `${name} was turned off on request, before its work was done.`),
    );
    await supervisor.switchOff().finally(() => owner?.released);
  }

  /** Whether it beeps once a second while it is on. It warbles at a fault either way (§5.1.81). */
  async setBeeper(beeper: boolean, options: CallOptions = {}): Promise<void> {
    await this.request({ type: "configure", data: tubeCommandText({ beeper }) }, options);
    if ((await this.readBeeper(options)) !== !beeper) return;
    const message = `${this.#supervisor.name} took the command, but its beeper still reads ${beeper ? "off" : "on"}. Turn its power off and on.`;
    throw new TubeError("device", "NOT_APPLIED", message);
  }

  /** Whether the beeper is on, by its readback. It gives nothing if the tube will not say. */
  async readBeeper({ signal }: CallOptions = {}): Promise<boolean | undefined> {
    this.#supervisor.closing.throwIfAborted();
    return this.#supervisor.readBeeper(signal);
  }

  readWarmupTable(options: CallOptions = {}): Promise<WarmupTable> {
    return this.request({ type: "warmupTable" }, options);
  }

  readTimestampRecord(options: CallOptions = {}): Promise<TimestampRecord> {
    return this.request({ type: "timestampRecord" }, options);
  }

  /** The tube's state at its last fault, if it has had one. */
  async readFaultRecord(options: CallOptions = {}): Promise<FaultRecord | undefined> {
    const record = await this.request({ type: "faultRecord" }, options);
    if (isBlank(record)) return undefined;
    return isFault(record.status.condition) || isFault(record.status.previousFault) ? record : undefined;
  }

  /** Turns the tube off and lets it go. If it may be on and does not confirm, this waits for the watchdog. */
  close(): Promise<void> {
    return this.#supervisor.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** What a setting is checked against. */
  protected limits(): TubeLimits {
    return this.#table;
  }

  /** Whether an exposure goes on though its monitors disagree with its setting. */
  protected lenient(): boolean {
    return false;
  }

  protected async readTable(options: CallOptions): Promise<void> {
    this.#table = await this.request({ type: "tubeTable" }, options);
  }

  protected request<T extends Exclude<RequestType, "status">>(
    request: Request<T> & { type: T },
    { signal }: CallOptions,
  ): Promise<ReplyData<T>> {
    const { link, closing } = this.#supervisor;
    return closing.aborted ? Promise.reject(closing.reason) : link.request<T>(request, { signal });
  }

  #allowed(setting: TubeSetting): TubeSetting {
    return checkSetting(this.#supervisor.name, this.limits(), setting);
  }

  #advise(): void {
    const { board, name } = this.#supervisor;
    const due = this.warmupDue;
    if (due && due !== this.#advised)
      board.warn(
        "WARMUP_DUE",
        `${name} is due for its ${due} warm-up. Running that first prolongs the tube's life.`,
      );
    this.#advised = due;
  }

  #run<T>(
    kind: "exposure" | "warmup",
    signal: AbortSignal | undefined,
    body: (run: Run) => Promise<T>,
  ): Promise<T> {
    return own(this.#supervisor, kind, signal, async (run) => {
      const due = this.warmupDue;
      run.signal.addEventListener("abort", () => run.seenOn && this.#lastUse.note(due));
      await this.readTable({ signal: run.signal });
      return body(run);
    });
  }
}
