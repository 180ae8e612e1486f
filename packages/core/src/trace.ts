/** Bytes that crossed a link. Every byte in either direction is in exactly one entry. */
export interface TraceEntry {
  /** Since the link was opened. */
  timeMs: number;
  /** `discarded`: received, but noise, a damaged packet or a late reply. */
  direction: "sent" | "received" | "discarded";
  /** The packet's name, or `noise`. */
  name: string;
  bytes: Uint8Array;
}

export const TRACE_MARKS = { sent: ">", received: "<", discarded: "x" } as const;

/** One line, such as `12.500 > status f5fa01010000fe0f`. */
export function formatTrace({ timeMs, direction, name, bytes }: TraceEntry): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return `${timeMs.toFixed(3)} ${TRACE_MARKS[direction]} ${name} ${hex}`;
}
