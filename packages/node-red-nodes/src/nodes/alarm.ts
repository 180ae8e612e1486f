import { sleep, systemClock } from "@dppkit/core";
import { isRecord } from "../declarations/fields";
import { ALARM } from "../declarations/nodes";
import { defineNode } from "../runtime/define";
import { deploysOf } from "../runtime/deploys";
import type { Message } from "../runtime/node-red";
import { isRepeated } from "../runtime/receipts";
import { invalidSetting } from "../runtime/settings";
import { plain } from "../runtime/spectra";

const BEAT_MS = 1000;
/** By default a reading lasts for two of its own lengths, and this. */
const GRACE_S = 3;
const STATES = { alarm: ["red", true], ok: ["green", false], unknown: ["yellow", null] } as const;

interface Reading {
  state: keyof typeof STATES;
  time?: unknown;
  value?: number;
  uncertainty?: unknown;
  limit?: number;
  reason?: string;
}

const NO_READING: Reading = { state: "unknown", reason: "There has been no reading yet." };

/** By the state of a run, of an acquire node or of a connection. */
const NOT_WATCHING = new Map<unknown, string>([
  ["idle", "Watching has not been started."],
  ["stopped", "Watching has stopped."],
  ["paused", "Watching has stopped."],
  ["failed", "The measurement has failed."],
  ["waiting", "The detector is not measuring."],
  ["offline", "The detector does not answer."],
]);

function whyUnknown({ run, problems, warnings }: Message, value: unknown): string | undefined {
  if (isRecord(run) && NOT_WATCHING.has(run.state)) return NOT_WATCHING.get(run.state);
  const stale = Array.isArray(warnings) && warnings.find((warning) => warning?.code === "GAIN_CHANGED");
  if (stale) return String(stale.message);
  if (typeof value === "number" && Number.isFinite(value)) return undefined;
  return Array.isArray(problems) ? String(problems.at(-1)?.message) : "There is no value.";
}

export const alarm = defineNode(ALARM, ({ RED, indicator, closing, background, send }) => {
  let reading = NO_READING;
  let told: Reading["state"] | undefined;
  let staleAt = Infinity;

  function publish(): void {
    const [fill, isRaised] = STATES[reading.state];
    const message = (): Message => ({ payload: reading.state, alarm: isRaised, reading: plain(reading) });
    indicator.show(fill, `alarm.${reading.state}`);
    if (told !== reading.state) send("change", message());
    told = reading.state;
    send("state", message());
  }

  background(async () => {
    for (; ; await sleep(systemClock, BEAT_MS, closing)) {
      await deploysOf(RED).over(closing);
      if (systemClock.now() > staleAt)
        [reading, staleAt] = [{ state: "unknown", reason: "No new reading has come." }, Infinity];
      publish();
    }
  });

  return async ({ msg, settings }) => {
    const row = isRecord(msg.payload) ? msg.payload : {};
    if (typeof row.state === "string" && row.time === undefined) {
      const reason = NOT_WATCHING.get(row.state);
      if (reason) [reading, staleAt] = [{ state: "unknown", reason }, Infinity];
      else if (reading.state === "unknown" && row.active) reading = NO_READING;
      return publish();
    }
    try {
      const { quantity, limit, timeoutS } = await settings("quantity", "limit", "timeoutS");
      if (!Object.hasOwn(row, quantity) && !msg.problems)
        throw invalidSetting(
          `msg.payload has no "${quantity}". Wire this node after the second output of a fit or ROI node that measures it.`,
        );
      const [value, reason] = [Number(row[quantity]), whyUnknown(msg, row[quantity])];
      // What was kept over a restart may be hours old. It can raise the alarm, but not give the all-clear.
      if (isRepeated(msg) && !(value > limit)) return;
      const uncertainty = row[`${quantity}_uncertainty`];
      reading = reason
        ? { state: "unknown", reason }
        : { state: value > limit ? "alarm" : "ok", time: row.time, value, uncertainty, limit };
      staleAt = reason
        ? Infinity
        : systemClock.now() + 1000 * (timeoutS ?? 2 * (Number(row.realTimeS) || 1) + GRACE_S);
    } catch (error) {
      reading = { state: "unknown", reason: (error as Error).message };
      throw error;
    } finally {
      publish();
    }
  };
});
