import { isDppError, sleep, systemClock } from "@dppkit/core";
import { type DetectorStatus, describeDevice } from "@dppkit/protocol";
import { deadTimeFraction } from "@dppkit/spectrum";
import { STATUS } from "../declarations/nodes";
import { defineNode } from "../runtime/define";
import { plain } from "../runtime/spectra";

/** The caller's mistakes that a later poll need not meet. The last two come of list mode taking the port. */
const PASSING = ["QUEUE_FULL", "RUN_IN_PROGRESS", "CLOSED"];

export const status = defineNode(STATUS, ({ device, closing, indicator, settings, send, background }) => {
  let reading: Promise<DetectorStatus> | undefined;

  /** All who ask during a read share it, so that a slow or silent device builds up no queue. */
  async function payload(): Promise<unknown> {
    reading ??= device
      .get(closing)
      .then((detector) => detector.status({ signal: closing }))
      .finally(() => {
        reading = undefined;
      });
    const read = await reading;
    indicator.connected(describeDevice(read));
    return plain({ ...read, deadTimeFraction: deadTimeFraction(read) });
  }

  let told: string | undefined;
  device.subscribe((event, address) => {
    // A device that is back from list mode was never away, and must not start a flow's work again.
    if (event.state === "connecting" || event.state === "lent" || event.state === told) return;
    if (event.state !== "restarted") told = event.state;
    const details =
      event.state === "offline"
        ? { reason: event.error.message }
        : { model: event.identity.model, serialNumber: event.identity.serialNumber };
    // Straight after a deploy, the nodes that this is wired to may not have been started yet.
    background(async () => {
      await sleep(systemClock, 0, closing);
      send("connection", { payload: plain({ state: event.state, address, ...details }) });
    });
  });

  background(async () => {
    const { intervalS } = await settings("intervalS");
    while (intervalS) {
      const dueAt = systemClock.now() + intervalS * 1000;
      try {
        send("status", { payload: await payload() });
      } catch (error) {
        closing.throwIfAborted();
        // The second output tells of an outage once, where each poll would fill the log.
        if (isDppError(error) && error.kind === "usage" && !PASSING.includes(error.code)) throw error;
        if (!isDppError(error, "RUN_IN_PROGRESS")) indicator.fail(error);
      }
      await sleep(systemClock, dueAt - systemClock.now(), closing);
    }
  });

  return async (input) => input.send("status", { payload: await payload() });
});
