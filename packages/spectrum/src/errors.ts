type SpectrumErrorCode =
  | "INVALID_ARGUMENT"
  | "UNKNOWN_FORMAT"
  | "MALFORMED_FILE"
  | "AMBIGUOUS_FILE"
  | "FILE_TOO_LARGE"
  | "NEWER_VERSION"
  | "NO_CALIBRATION";

/** A bad file or argument. It has the shape of dppkit's other errors; match on `code`, which is stable. */
export class SpectrumError extends Error {
  override name = "SpectrumError";
  readonly kind = "usage";
  readonly code: SpectrumErrorCode;
  /** The line of the file at fault, counted from 1. */
  declare readonly line?: number;

  constructor(code: SpectrumErrorCode, message: string, options: ErrorOptions & { line?: number } = {}) {
    super(options.line === undefined ? message : `Line ${options.line}: ${message}`, options);
    this.code = code;
    if (options.line !== undefined) this.line = options.line;
  }
}

export function invalidArgument(message: string): SpectrumError {
  return new SpectrumError("INVALID_ARGUMENT", message);
}

export function malformed(message: string, line?: number): SpectrumError {
  return new SpectrumError("MALFORMED_FILE", message, { line });
}

export function cutOff(evidence: string, line: number): SpectrumError {
  return malformed(`${evidence}, so the file is cut off. Copy or save it again.`, line);
}

/** A piece of a file, short and free of control characters, for a message. */
export function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${shown.replace(/[\p{Cc}\p{Cf}]/gu, "\ufffd")}"`;
}

export function ambiguous(message: string, line?: number): SpectrumError {
  return new SpectrumError("AMBIGUOUS_FILE", message, { line });
}
