import { viewOf } from "../bytes";
import { tagPeriod, ticksPerTag } from "../decoder/tags";
import { type ListModeFormat, ticksPerSecond } from "../format";

/**
 * How long the device took to write these 32-bit records, though a sync signal restarts their timer. What passed
 * between the last record of a frame and the next pulse is not recorded, and is taken as one mean interval.
 */
export function fillTimeS(records: Uint8Array, format: ListModeFormat): number {
  const view = viewOf(records);
  const timerMask = tagPeriod(format) - 1;
  let ticks = 0;
  let steps = 0;
  let restarts = 0;
  let low: number | undefined;
  for (let offset = 0; offset < view.byteLength; offset += 4) {
    const word = view.getInt32(offset);
    const isTag = word < 0;
    if (isTag && (word & timerMask) === 0) restarts++;
    else if (low !== undefined) {
      ticks += Math.max(0, (isTag ? ticksPerTag(format) : word & 0xffff) - low);
      steps++;
    }
    low = isTag ? 0 : word & 0xffff;
  }
  return steps && (ticks * (1 + restarts / steps)) / ticksPerSecond(format);
}
