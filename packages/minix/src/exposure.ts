import { tubeCommandText } from "@dppkit/config-dsl";
import { watchWorkUnder } from "@dppkit/core";
import { DppError, type TubeStatus, type TubeTable } from "@dppkit/protocol";
import { assertAnswers, type Counter, type CountingPlan, watchCounter } from "./counting";
import { TubeError } from "./errors";
import { monitorsAgree, monitorsExceed, stepsBetween } from "./limits";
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
  /**
   * It must answer before the tube comes on, and 5 s of its silence end the exposure. Without this option, a
   * detector is watched only during the calls that are given the work's signal.
   */
  detector?: Counter;
}

/** What an exposure needs to know of its tube. */
interface Rules {
  table: TubeTable;
  /** Refuses a setting, or gives it as it will be sent. */
  check(setting: TubeSetting): TubeSetting;
  /** The monitors may disagree with the setting. */
  lenient: boolean;
}

/** What the work can do with its own exposure. It is of no use once that has ended. */
export interface Exposure {
  /** The setting in force. */
  readonly setting: TubeSetting;
  /** Changes the setting, and resolves when the monitors agree. Any failure but a bad value ends the exposure. */
  set(setting: TubeSetting): Promise<void>;
  /** Ends the exposure if this detector is silent for 5 s, or outlasts its presets. The result ends the watch. */
  watch(detector: Counter, presets?: CountingPlan): () => void;
}

/** What to do while the tube is on. The signal aborts as soon as the tube is, or has to be, off. */
export type ExposureWork<T> = (signal: AbortSignal, exposure: Exposure) => T | PromiseLike<T>;

function mismatch(name: string, status: TubeStatus, { voltageKv, currentUa }: TubeSetting): TubeError {
  const message = `${name} was turned off: set to ${voltageKv} kV and ${currentUa} µA, it gave ${status.voltageKv.toFixed(1)} kV and ${status.currentUa.toFixed(1)} µA. Check the tube, and that no other program is using it.`;
  return Object.assign(new TubeError("device", "MONITOR_MISMATCH", message), { status });
}

/** A lenient exposure is settled once its monitors have stopped moving, wherever that is. */
async function settle(run: Run, from: TubeSetting, setting: TubeSetting, lenient: boolean): Promise<void> {
  const { link, name } = run.supervisor;
  const untilMs = link.clock.now() + SETTLE_MS;
  let agreeing = 0;
  let exceeding = 0;
  let last: TubeStatus | undefined;
  await run.until((status) => {
    const steady = lenient && last?.hvEnabled && monitorsAgree(status, last);
    last = status;
    agreeing = status.hvEnabled && (steady || monitorsAgree(status, setting)) ? agreeing + 1 : 0;
    exceeding = !lenient && monitorsExceed(status, from, setting) ? exceeding + 1 : 0;
    if (exceeding >= STRAYING_POLLS || (agreeing === 0 && link.clock.now() >= untilMs))
      throw mismatch(name, status, setting);
    return agreeing >= AGREEING_POLLS;
  });
}

/** Turns the tube on and waits for it to settle. */
export async function beginExposure(
  run: Run,
  { voltageKv, currentUa, maxTimeS, detector }: ExposeOptions,
  { table, check, lenient }: Rules,
): Promise<Exposure> {
  const { board, name } = run.supervisor;
  let setting = check({ voltageKv, currentUa });
  let changing = false;
  const text = tubeCommandText(setting);
  if (detector) {
    await assertAnswers(run, detector);
    watchCounter(run, detector);
  }
  watchWorkUnder(run.signal, (link) => watchCounter(run, { link }));
  board.post({ setting: { ...setting } });
  await run.start({ type: "configure", data: text }, { maxTimeS, table });
  await settle(run, setting, setting, lenient);
  run.signal.throwIfAborted();
  board.post({ phase: "on" });

  // The tube compares its monitors with its own setpoints, which another program could have changed.
  let straying = 0;
  run
    .until((status) => {
      straying = changing || lenient || monitorsAgree(status, setting) ? 0 : straying + 1;
      if (straying >= STRAYING_POLLS) throw mismatch(name, status, setting);
      return false;
    })
    .catch(() => undefined);

  return {
    get setting() {
      return { ...setting };
    },
    watch: (counter, presets) => watchCounter(run, counter, presets),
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
          const from = setting;
          setting = step;
          if (!run.signal.aborted) board.post({ setting: { ...step } });
          await settle(run, from, step, lenient);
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
