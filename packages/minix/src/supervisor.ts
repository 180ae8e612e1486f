import { isTubeActive, type Link, type Requester, type RequestOptions, sleep } from "@dppkit/core";
import { DppError, describeDevice, type TubeStatus } from "@dppkit/protocol";
import { Board } from "./board";
import { contactLost, offUnconfirmed } from "./errors";
import { confirmOff, keepSayingOff, readBack } from "./switch-off";
import type { TubeOptions } from "./types";
import type { Watchdog } from "./watchdog";

const IDLE_POLL_MS = 1000;
/** After a silence, the link needs a moment to connect again. */
const RECONNECT_MS = 500;

const OVERRIDES = {
  faultOverride: "its fault override (FAOR) on, so only dppkit turns it off when its output strays",
  limitOverride: "its limit override (LIOR) on, so it accepts settings that can damage it",
} as const;

/** The exposure or warm-up that means the tube to be on. */
export interface Owner {
  stop(reason: unknown): void;
  /** Resolves when it has done what it can to turn the tube off. */
  readonly released: Promise<void>;
}

/** Watches a tube that has no owner, and turns it off. Every status request passes through here. */
export class Supervisor {
  readonly link: Link;
  readonly name: string;
  readonly board: Board;
  readonly #watchdog: Watchdog;
  readonly #closing = new AbortController();
  owner: Owner | undefined;
  /** It has been told to come on, or seen on, and no status has shown it off since. */
  mayBeOn = false;
  /** Why the last attempt to turn it off failed. */
  #doubt: { cause: unknown; reported: boolean } | undefined;
  #overrides = { faultOverride: false, limitOverride: false };
  #checking: Promise<TubeStatus> | undefined;
  #switching: Promise<TubeStatus> | undefined;
  #closed: Promise<void> | undefined;
  #cancelPoll: (() => void) | undefined;
  #stopSayingOff: (() => void) | undefined;
  /** What VOLU last read back. The guide and Amptek's program give its status bit opposite meanings. */
  #beeper: boolean | undefined;

  constructor(
    link: Link,
    watchdog: Watchdog,
    { onWarning = ({ message }) => console.warn(message) }: TubeOptions,
  ) {
    this.link = link;
    this.name = describeDevice(link.identity);
    this.#watchdog = watchdog;
    this.board = new Board(
      { phase: "unknown", link: link.state, status: link.identity as TubeStatus },
      onWarning,
    );
    link.subscribe((event) => {
      // §5.1.81: it starts with the beeper off.
      if (event.type === "reboot") this.#beeper &&= false;
      if (event.type !== "state") return;
      // A new connection starts again with the first form.
      this.#hush();
      if (event.state !== "connected") this.owner?.stop(contactLost(this.name, event.cause));
      else {
        if (this.mayBeOn) this.#sayOff();
        this.#pollIn(0);
      }
      this.board.post({ link: event.state, ...(event.cause && { phase: "unknown" }) });
    });
  }

  /** Aborts, with a `CLOSED` error, as soon as closing begins. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  get knownOff(): boolean {
    return !this.mayBeOn && !this.#doubt && this.link.state === "connected";
  }

  /** Takes charge of a tube that has just been opened. */
  async begin(): Promise<void> {
    const first = this.board.state.status;
    if (isTubeActive(first)) this.#foundOn();
    try {
      await this.check();
    } catch (error) {
      if (!this.mayBeOn) throw error;
      await this.#outwaitWatchdog();
    }
    this.#pollIn(IDLE_POLL_MS);
  }

  async read(options: RequestOptions, requester: Requester = this.link): Promise<TubeStatus> {
    // A link only ever reconnects to the device that it was opened on, so this is no detector.
    const status = (await requester.request({ type: "status" }, options)) as TubeStatus;
    status.speakerEnabled = this.#beeper ?? status.speakerEnabled;
    for (const key of ["faultOverride", "limitOverride"] as const) {
      if (status[key] && !this.#overrides[key])
        this.board.warn(
          "OVERRIDE_ON",
          `${this.name} has ${OVERRIDES[key]}. Turn its power off and on to clear that.`,
        );
    }
    this.#overrides = status;
    this.board.post({ status });
    return status;
  }

  async readBeeper(signal?: AbortSignal): Promise<boolean | undefined> {
    const word = /VOLU=(ON|OF)/.exec((await readBack(this.link, "VOLU;", signal)) ?? "")?.[1];
    this.#beeper = word === undefined ? undefined : word === "ON";
    const { status } = this.board.state;
    if (this.#beeper === !status.speakerEnabled)
      this.board.post({ status: { ...status, speakerEnabled: this.#beeper } });
    return this.#beeper;
  }

  /** Gives a status that shows the tube off, having turned it off if need be. Only for a tube that should be. */
  check(): Promise<TubeStatus> {
    this.#checking ??= this.#check().finally(() => {
      this.#checking = undefined;
    });
    return this.#checking;
  }

  /** No signal can abort this. If it fails, off is repeated until a later try succeeds, and the watchdog is starved. */
  switchOff(): Promise<TubeStatus> {
    this.#switching ??= this.#switchOff().finally(() => {
      this.#switching = undefined;
    });
    return this.#switching;
  }

  close(): Promise<void> {
    // Whoever closes first hears of a failure. Closing again is harmless.
    if (this.#closed) return this.#closed.catch(() => undefined);
    this.#closed = Promise.resolve().then(() => this.#close());
    this.#closing.abort(new DppError("usage", "CLOSED", `${this.name} is closed. Open it again to use it.`));
    this.#cancelPoll?.();
    return this.#closed;
  }

  /** Lets go of a tube that could not be opened. */
  abandon(): Promise<void> {
    this.#cancelPoll?.();
    return this.link.close();
  }

  async #close(): Promise<void> {
    try {
      await this.owner?.released;
      await this.switchOff();
    } catch {
      if (this.mayBeOn) await this.#outwaitWatchdog();
    } finally {
      await this.link.close();
    }
  }

  /** Holds on to the tube meanwhile, so that a program that opens it again at once cannot keep it alive. */
  async #outwaitWatchdog(): Promise<void> {
    await sleep(this.link.clock, this.#watchdog.silenceLeftMs + RECONNECT_MS);
    await this.switchOff();
  }

  async #check(): Promise<TubeStatus> {
    if (this.#doubt || this.mayBeOn || this.#switching) return this.switchOff();
    const status = await this.read({ attempts: 1 }).catch(() => undefined);
    if (status && !isTubeActive(status)) {
      if (!this.owner) this.board.post({ phase: "off" });
      return status;
    }
    if (status) this.#foundOn();
    return this.switchOff();
  }

  async #switchOff(): Promise<TubeStatus> {
    this.#sayOff();
    try {
      if (this.#doubt && this.#watchdog.silenceLeftMs > 0) throw this.#doubt.cause;
      const status = await confirmOff(this.link, async (options) => {
        const status = await this.read(options);
        if (isTubeActive(status) && !this.mayBeOn) this.#foundOn();
        return status;
      });
      this.#hush();
      this.mayBeOn = false;
      this.#doubt = undefined;
      if (!this.owner) this.board.post({ phase: "off" });
      return status;
    } catch (cause) {
      this.#watchdog.starve();
      if (!this.mayBeOn) this.#hush();
      const error = offUnconfirmed(this.name, cause);
      const news = this.mayBeOn && !this.#doubt?.reported;
      this.#doubt = { cause, reported: this.mayBeOn };
      this.board.post({ phase: "unknown" });
      if (news) this.board.warn("OFF_UNCONFIRMED", error.message);
      throw this.mayBeOn ? error : cause;
    }
  }

  #sayOff(): void {
    this.#stopSayingOff ??= keepSayingOff(this.link);
  }

  #hush(): void {
    this.#stopSayingOff?.();
    this.#stopSayingOff = undefined;
  }

  #foundOn(): void {
    this.mayBeOn = true;
    this.board.post({ phase: "stopping" });
    const message = `${this.name} was found making X-rays that this program did not ask for, and is being turned off. Check what else uses it.`;
    this.board.warn("FOUND_ON", message);
  }

  #pollIn(delayMs: number): void {
    this.#cancelPoll?.();
    if (this.closing.aborted || this.link.state === "closed") return;
    this.#cancelPoll = this.link.clock.after(delayMs, async () => {
      // A failure shows in the state, and as a warning if the tube may be on.
      if (!this.owner && this.#watchdog.silenceLeftMs === 0) await this.check().catch(() => undefined);
      this.#pollIn(IDLE_POLL_MS);
    });
  }
}
