import {
  ACKS,
  type Ack,
  type DeviceIdentity,
  DppError,
  describeDevice,
  isDppError,
  type RequestType,
} from "@dppkit/protocol";
import type { Transport } from "./transport";

/** The device answered with an ACK that says no. Its code is `REFUSED`. */
export class RefusedError extends DppError {
  override name = "RefusedError";
  readonly ack: Ack;

  constructor(device: string, type: RequestType, ack: Ack) {
    super("device", "REFUSED", `${device} refused ${ack.command ?? type}: ${ACKS[ack.code].meaning}.`);
    this.ack = ack;
  }
}

/** The error for a tube where a pulse processor is expected, or the reverse. */
export function wrongDevice(
  address: string,
  found: Pick<DeviceIdentity, "model" | "serialNumber">,
): DppError {
  const kinds = ["an X-ray tube", "a pulse processor"];
  const [is, isNot] = found.model === "minix2" ? kinds : kinds.reverse();
  const message = `${address} is ${is} (${describeDevice(found)}), not ${isNot}. Check the address.`;
  return new DppError("usage", "WRONG_DEVICE", message);
}

export function noAnswer({ address, silenceAdvice }: Transport, cause?: unknown): DppError {
  const advice = silenceAdvice ?? "Check that the device is on and connected.";
  return new DppError("link", "NO_ANSWER", `No answer from ${address}. ${advice}`, { cause });
}

export function corruptReply({ address }: Transport): DppError {
  const message = `The replies from ${address} keep arriving damaged. Check the cable and the connection's settings.`;
  return new DppError("link", "CORRUPT_REPLY", message);
}

export function outcomeUnknown({ address }: Transport, type: RequestType, cause?: unknown): DppError {
  const message = `The reply from ${address} to ${type} was lost, and that request is not safe to repeat. Read the device's state to see whether it took effect.`;
  return new DppError("link", "OUTCOME_UNKNOWN", message, { cause });
}

export function offline({ address }: Transport, cause?: unknown): DppError {
  const message = `The connection to ${address} is lost. Check the device's power and cable.`;
  return new DppError("link", "OFFLINE", message, { cause });
}

export function closed({ address }: Transport): DppError {
  return new DppError(
    "usage",
    "CLOSED",
    `The link to ${address} is closed. Open it again to use the device.`,
  );
}

export function openFailed({ address }: Transport, cause: unknown): DppError {
  if (isDppError(cause)) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new DppError(
    "link",
    "OPEN_FAILED",
    `Cannot open ${address}: ${reason}. Check the address and the device.`,
    { cause },
  );
}
