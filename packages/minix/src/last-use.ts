import type { TimestampRecord, TubeTimestamp, WarmupTable } from "@dppkit/protocol";

const DAY_MS = 86_400_000;
/** The earliest year that a tube can store. Here it stands for "never". */
const FIRST_YEAR = 2000;
/** The guide explains no flag. Amptek's program takes this one for "no record", and ignores the lag's top bit. */
const NO_RECORD = 0x80;
const LAG_RANGE_S = 2 ** 31;

/** Which of a tube's two warm-ups. */
export type WarmupKind = keyof WarmupTable;

/** The tube stores no time zone. Local time is what other programs on the same host will assume. */
export function timestampOf(date: Date): TubeTimestamp {
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  // A host that has started without a clock must still be able to work. Its stamp reads as long ago.
  return {
    year: Math.max(year, FIRST_YEAR),
    month,
    day,
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

/** When the tube was last on (§4.2.28), unless the record holds no date. */
export function lastOnOf({ flags, timestamp, lagS }: TimestampRecord): Date | undefined {
  const { year, month, day, hour, minute, second } = timestamp;
  const stamped = new Date(year, month - 1, day, hour, minute, second);
  const valid = stamped.getMonth() === month - 1 && stamped.getDate() === day && minute < 60 && second < 60;
  if (!valid || flags >= NO_RECORD || year === FIRST_YEAR) return undefined;
  return new Date(stamped.getTime() + (lagS % LAG_RANGE_S) * 1000);
}

/** Keeps track of the warm-up that a tube needs. One that is due stays due until it has been run. */
export class LastUse {
  lastOn: Date | undefined;
  #owed: WarmupKind | undefined;
  #lastWarm: Date | undefined;

  constructor(record: TimestampRecord) {
    this.lastOn = this.#lastWarm = lastOnOf(record);
  }

  /** §4.1.51. A date more than a day ahead is no time zone's doing, and says nothing. */
  get due(): WarmupKind | undefined {
    const offMs = this.lastOn ? Date.now() - this.lastOn.getTime() : Infinity;
    if (offMs >= 30 * DAY_MS || offMs < -DAY_MS) return "monthly";
    return this.#owed ?? (offMs > DAY_MS ? "daily" : undefined);
  }

  /**
   * The time to give the tube before a warm-up. While one is due, that is the time of its last use, so that a
   * warm-up that is cut short, even by a crash, leaves it due for the next program too.
   */
  get stampForWarmup(): Date {
    const now = new Date();
    if (!this.due) return now;
    return this.#lastWarm && this.#lastWarm < now ? this.#lastWarm : new Date(FIRST_YEAR, 0, 1);
  }

  /** The tube has just been on. `due` is what it needed before that. */
  note(due: WarmupKind | undefined, completed?: WarmupKind): void {
    this.#owed = completed && suffices(completed, due) ? undefined : due;
    this.lastOn = new Date();
    if (!this.#owed) this.#lastWarm = this.lastOn;
  }
}

export function suffices(kind: WarmupKind, due: WarmupKind | undefined): boolean {
  return kind === "monthly" || due !== "monthly";
}
