import { DppError, type FaultRecord, type TubeStatus } from "@dppkit/protocol";
import { explainCondition, isFault } from "./conditions";
import { WATCHDOG_MS } from "./watchdog";

export const MAKE_SAFE = "Keep clear of the tube, and cut its power or open its interlock.";

/** An exposure or a warm-up that could not begin or was cut short, or an off that could not be confirmed. */
export class TubeError extends DppError {
  override name = "TubeError";
  /** The status that showed the fault. */
  status?: TubeStatus;
  /** The tube's own account of the fault. It is read once the tube is off, so after the work's signal aborts. */
  faultRecord?: FaultRecord;
  /** How the work ended, if it did so in time. A measurement's counts so far are here. */
  work?: PromiseSettledResult<unknown>;
  /** From `measure`: the `Spectrum` of what was counted before the end, if the counting had begun. */
  spectrum?: unknown;
}

export function invalidArgument(message: string): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message);
}

export function tubeFault(
  name: string,
  happened: "cannot come on" | "went off",
  status: TubeStatus,
): TubeError {
  const reason = isFault(status.condition)
    ? explainCondition(status.condition)
    : status.rebooted
      ? "it has restarted. Check its power supply."
      : "it gives no reason. Check its power supply, and that no other program is using it.";
  return Object.assign(new TubeError("device", "TUBE_FAULT", `${name} ${happened}: ${reason}`), { status });
}

/** A fault that has passed, such as an interlock that opened for a moment, shows only in the record. */
export function withRecord(error: TubeError, name: string, faultRecord: FaultRecord): TubeError {
  if (error.code === "TUBE_FAULT" && error.status && !isFault(error.status.condition))
    error.message = tubeFault(name, "went off", faultRecord.status).message;
  return Object.assign(error, { faultRecord });
}

export function contactLost(name: string, cause?: unknown): TubeError {
  const message = `Contact with ${name} was lost while it was on. Check the connection, and that nothing blocks the program.`;
  return new TubeError("link", "CONTACT_LOST", message, { cause });
}

export function offUnconfirmed(name: string, cause: unknown): TubeError {
  const message = `X-RAYS MAY STILL BE ON: ${name} has not confirmed that it is off. It has been told in every form, and polling has stopped so that its watchdog should fire in ${WATCHDOG_MS / 1000} s. ${MAKE_SAFE}`;
  return new TubeError("link", "OFF_UNCONFIRMED", message, { cause });
}
