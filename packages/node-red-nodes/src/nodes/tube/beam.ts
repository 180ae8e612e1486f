import { sleep, withSignals } from "@dppkit/core";
import { type Tube, TubeError } from "@dppkit/minix";
import type { TUBE } from "../../declarations/nodes";
import type { Context, Input } from "../../runtime/define";
import { invalidSetting } from "../../runtime/settings";
import { answeringDetector, CountedBeam, countersAfter } from "./counters";
import { reportOn } from "./report";

/** Makes X-rays until the signal aborts or the time is up. */
export type Beam = () => Promise<void>;

export async function prepareExposure(
  tube: Tube,
  { msg, settings, send }: Input<typeof TUBE>,
  { RED, node }: Context<typeof TUBE>,
  signal: AbortSignal,
): Promise<Beam> {
  const { onTimeS, maxTimeS, ...setting } = await settings("voltageKv", "currentUa", "onTimeS", "maxTimeS");
  tube.check(setting);
  if (onTimeS !== undefined && onTimeS >= maxTimeS)
    throw invalidSetting(
      `onTimeS, ${onTimeS} s, must be below the node's maximum of ${maxTimeS} s, which includes the ramp.`,
    );
  const counterIds = countersAfter(RED, node);
  const detector = await answeringDetector(counterIds, signal);
  const uncounted = new AbortController();
  const end = (reason: Error): void => uncounted.abort(reason);
  return () =>
    withSignals([signal, uncounted.signal], (either) =>
      tube.expose({ ...setting, maxTimeS, detector, signal: either }, async (ending, exposure) => {
        new CountedBeam({
          tube,
          exposure,
          ending,
          end,
          timed: onTimeS !== undefined,
          msgId: msg._msgid,
          counterIds,
        });
        send("on", { payload: reportOn(tube), tube: exposure.setting });
        await sleep(tube.clock, (onTimeS ?? Infinity) * 1000, ending);
      }),
    );
}

export async function prepareWarmup(
  tube: Tube,
  { settings }: Input<typeof TUBE>,
  signal: AbortSignal,
): Promise<Beam> {
  const limits = await settings("maxTimeS", "maxWarmupS");
  const maxTimeS = limits.maxWarmupS ?? limits.maxTimeS;
  const kind = tube.warmupDue ?? "daily";
  const totalS = (await tube.readWarmupTable())[kind].reduce((sum, { timeS }) => sum + timeS, 0);
  if (totalS >= maxTimeS)
    throw invalidSetting(
      `The ${kind} warm-up takes ${totalS} s. Set the node's maximum time for a warm-up above that.`,
    );
  return () => {
    const limit = new AbortController();
    const cancel = tube.clock.after(maxTimeS * 1000, () =>
      limit.abort(
        new TubeError("usage", "MAX_TIME", `The warm-up was ended at the maximum time of ${maxTimeS} s.`),
      ),
    );
    return withSignals([signal, limit.signal], (either) => tube.warmUp({ kind, signal: either })).finally(
      cancel,
    );
  };
}
