import { createSpectrum, type Spectrum } from "@dppkit/spectrum";
import fc from "fast-check";
import { Random } from "../../simulator/src/random";
import { elementLines, nuclideLines } from "../src/index";

export const seeded = (stream: string) => new Random(fc.readConfigureGlobal().seed ?? 1, stream);

export interface Instrument {
  channels: number;
  fullScaleKev: number;
  offsetKev?: number;
  fwhmKev(kev: number): number;
  /** The share of a line's photons that reach the full-energy peak or one of its artefacts. */
  efficiency?(kev: number): number;
  /** The energy that one photon leaves. */
  deposit?(kev: number, random: Random): number;
  /** The pulse height of an energy, where the two are not in proportion. */
  light?(kev: number): number;
}

/** Klein and Nishina's distribution of the scattered photon's energy, by rejection. */
function scattered(kev: number, random: Random, mostCosine = 1): number {
  for (;;) {
    const cosine = random.between(-1, mostCosine);
    const ratio = 1 / (1 + (kev / 511) * (1 - cosine));
    if (2 * random.next() < ratio ** 2 * (ratio + 1 / ratio - 1 + cosine ** 2)) return kev * ratio;
  }
}

function comptonDeposit(peakShare: (kev: number) => number): Instrument["deposit"] {
  return (kev, random) => {
    if (random.next() < 0.06) return scattered(kev, random, -0.2);
    if (random.next() < peakShare(kev)) return kev;
    const left = scattered(kev, random);
    return kev - left * (random.next() < 0.2 ? random.next() : 1);
  };
}

export const SDD: Instrument = {
  channels: 2048,
  fullScaleKev: 40,
  offsetKev: -0.04,
  fwhmKev: (kev) => Math.sqrt(0.07 ** 2 + 0.0024 * kev),
  deposit: (kev, random) => (kev > 1.84 && random.next() < 0.022 * Math.exp(-0.3 * kev) ? kev - 1.74 : kev),
};
export const CDTE: Instrument = {
  channels: 2048,
  fullScaleKev: 160,
  offsetKev: -0.1,
  fwhmKev: (kev) => Math.sqrt(0.45 ** 2 + 0.003 * kev),
  efficiency: (kev) => Math.exp(-((6 / kev) ** 3)),
  deposit(kev, random) {
    const chance = kev > 32 ? random.next() : 1;
    return kev - (chance < 0.05 ? 23.1 : chance < 0.07 ? 27.4 : 0);
  },
};
export const NAI: Instrument = {
  channels: 1024,
  fullScaleKev: 2000,
  offsetKev: -5,
  fwhmKev: (kev) => 1.8 * Math.sqrt(kev),
  efficiency: (kev) => Math.exp(-((22 / kev) ** 3)) / (1 + kev / 1500),
  deposit: comptonDeposit((kev) => 1 / (1 + (kev / 500) ** 1.5)),
};
export const HPGE: Instrument = {
  channels: 8192,
  fullScaleKev: 2800,
  offsetKev: 0.5,
  fwhmKev: (kev) => Math.sqrt(0.9 + 0.002 * kev),
  efficiency: (kev) => Math.exp(-((45 / kev) ** 3)) / (1 + kev / 1500),
  deposit: comptonDeposit((kev) => 1 / (1 + (kev / 350) ** 1.2)),
};

export interface Recipe {
  /** The mean number of photons of each family, by names such as `Fe K` and `Co-60`. */
  photons?: Record<string, number>;
  /** The mean count in a channel. */
  background?(kev: number): number;
  /** The share of photons that pile up with another. */
  pileUp?: number;
}

/** A tube's scattered continuum, with this many counts in a channel at its top. */
export const tubeContinuum =
  (height: number, kv = 35) =>
  (kev: number) =>
    height * (0.05 + (kev < kv ? 4 * (kev / kv) * (1 - kev / kv) * Math.exp(-((6 / kev) ** 2)) : -0.049));

/** Draws a spectrum photon by photon, so that it shares no formula with the code under test. */
export function measure(
  random: Random,
  instrument: Instrument,
  { photons = {}, background, pileUp = 0 }: Recipe,
): Spectrum {
  const { channels, fullScaleKev, offsetKev = 0, fwhmKev, efficiency, deposit, light } = instrument;
  const gain = fullScaleKev / channels;
  const counts = Uint32Array.from({ length: channels }, (_, channel) =>
    background ? random.poisson(background(Math.max(0.01, offsetKev + gain * channel))) : 0,
  );
  const pulses: number[] = [];
  for (const [key, mean] of Object.entries(photons)) {
    const [name, family = "gamma"] = key.split(" ");
    const { lines } = [...elementLines(), ...nuclideLines()].find(
      (one) => one.name === name && one.family === family,
    );
    const total = lines.reduce((sum, line) => sum + line.intensity, 0);
    for (const { energyKev, intensity } of lines) {
      for (
        let left = random.poisson((mean * intensity * (efficiency?.(energyKev) ?? 1)) / total);
        left > 0;
        left--
      )
        pulses.push(deposit?.(energyKev, random) ?? energyKev);
    }
  }
  for (const pulse of pulses) {
    const kev = pulse + (pileUp && random.next() < pileUp ? pulses[random.below(pulses.length)] : 0);
    const channel = Math.round(
      ((light?.(kev) ?? kev) + (random.normal() * fwhmKev(kev)) / 2.35482 - offsetKev) / gain,
    );
    if (channel >= 0 && channel < channels) counts[channel]++;
  }
  counts.fill(0, 0, Math.ceil(channels / 100));
  return createSpectrum({ counts, liveTimeS: 50, calibration: { coefficientsKev: [offsetKev, gain] } });
}

export const STEEL: Recipe = {
  photons: { "Cr K": 16_000, "Mn K": 1700, "Fe K": 44_000, "Ni K": 6000, "Mo K": 8000 },
  background: tubeContinuum(20),
};

/** The same counts, under a calibration whose energies are this many times the true ones. */
export const miscalibrated = (spectrum: Spectrum, factor: number): Spectrum => ({
  ...spectrum,
  calibration: { coefficientsKev: spectrum.calibration.coefficientsKev.map((term) => term * factor) },
});
