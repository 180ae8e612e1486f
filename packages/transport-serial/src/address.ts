import { BAUD_RATES, DppError } from "@dppkit/protocol";

export const USAGE = "serial:PATH[?baud=RATE]";
export const DEFAULT_BAUD_RATE = BAUD_RATES[0];

/** A serial port and its speed. */
export interface Line {
  path: string;
  baudRate: number;
}

function invalidAddress(message: string): DppError {
  return new DppError("usage", "INVALID_ADDRESS", message);
}

export function checkLine({ path, baudRate }: Line): void {
  if (typeof path !== "string" || path.trim() === "")
    throw invalidAddress("Name the serial port, as in serial:/dev/ttyUSB0 or serial:COM3.");
  if (!BAUD_RATES.some((rate) => rate === baudRate))
    throw invalidAddress(`The baud rate must be one of ${BAUD_RATES.join(", ")}, not ${baudRate}.`);
}

export function formatAddress({ path, baudRate }: Line): string {
  return baudRate === DEFAULT_BAUD_RATE ? `serial:${path}` : `serial:${path}?baud=${baudRate}`;
}

/** Reads `serial:PATH[?baud=RATE]`. Two slashes after the colon, as in a URL, are passed over. */
export function parseAddress(address: string): { path: string; baudRate?: number } {
  const [, path, digits] = /^serial:(?:\/\/)?([^?]*)(?:\?baud=(\d+))?$/i.exec(address) ?? [];
  if (path === undefined) throw invalidAddress(`"${address}" is not of the form ${USAGE}.`);
  const baudRate = digits === undefined ? undefined : Number(digits);
  checkLine({ path, baudRate: baudRate ?? DEFAULT_BAUD_RATE });
  return { path, baudRate };
}
