import { DppError, type TubeTable, type WarmupTable } from "@dppkit/protocol";
import { type LastUse, suffices, type WarmupKind } from "./last-use";
import { checkSetting, type TubeLimits } from "./limits";
import type { Run } from "./run";
import type { CallOptions, TubeSetting } from "./types";

/** How far a warm-up may run over the times in its table. */
const OVERRUN = { share: 0.05, timeS: 10 };
/** The most current that any Mini-X2 takes. */
const MOST_UA = 200;

/** Where a warm-up has got to, with the monitors' readings. */
export interface WarmupProgress extends TubeSetting {
  kind: WarmupKind;
  /** From 1 to `stepCount`. */
  step: number;
  stepCount: number;
  remainingS: number;
  totalS: number;
}

/** How to run a warm-up. */
export interface WarmupOptions extends CallOptions {
  /** By default the one that is due, or else the daily one. */
  kind?: WarmupKind;
  /** Called four times a second. */
  onProgress?(progress: WarmupProgress): void;
}

type Steps = WarmupTable[WarmupKind];

function secondsOf(steps: Steps): number {
  return steps.reduce((sum, { timeS }) => sum + timeS, 0);
}

/**
 * A warm-up leaves the working range: Amptek's own for the 70 kV tube starts at 10 kV, takes 200 µA, and reaches
 * 10.01 W because a step holds whole microamperes. Its voltage is never above the tube's.
 */
function warmupLimits({ maxVoltageKv, maxCurrentUa, maxPowerW }: TubeLimits, step: TubeSetting): TubeLimits {
  const rounded = (step.voltageKv * (step.currentUa - 1)) / 1000 < maxPowerW;
  return {
    ...{ minVoltageKv: 0, maxVoltageKv, minCurrentUa: 0, maxCurrentUa: Math.max(maxCurrentUa, MOST_UA) },
    maxPowerW: rounded ? Infinity : maxPowerW,
  };
}

/** §4.1.51: the tube stores any warm-up table unchecked. A step of no time is an unused one. */
export function checkWarmup(name: string, limits: TubeLimits, kind: WarmupKind, steps: Steps): void {
  const refuse = (reason: string, cause?: unknown): DppError =>
    new DppError("usage", "BAD_WARMUP_TABLE", `The ${kind} warm-up table ${reason}`, { cause });
  if (!(secondsOf(steps) > 0)) throw refuse(`of ${name} is empty. Ask Amptek for this tube's table.`);
  for (const [index, step] of steps.entries()) {
    try {
      if (step.timeS > 0) checkSetting(name, warmupLimits(limits, step), step);
    } catch (error) {
      throw refuse(`does not suit the tube at step ${index + 1}. ${(error as Error).message}`, error);
    }
  }
}

export async function warmUp(
  run: Run,
  table: TubeTable,
  lastUse: LastUse,
  kind: WarmupKind,
  onProgress: WarmupOptions["onProgress"],
): Promise<void> {
  const { name, board } = run.supervisor;
  const steps = (await run.request({ type: "warmupTable" }))[kind];
  checkWarmup(name, table, kind, steps);
  const totalS = secondsOf(steps);
  const used = (part: Steps): number => part.filter(({ timeS }) => timeS > 0).length;
  const { due, stampForWarmup: stamp } = lastUse;
  const maxTimeS = totalS * (1 + OVERRUN.share) + OVERRUN.timeS;
  await run.start({ type: "startWarmup", data: kind }, { maxTimeS, table, stamp });
  // The tube makes its record as it goes off, so it is told the true time in its last second.
  let stamping: Promise<void> | undefined;
  const stampNow = (): void => {
    if (due && suffices(kind, due)) stamping ??= run.stamp(new Date()).catch(() => undefined);
  };
  await run.until(({ warmup, voltageKv, currentUa }) => {
    if (!warmup) return run.seenOn;
    board.post({ phase: "warmup" });
    const remainingS = warmup.stepRemainingS + secondsOf(steps.slice(warmup.step));
    if (remainingS <= 1) stampNow();
    const step = used(steps.slice(0, warmup.step));
    onProgress?.({ kind, step, stepCount: used(steps), remainingS, totalS, voltageKv, currentUa });
    return false;
  });
  stampNow();
  await stamping;
}
