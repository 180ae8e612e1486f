import type { Events } from "../decoder/events";
import { invalidArgument } from "../errors";
import { AMPLITUDES, hasFrames, ticksPerSecond } from "../format";
import { type RunHeader, settingOf } from "../source";

/** §6.1.1: the delay of the pipeline at 80 MHz, by the longest peaking time that has it. */
const PIPELINE = [
  { upToUs: 1.6, delayUs: 0.362 },
  { upToUs: 3.2, delayUs: 0.487 },
  { upToUs: 6.4, delayUs: 0.737 },
  { upToUs: 12.8, delayUs: 1.238 },
  { upToUs: 25.6, delayUs: 2.238 },
];
/** A sync pulse restarts the timer this late, which makes the events after it look early. */
const SYNC_DELAY_US = 0.075;

/** The delay as a constant, and a part that is divided by the amplitude. */
function delayTermsUs(header: RunHeader): [fixed: number, peakHold: number] {
  const [peakingUs, flatTopUs, thresholdPercent] = ["TPEA", "TFLA", "THSL"].map((name) =>
    settingOf(header, name),
  );
  if (peakingUs === undefined || flatTopUs === undefined || thresholdPercent === undefined)
    throw invalidArgument(
      "The delay follows from TPEA, TFLA and THSL, and this run's header lacks one of them.",
    );
  const pipeline = PIPELINE.find(({ upToUs }) => peakingUs <= upToUs);
  if (!pipeline || settingOf(header, "CLCK") === 20)
    throw invalidArgument(
      "The delay is documented only for the 80 MHz clock, and peaking times up to 25.6 µs.",
    );
  return [pipeline.delayUs + peakingUs + flatTopUs, ((peakingUs * thresholdPercent) / 100) * AMPLITUDES];
}

/** How long after a pulse of this amplitude reaches the input it is listed (§6.1.1). */
export function eventDelayS(header: RunHeader, amplitude: number): number {
  if (!(amplitude >= 1 && amplitude < AMPLITUDES))
    throw invalidArgument(`An amplitude lies from 1 to ${AMPLITUDES - 1}, not at ${amplitude}.`);
  const [fixedUs, peakHoldUs] = delayTermsUs(header);
  return (fixedUs + peakHoldUs / amplitude) / 1e6;
}

/** When each pulse reached the input: its ticks in seconds, less `eventDelayS` and the sync pulse's own. */
export function arrivalTimesS(header: RunHeader, { ticks, amplitudes }: Events): Float64Array {
  const [fixedUs, peakHoldUs] = delayTermsUs(header);
  const shiftUs = fixedUs - (hasFrames(header.format) ? SYNC_DELAY_US : 0);
  const perS = ticksPerSecond(header.format);
  return ticks.map((tick, index) => {
    const amplitude = amplitudes[index] ?? 0;
    // A reset, whose amplitude is 1, has no peak to wait for.
    return tick / perS - (shiftUs + (amplitude > 1 ? peakHoldUs / amplitude : 0)) / 1e6;
  });
}
