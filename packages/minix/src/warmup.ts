import { DppError, type WarmupTable } from "@dppkit/protocol";
import type { WarmupKind } from "./last-use";
import { checkSetting, type TubeLimits } from "./limits";
import type { Run } from "./run";
import type { CallOptions, TubeSetting } from "./types";

/** How far a warm-up may run over the times in its table. */
const OVERRUN = { share: 0.05, timeS: 10 };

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

/** §4.1.51: the tube stores any warm-up table unchecked. A step of no time is an unused one. */
export function checkWarmup(name: string, limits: TubeLimits, kind: WarmupKind, steps: Steps): void {
  const refuse = (reason: string, cause?: unknown): DppError =>
    new DppError("usage", "BAD_WARMUP_TABLE", `The ${kind} warm-up table ${reason}`, { cause });
  if (!(secondsOf(steps) > 0)) throw refuse(`of ${name} is empty. Ask Amptek for this tube's table.`);
  for (const [index, step] of steps.entries()) {
    try {
      if (step.timeS > 0) checkSetting(name, limits, step);
    } catch (error) {
      throw refuse(`does not suit the tube at step ${index + 1}. ${(error as Error).message}`, error);
    }
  }
}

export async function warmUp(
  run: Run,
  limits: TubeLimits,
  kind: WarmupKind,
  onProgress: WarmupOptions["onProgress"],
): Promise<void> {
  const { name, board } = run.supervisor;
  const steps = (await run.request({ type: "warmupTable" }))[kind];
  checkWarmup(name, limits, kind, steps);
  const totalS = secondsOf(steps);
  const used = (part: Steps): number => part.filter(({ timeS }) => timeS > 0).length;
  await run.start({ type: "startWarmup", data: kind }, totalS * (1 + OVERRUN.share) + OVERRUN.timeS);
  await run.until(({ warmup, voltageKv, currentUa }) => {
    if (!warmup) return run.seenOn;
    board.post({ phase: "warmup" });
    const remainingS = warmup.stepRemainingS + secondsOf(steps.slice(warmup.step));
    const step = used(steps.slice(0, warmup.step));
    onProgress?.({ kind, step, stepCount: used(steps), remainingS, totalS, voltageKv, currentUa });
    return false;
  });
}
