// What a file can state and no measurement can give. It is a sign of a damaged or misread file.

import { energyKevAt } from "../calibration";
import { checkSpectrum } from "../check";
import { trueRealTimeS } from "../dead-time";
import type { Spectrum } from "../spectrum";

const CODE = "IMPLAUSIBLE";
/** Two clocks that are read one after the other, and rounded, differ a little. */
const TIME_SLACK = 1.001;
const TEN_YEARS_S = 3.2e8;
/** No pulse processor measures a GeV. */
const MOST_KEV = 1e6;

function timeFault(spectrum: Spectrum): string | undefined {
  const { liveTimeS = 0 } = spectrum;
  const realS = trueRealTimeS(spectrum);
  if (realS !== undefined && liveTimeS > realS * TIME_SLACK)
    return `The live time, ${liveTimeS} s, is above the real time, ${realS} s. One of them is wrong, and so may the rates be.`;
  const longestS = Math.max(liveTimeS, realS ?? 0);
  return longestS > TEN_YEARS_S ? `A time of ${longestS} s is over ten years. Check its unit.` : undefined;
}

function dateFault({ startTime }: Spectrum): string | undefined {
  if (!startTime || (startTime >= "1970-01-02" && startTime < "2100")) return undefined;
  return `The start time ${startTime} is a stand-in, or the clock was not set.`;
}

function energyFault({ calibration, counts }: Spectrum): string | undefined {
  if (!calibration) return undefined;
  let kev = energyKevAt(calibration, 0);
  for (let channel = 1; channel < counts.length; channel++) {
    const next = energyKevAt(calibration, channel);
    if (!(next > kev)) return `The calibration's energy stops rising at channel ${channel - 1}.`;
    kev = next;
  }
  return kev > MOST_KEV ? "The calibration goes past 1 GeV. Check its unit." : undefined;
}

function countFault({ counts, variances }: Spectrum): string | undefined {
  const channel = variances ? -1 : counts.findIndex((count) => count < 0);
  if (channel < 0) return undefined;
  return `Channel ${channel} has ${counts[channel]} counts. Only a difference of spectra can be negative.`;
}

/** The spectrum with a warning of each such thing. Those that a file brought along may be stale, and are dropped. */
export function withSanityWarnings(spectrum: Spectrum): Spectrum {
  const found = [timeFault, dateFault, energyFault, countFault].flatMap((fault) => fault(spectrum) ?? []);
  const brought = spectrum.warnings ?? [];
  const kept = brought.filter(({ code }) => code !== CODE);
  if (found.length === 0 && kept.length === brought.length) return spectrum;
  return checkSpectrum({
    ...spectrum,
    warnings: [...kept, ...found.map((message) => ({ code: CODE, message }))],
  });
}
