type IdentifyErrorCode =
  "INVALID_ARGUMENT" | "UNKNOWN_NAME" | "NO_CALIBRATION" | "NO_DATA" | "NO_MATCH" | "AMBIGUOUS_MATCH";

/** A spectrum or a name that cannot be used. It has the shape of dppkit's other errors; match on `code`. */
export class IdentifyError extends Error {
  override name = "IdentifyError";
  readonly kind = "usage";
  readonly code: IdentifyErrorCode;

  constructor(code: IdentifyErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
