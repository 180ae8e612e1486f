import { tubeCommandText } from "@dppkit/config-dsl";
import { DppError, type TubeStatus } from "@dppkit/protocol";
import { TubeError } from "./errors";
import { monitorsAgree, stepsBetween } from "./limits";
import type { Run } from "./run";
import type { CallOptions, TubeSetting } from "./types";

const SETTLE_MS = 10_000;
/** One status could be from before the command, or from a ramp that is passing through. */
const AGREEING_POLLS = 2;
const STRAYING_POLLS = 3;

/** What an exposure takes. */
export interface ExposeOptions extends TubeSetting, CallOptions {
  /** The tube is turned off this long after it was told to come on, even if the work is not done. */
  maxTimeS: number;
}

/** What the work can do with its own exposure. It is of no use once that has ended. */
export interface Exposure {
  /** The setting in force. */
  readonly setting: TubeSetting;
  /** Changes the setting, and resolves when the monitors agree. Any failure but a bad value ends the exposure. */
  set(setting: TubeSetting): Promise<void>;
}

/** What to do while the tube is on. The signal aborts as soon as the tube is, or has to be, off. */
export type ExposureWork<T> = (signal: AbortSignal, exposure: Exposure) => T | PromiseLike<T>;

function mismatch(name: string, status: TubeStatus, { voltageKv, currentUa }: TubeSetting): TubeError {
  const message = `${name} was turned off: set to ${voltageKv} kV and ${currentUa} µA, it gave ${status.voltageKv.toFixed(1)} kV and ${status.currentUa.toFixed(1)} µA. Check the tube, and that no other program is using it.`;
  return Object.assign(new TubeError("device", "MONITOR_MISMATCH", message), { status });
}

async function settle(run: Run, setting: TubeSetting): Promise<void> {
  const { link, name } = run.supervisor;
  const untilMs = link.clock.now() + SETTLE_MS;
  let agreeing = 0;
  await run.until((status) => {
    agreeing = status.hvEnabled && monitorsAgree(status, setting) ? agreeing + 1 : 0;
    if (agreeing === 0 && link.clock.now() >= untilMs) throw mismatch(name, status, setting);
    return agreeing >= AGREEING_POLLS;
  });
}

/** Turns the tube on and waits for it to settle. `check` refuses a setting, or gives it as it will be sent. */
export async function beginExposure(
  run: Run,
  first: TubeSetting,
  maxTimeS: number,
  check: (setting: TubeSetting) => TubeSetting,
): Promise<Exposure> {
  const { board, name } = run.supervisor;
  let setting = first;
  let changing = false;
  const text = tubeCommandText(setting);
  board.post({ setting: { ...setting } });
  await run.start({ type: "configure", data: text }, maxTimeS);
  await settle(run, setting);
  run.signal.throwIfAborted();
  board.post({ phase: "on" });

  // The tube compares its monitors with its own setpoints, which another program could have changed.
  let straying = 0;
  run
    .until((status) => {
      straying = changing || status.faultOverride || monitorsAgree(status, setting) ? 0 : straying + 1;
      if (straying >= STRAYING_POLLS) throw mismatch(name, status, setting);
      return false;
    })
    .catch(() => undefined);

  return {
    get setting() {
      return { ...setting };
    },
    async set(wanted) {
      run.signal.throwIfAborted();
      if (changing)
        throw new DppError(
          "usage",
          "RUN_IN_PROGRESS",
          `${name} is still changing its setting. Await each change.`,
        );
      const steps = stepsBetween(setting, check(wanted));
      changing = true;
      try {
        for (const step of steps) {
          await run.change(tubeCommandText(step));
          setting = step;
          if (!run.signal.aborted) board.post({ setting: { ...step } });
          await settle(run, step);
        }
      } catch (error) {
        run.stop(error);
        throw run.signal.reason;
      } finally {
        changing = false;
      }
    },
  };
}
