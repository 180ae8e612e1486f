import type { ListModeFormat } from "@dppkit/listmode";

export const WIDE: ListModeFormat = { sync: "internal", clockNs: 100, deadTimeRecords: "none" };
/** A tag comes every 6.55 ms, so this is about 150,000 counts/s. */
const RECORDS_PER_TAG = 1000;
export const RECORD_S = 0.0065536 / RECORDS_PER_TAG;

/** A stretch of an endless run of 32-bit records, with scattered amplitudes and times. */
export function wideRecords(first: number, length: number): { records: Uint8Array; events: number } {
  const view = new DataView(new ArrayBuffer(length * 4));
  let events = 0;
  for (let index = first; index < first + length; index++) {
    const place = index % RECORDS_PER_TAG;
    const scatter = Math.imul(index ^ (index >>> 7), 2_654_435_761) >>> 0;
    const event = ((scatter >>> 18) << 16) | (place * 65 + (scatter % 65));
    view.setUint32((index - first) * 4, place === 0 ? 0x8000_0000 + index / RECORDS_PER_TAG : event);
    if (place > 0) events++;
  }
  return { records: new Uint8Array(view.buffer), events };
}
