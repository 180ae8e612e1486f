import type { TimestampRecord, TubeTimestamp, WarmupTable } from "@dppkit/protocol";

const DAY_MS = 86_400_000;

/** Which of a tube's two warm-ups. */
export type WarmupKind = keyof WarmupTable;

/** The tube stores no time zone. Local time is what other programs on the same host will assume. */
export function timestampOf(date: Date): TubeTimestamp {
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  // A host that has started without a clock must still be able to work. Its stamp reads as long ago.
  return {
    year: Math.max(year, 2000),
    month,
    day,
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

/** When the tube was last on (§4.2.28), unless the record holds no date. */
export function lastOnOf({ timestamp, lagS }: TimestampRecord): Date | undefined {
  const { year, month, day, hour, minute, second } = timestamp;
  const stamped = new Date(year, month - 1, day, hour, minute, second);
  const valid = stamped.getMonth() === month - 1 && stamped.getDate() === day && minute < 60 && second < 60;
  return valid ? new Date(stamped.getTime() + lagS * 1000) : undefined;
}

/** Keeps track of the warm-up that a tube needs. One that is due stays due until it has been run. */
export class LastUse {
  lastOn: Date | undefined;
  #owed: WarmupKind | undefined;

  constructor(record: TimestampRecord) {
    this.lastOn = lastOnOf(record);
  }

  /** §4.1.51. A date more than a day ahead is no time zone's doing, and says nothing. */
  get due(): WarmupKind | undefined {
    const offMs = this.lastOn ? Date.now() - this.lastOn.getTime() : Infinity;
    if (offMs >= 30 * DAY_MS || offMs < -DAY_MS) return "monthly";
    return this.#owed ?? (offMs > DAY_MS ? "daily" : undefined);
  }

  /** The tube has just been on. `due` is what it needed before that. */
  note(due: WarmupKind | undefined, completed?: WarmupKind): void {
    this.#owed = completed === "monthly" || completed === due ? undefined : due;
    this.lastOn = new Date();
  }
}
