import type { Calibration } from "@dppkit/spectrum";
import { blendsOf } from "../lines/blends";
import { isNuclide, type LineFamily } from "../lines/family";
import { significanceOf } from "../naming/scene";
import { bell, sumOf } from "../numbers";
import type { Survey } from "../peaks/search";

/** Channel 0 of a pulse processor is within this share of the full scale from no energy. */
export const MOST_OFFSET = 0.06;
const [MOST_PEAKS, MOST_LINES, MOST_GUESSES] = [7, 20, 150];

/** The energies of the blends that are likeliest to be a source's largest peaks, for peaks of this relative sigma. */
function strongKev(families: readonly LineFamily[], relativeSigma: number): number[] {
  const ranked = families.flatMap((family) => {
    const blends = blendsOf(
      family.lines,
      (kev) => 1.6 * relativeSigma * kev,
      () => 1,
    );
    const kept = blends.filter(
      ({ weight }) => weight > (blends[0]?.weight ?? 0) / (isNuclide(family) ? 60 : 12),
    );
    return kept.map(({ kev }, rank) => ({
      kev,
      rank: rank / (isNuclide(family) ? 4 : 1) + (family.family === "M" ? 2 : 0),
    }));
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_LINES)
    .map(({ kev }) => kev);
}

/** The straight lines that put one large peak, or two, on strong lines of the source, and pass near zero. */
export function guesses({ peaks, histogram }: Survey, families: readonly LineFamily[]): Calibration[] {
  const channels = histogram.counts.length;
  const largest = peaks
    .filter((peak) => peak.shape === "line" && significanceOf(peak) > 4)
    .sort(
      (a, b) =>
        Number(a.mayBeNoise) - Number(b.mayBeNoise) ||
        significanceOf(b) * Math.sqrt(b.channel) - significanceOf(a) * Math.sqrt(a.channel),
    )
    .slice(0, MOST_PEAKS);
  const [top] = largest;
  if (!top) return [];
  const energies = strongKev(families, top.sigma / top.channel);
  const pairs = largest.flatMap(({ channel }) => energies.map((kev) => ({ channel, kev })));
  const lines = pairs.flatMap((high) =>
    [{ channel: 0, kev: 0 }, ...pairs]
      .filter((low) => low.channel < high.channel && low.kev < high.kev)
      .map((low) => {
        const gain = (high.kev - low.kev) / (high.channel - low.channel);
        return { offset: low.kev - gain * low.channel, gain };
      }),
  );
  // Trying a guess is slow, so those that put few of the other peaks near a strong line are left out.
  const votesOf = ({ offset, gain }: (typeof lines)[number]): number =>
    sumOf(largest, ({ channel, sigma }) => {
      const miss = Math.min(...energies.map((kev) => Math.abs(offset + gain * channel - kev)));
      return bell(miss / (gain * (1.5 * sigma + 0.003 * channel)));
    }) +
    (offset === 0 ? 1.5 : 0) -
    Math.abs(offset) / (MOST_OFFSET * gain * channels);
  const ranked = lines
    .filter(({ offset, gain }) => Math.abs(offset) < MOST_OFFSET * gain * channels)
    .map((line) => ({ ...line, votes: votesOf(line) }))
    .sort((a, b) => b.votes - a.votes);
  const kept: typeof lines = [];
  for (const line of ranked) {
    if (kept.length === MOST_GUESSES) break;
    const isNew = kept.every((other) =>
      largest.some(
        ({ channel, sigma }) =>
          Math.abs(line.offset - other.offset + (line.gain - other.gain) * channel) > 0.4 * sigma * line.gain,
      ),
    );
    if (isNew) kept.push(line);
  }
  return kept.map(({ offset, gain }) => ({ coefficientsKev: [offset, gain] }));
}
