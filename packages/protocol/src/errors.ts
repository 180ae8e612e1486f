/** Whose fault an error is: the caller's mistake, the device's refusal or the link's failure. */
export type ErrorKind = "usage" | "device" | "link";

/** The base of dppkit's errors. Match on `code`, which is stable; messages are for people. */
export class DppError extends Error {
  override name = "DppError";
  readonly kind: ErrorKind;
  readonly code: string;

  constructor(kind: ErrorKind, code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
    this.code = code;
  }
}

/** Whether a thrown value is one of dppkit's errors, from whichever copy of a package, and has this code. */
export function isDppError(error: unknown, code?: string): error is DppError {
  if (!(error instanceof Error && "kind" in error && "code" in error)) return false;
  return code === undefined || error.code === code;
}

export function invalidArgument(message: string): DppError {
  return new DppError("usage", "INVALID_ARGUMENT", message);
}

export function malformedPacket(message: string): DppError {
  return new DppError("link", "MALFORMED_PACKET", message);
}
