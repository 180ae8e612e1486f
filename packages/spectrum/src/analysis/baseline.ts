import { dot, total, variancesOf } from "../counts";
import type { Roi, Spectrum } from "../spectrum";

/** An ROI's channels with the straight background taken away. */
export interface NetRegion {
  net: number[];
  /**
   * The standard deviation of Σ weights[i]·net[i]. Every estimate is such a sum, at least to first order,
   * so each gets the noise of the background's channels as well as that of the ROI's own.
   */
  uncertainty(weights: readonly number[]): number;
}

/** The background is the line through the mean of a band on each side. At an end of the spectrum, the band is that channel. */
export function subtractBaseline(spectrum: Spectrum, { low, high }: Roi, bandChannels: number): NetRegion {
  const { counts } = spectrum;
  const last = counts.length - 1;
  const left = { low: Math.max(0, low - bandChannels), high: Math.max(0, low - 1) };
  const right = { low: Math.min(last, high + 1), high: Math.min(last, high + bandChannels) };
  const width = (band: Roi): number => band.high - band.low + 1;
  const centre = (band: Roi): number => (band.low + band.high) / 2;
  const level = (band: Roi): number => total(counts.subarray(band.low, band.high + 1)) / width(band);

  const inside = Array.from(counts.subarray(low, high + 1));
  const towardsRight = inside.map(
    (_, index) => (low + index - centre(left)) / (centre(right) - centre(left) || 1),
  );
  const [leftLevel, rightLevel] = [level(left), level(right)];
  const variances = variancesOf(spectrum);
  return {
    net: inside.map(
      (count, index) => count - leftLevel - (rightLevel - leftLevel) * (towardsRight[index] ?? 0),
    ),
    uncertainty(weights: readonly number[]): number {
      const onRight = dot(weights, towardsRight);
      const onLeft = total(weights) - onRight;
      let variance = 0;
      for (let channel = left.low; channel <= right.high; channel++) {
        let weight = weights[channel - low] ?? 0;
        if (channel <= left.high) weight -= onLeft / width(left);
        if (channel >= right.low) weight -= onRight / width(right);
        variance += weight * weight * (variances[channel] ?? 0);
      }
      return Math.sqrt(variance);
    },
  };
}
