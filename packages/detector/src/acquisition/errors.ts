import { DppError, isDppError } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import type { RunState } from "./run-state";

/**
 * A measurement ended early, and `spectrum` holds what was counted. The code is `ABORTED` after an abort,
 * `RUN_LOST` when the device restarted or was cleared, `RUN_STOPPED` when something else stopped it, and
 * otherwise that of the cause.
 */
export class AcquisitionError extends DppError {
  override name = "AcquisitionError";
  /** The last good spectrum, with an `INTERRUPTED` warning. */
  readonly spectrum: Spectrum;
  /** To carry on from. A series has none. */
  readonly state: RunState | undefined;

  constructor(cause: unknown, spectrum: Spectrum, aborted: boolean, state?: RunState) {
    const known = isDppError(cause) ? cause : undefined;
    const reason =
      aborted && !known
        ? "The measurement was aborted."
        : cause instanceof Error
          ? cause.message
          : String(cause);
    const code = aborted ? "ABORTED" : (known?.code ?? "CALLBACK_FAILED");
    super(known?.kind ?? "usage", code, reason, { cause });
    const warning = { code: "INTERRUPTED", message: `This measurement ended early. ${reason}` };
    this.state = state;
    this.spectrum = { ...spectrum, warnings: [...(spectrum.warnings ?? []), warning] };
  }
}
