import { ticksPerSecond } from "../format";
import type { WriteOptions } from "../recording/write";
import type { EventBatch, ListModeSource } from "../source";
import { columnsOf } from "./columns";

const [NEWLINE, COMMA, POINT, ZERO] = [0x0a, 0x2c, 0x2e, 0x30];
/** More than six numbers of 16, 17, 5, 2, 10 and 10 digits take. */
const MAX_ROW_BYTES = 80;
const ROWS_PER_PIECE = 8192;
const BILLION = 1e9;

/** Writes at least `width` digits and a separator, and gives the offset after them. No string is made. */
function put(text: Uint8Array, offset: number, value: number, width: number, separator: number): number {
  if (value >= BILLION) {
    const high = Math.floor(value / BILLION);
    return put(text, put(text, offset, high, 1, 0) - 1, value - high * BILLION, 9, separator);
  }
  let digits = width;
  for (let limit = POWERS[width] ?? 0; value >= limit; limit *= 10) digits++;
  for (let at = offset + digits - 1, rest = value | 0; at >= offset; at--) {
    const tens = (rest / 10) | 0;
    text[at] = ZERO + rest - tens * 10;
    rest = tens;
  }
  text[offset + digits] = separator;
  return offset + digits + 1;
}

const POWERS = Array.from({ length: 10 }, (_, exponent) => 10 ** exponent);

/** A tick is a power of ten of a second, so a time is written exactly, without a division's rounding. */
function putRows(text: Uint8Array, batch: EventBatch, first: number, segment: number, perS: number): number {
  const { ticks, amplitudes, flags, frames } = batch;
  const decimals = Math.round(Math.log10(perS));
  const end = Math.min(ticks.length, first + ROWS_PER_PIECE);
  let offset = 0;
  for (let index = first; index < end; index++) {
    const tick = ticks[index] ?? 0;
    const seconds = Math.floor(tick / perS);
    offset = put(text, offset, tick, 1, COMMA);
    offset = put(text, offset, seconds, 1, POINT);
    offset = put(text, offset, tick - seconds * perS, decimals, COMMA);
    offset = put(text, offset, amplitudes[index] ?? 0, 1, COMMA);
    offset = put(text, offset, flags[index] ?? 0, 1, COMMA);
    offset = put(text, offset, segment, 1, frames ? COMMA : NEWLINE);
    if (frames) offset = put(text, offset, frames[index] ?? 0, 1, NEWLINE);
  }
  return offset;
}

/** A run or a recording as the bytes of a CSV file, with one row for each event. */
export async function* toCsv(
  source: ListModeSource,
  { onItem }: WriteOptions = {},
): AsyncGenerator<Uint8Array, void> {
  const { format } = source.header;
  const text = new Uint8Array(ROWS_PER_PIECE * MAX_ROW_BYTES);
  let segment = 0;
  try {
    yield new TextEncoder().encode(`${columnsOf(format).join(",")}\n`);
    for await (const item of source) {
      onItem?.(item);
      if (item.type === "gap") segment++;
      else {
        for (let first = 0; first < item.ticks.length; first += ROWS_PER_PIECE)
          yield text.slice(0, putRows(text, item, first, segment, ticksPerSecond(format)));
      }
    }
  } finally {
    await source.close();
  }
}
