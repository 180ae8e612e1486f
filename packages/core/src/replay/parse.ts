import { DppError, FrameDecoder } from "@dppkit/protocol";
import { TRACE_MARKS, type TraceEntry } from "../trace";

/** An entry, and the line that it begins on. */
export interface TraceLine extends TraceEntry {
  line: number;
}

const DIRECTIONS = Object.keys(TRACE_MARKS) as TraceEntry["direction"][];
const MARKS = Object.values(TRACE_MARKS).join("");
const ENTRY = new RegExp(
  `(?<!\\d)(\\d+\\.\\d{3})\\s+([${MARKS}])\\s+(\\w+)(?:\\s+([\\da-f]+)\\b|\\s*$)`,
  "i",
);
/** The rest of a packet that a terminal or a mail program has wrapped. */
const CONTINUATION = /^[\s>]*([\da-f]+)\s*$/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's escape sequences begin with one
const ESCAPE_SEQUENCE = /\x1b\[[\d;?]*[a-z]/gi;

function invalidTrace(message: string): DppError {
  return new DppError("usage", "INVALID_TRACE", message);
}

/** Windows PowerShell redirects into UTF-16. An entry is ASCII, so its zero bytes can simply be left out. */
function textOf(trace: string | Uint8Array): string {
  const text = typeof trace === "string" ? trace : new TextDecoder().decode(trace);
  return text.replaceAll("\0", "").replace(ESCAPE_SEQUENCE, "");
}

function bytesOf(hex: string): Uint8Array {
  return new Uint8Array(hex.length >> 1).map((_, at) => Number.parseInt(hex.slice(2 * at, 2 * at + 2), 16));
}

function isPacket(bytes: Uint8Array, direction: TraceEntry["direction"]): boolean {
  const [event] = new FrameDecoder(direction === "sent" ? "requests" : "responses").push(bytes);
  return event?.kind === "frame" && event.frame.bytes.length === bytes.length;
}

/** Finds the lines that `formatTrace` wrote, whatever stands before, after or between them. */
export function parseTrace(trace: string | Uint8Array): TraceLine[] {
  const lines = textOf(trace).split(/\r*\n|\r/);
  const entries = lines.flatMap((text, index): TraceLine[] => {
    const [, time, mark, name = "", start = ""] = ENTRY.exec(text) ?? [];
    const direction = DIRECTIONS.find((candidate) => TRACE_MARKS[candidate] === mark?.toLowerCase());
    if (!direction) return [];
    // A packet says how long it is. Noise does not, and takes all that looks like its continuation.
    const noise = name.toLowerCase() === "noise";
    const whole = (hex: string): boolean => hex.length % 2 === 0 && isPacket(bytesOf(hex), direction);
    let hex = start;
    for (let next = index + 1; ; next++) {
      const more = CONTINUATION.exec(lines[next] ?? "")?.[1];
      if (!more || (!noise && whole(hex))) break;
      hex += more;
    }
    if (!noise && !whole(hex)) {
      throw invalidTrace(
        `Line ${index + 1} of the trace does not hold a whole ${name} packet. It was cut short or edited: use the file as it was written.`,
      );
    }
    return [{ line: index + 1, timeMs: Number(time), direction, name, bytes: bytesOf(hex) }];
  });
  if (!entries.some(({ direction }) => direction === "sent")) {
    throw invalidTrace(
      "This holds no trace. Run the command with --trace, and keep its standard error: 2> trace.txt.",
    );
  }
  return entries;
}
