import { sleep } from "@dppkit/core";
import type { ExposeOptions, ExposureWork, Tube, WarmupKind } from "@dppkit/minix";
import { describeDevice } from "@dppkit/protocol";
import type { Context } from "../../context";
import { formatNumber, progressBar } from "../../terminal/text";
import { askConsent, type XrayOptions } from "./consent";
import type { Held } from "./session";
import { monitorsText } from "./status";

/** How much longer than its work an exposure may last, for the tube to settle. */
const SETTLING_S = 12;

function showProgress({ live }: Context, what: string, doneS: number, totalS: number): void {
  const line = `X-RAYS ON  ${what}, ${Math.max(0, Math.ceil(totalS - doneS))} s left`;
  const fraction = Math.min(1, Math.max(0, doneS / totalS));
  live.show(line, ({ columns }) => [line, progressBar(fraction, Math.max(10, Math.min(40, columns - 6)))]);
}

/** Says so when X-rays begin, and when a status has shown that they have ended, however they do. */
async function announced<T>(context: Context, tube: Tube, what: string, run: () => Promise<T>): Promise<T> {
  const name = describeDevice(tube.identity);
  let announce = false;
  const unsubscribe = tube.subscribe(({ phase }) => {
    announce ||= phase === "stopping";
    if (!announce || phase !== "off") return;
    announce = false;
    context.live.clear();
    context.note(`${name} is off.`);
  });
  context.note(`Turning ${name} on ${what}.`);
  return run().finally(unsubscribe);
}

/** Asks, and then runs the work in an exposure. `duration` is how it is put to the user. */
export async function exposeWithConsent<T>(
  context: Context,
  held: Held,
  { duration, yes, beeper, ...plan }: ExposeOptions & XrayOptions & { duration: string },
  work: ExposureWork<T>,
): Promise<T> {
  const { tube, signal } = held;
  tube.check(plan);
  const what = `at ${plan.voltageKv} kV and ${plan.currentUa} µA, for ${duration}`;
  const due = tube.warmupDue ? `, without the ${tube.warmupDue} warm-up that is due` : "";
  await askConsent(context, held, `${what}${due}`, { yes });
  if (beeper) await tube.setBeeper(true, { signal });
  return announced(context, tube, what, () => tube.expose({ ...plan, signal }, work));
}

export async function expose(
  context: Context,
  held: Held,
  { kv, ua, time, yes, beeper }: XrayOptions & { kv: number; ua: number; time: number },
): Promise<void> {
  const { tube } = held;
  const setting = { voltageKv: kv, currentUa: ua };
  const duration = `${formatNumber(time, 3)} s`;
  await exposeWithConsent(
    context,
    held,
    { ...setting, maxTimeS: time + SETTLING_S, duration, yes, beeper },
    (signal) => {
      const startMs = tube.clock.now();
      const unsubscribe = tube.subscribe(({ phase, status }) => {
        if (phase === "on")
          showProgress(context, monitorsText(status), (tube.clock.now() - startMs) / 1000, time);
      });
      return sleep(tube.clock, time * 1000, signal).finally(unsubscribe);
    },
  );
  context.report({ ...setting, timeS: time }, () => [`Exposed for ${duration} at ${kv} kV and ${ua} µA.`]);
}

export async function warmUp(
  context: Context,
  held: Held,
  { daily, monthly, yes, beeper }: XrayOptions & { daily?: boolean; monthly?: boolean },
): Promise<void> {
  const { tube, signal } = held;
  const kind: WarmupKind = monthly ? "monthly" : daily ? "daily" : (tube.warmupDue ?? "daily");
  const steps = (await tube.readWarmupTable({ signal }))[kind].filter(({ timeS }) => timeS > 0);
  const timeS = steps.reduce((sum, step) => sum + step.timeS, 0);
  const mostKv = Math.max(0, ...steps.map(({ voltageKv }) => voltageKv));
  const what = `for its ${kind} warm-up: ${formatNumber(timeS)} s, at up to ${mostKv} kV`;
  await askConsent(context, held, what, { yes });
  if (beeper) await tube.setBeeper(true, { signal });
  await announced(context, tube, what, () =>
    tube.warmUp({
      kind,
      signal,
      onProgress: ({ step, stepCount, remainingS, totalS, ...monitors }) =>
        showProgress(
          context,
          `step ${step} of ${stepCount}, ${monitorsText(monitors)}`,
          totalS - remainingS,
          totalS,
        ),
    }),
  );
  context.report({ kind, timeS }, () => [`The ${kind} warm-up is complete.`]);
}
