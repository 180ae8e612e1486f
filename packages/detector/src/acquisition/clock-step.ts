import type { SpectrumWarning } from "@dppkit/spectrum";

/** How far two clocks can differ over a span: by a second of rounding each, and by their crystals. */
export function slackS(spanS: number): number {
  return 2 + Math.abs(spanS) / 1000;
}

/** For the first frame that is dated by the clock as it is after the step. */
export function clockStep(stepMs: number): SpectrumWarning {
  const step = `${stepMs > 0 ? "forward" : "back"} by ${Math.round(Math.abs(stepMs) / 1000)} s`;
  const message = `The computer's clock was set ${step}, so this frame's start does not follow from the earlier ones. The device's own times are right.`;
  return { code: "CLOCK_STEP", message };
}

/** Compares the clock that dates the frames with one that nobody can set. */
export class ClockWatch {
  #wallMs = Date.now();
  #steadyMs = performance.now();

  /** The step since the last look, if there was one. The device has counted for `countedS` meanwhile. */
  stepMs(wallMs: number, countedS: number): number {
    const steadyMs = performance.now();
    const passedS = (wallMs - this.#wallMs) / 1000;
    const stepS = passedS - (steadyMs - this.#steadyMs) / 1000;
    [this.#wallMs, this.#steadyMs] = [wallMs, steadyMs];
    // The steady clock stands still while the computer sleeps, and then the device bears the other out.
    return Math.abs(stepS) > slackS(0) && Math.abs(passedS - countedS) > slackS(countedS) ? stepS * 1000 : 0;
  }
}
