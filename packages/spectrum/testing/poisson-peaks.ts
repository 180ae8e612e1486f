import fc from "fast-check";
import { Random } from "../../simulator/src/random";
import { createSpectrum, type Spectrum } from "../src/index";

export interface TruePeak {
  area: number;
  centre: number;
  fwhm: number;
}

/** Makes spectra event by event, so that they share no formula with the estimates under test. */
export function poissonSource(): (
  channels: number,
  background: (channel: number) => number,
  peaks: TruePeak[],
) => Spectrum {
  const random = new Random(fc.readConfigureGlobal().seed ?? 1, "peaks");
  return (channels, background, peaks) => {
    const counts = Uint32Array.from({ length: channels }, (_, channel) =>
      random.poisson(background(channel)),
    );
    for (const { area, centre, fwhm } of peaks) {
      for (let events = random.poisson(area); events > 0; events--) {
        const channel = Math.round(centre + (random.normal() * fwhm) / 2.354_82);
        counts[channel] = (counts[channel] ?? 0) + 1;
      }
    }
    return createSpectrum({ counts, liveTimeS: 10 });
  };
}
