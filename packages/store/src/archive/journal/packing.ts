import type { Fields, Row } from "../row";

/** A row that waits to be sealed. Its counts take seven bits to a byte, low bits first, and so mostly one byte. */
export interface PackedRow extends Fields {
  detector: number;
  packed: Uint8Array;
}

let scratch = new Uint8Array(0);

export function packRow(detector: number, { counts, ...fields }: Row): PackedRow {
  if (scratch.length < 5 * counts.length) scratch = new Uint8Array(5 * counts.length);
  let length = 0;
  for (let channel = 0; channel < counts.length; channel++) {
    let rest = counts[channel] as number;
    for (; rest > 0x7f; rest >>>= 7) scratch[length++] = rest | 0x80;
    scratch[length++] = rest;
  }
  return { ...fields, detector, packed: scratch.slice(0, length) };
}

export function unpackCounts(packed: Uint8Array, into: Uint32Array): Uint32Array {
  for (let channel = 0, at = 0; channel < into.length; channel++) {
    let byte = packed[at++] as number;
    let count = byte & 0x7f;
    for (let shift = 7; byte > 0x7f; shift += 7) {
      byte = packed[at++] as number;
      count |= (byte & 0x7f) << shift;
    }
    into[channel] = count;
  }
  return into;
}

/** About what a row takes in memory. Its configuration is shared with the rows around it. */
export function weightOf({ packed, other = "", warnings = "" }: PackedRow): number {
  return packed.length + other.length + warnings.length + 1000;
}
