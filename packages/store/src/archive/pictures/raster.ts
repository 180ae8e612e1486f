import {
  channelAt,
  correctedLiveTimeS,
  energyKevAt,
  type Span,
  type Spectrum,
  spanChannels,
} from "@dppkit/spectrum";

const MAX_COLUMNS = 1024;

/** The horizontal axis of a waterfall: equal steps of energy, or of channels where there is no calibration. */
export interface Columns {
  inKev: boolean;
  from: number;
  to: number;
  count: number;
}

export function columnsFor(spectrum: Spectrum, span?: Span): Columns {
  const { counts, calibration } = spectrum;
  const { low, high } = span ? spanChannels(span, spectrum) : { low: 0, high: counts.length - 1 };
  const at = (channel: number): number => (calibration ? energyKevAt(calibration, channel) : channel);
  const channels = high - low + 1;
  const count = Math.ceil(channels / Math.ceil(channels / MAX_COLUMNS));
  return { inKev: calibration !== undefined, from: at(low - 0.5), to: at(high + 0.5), count };
}

/** The mean rate of the channels under each column, and NaN where the spectrum has none. */
export function ratesIn({ inKev, from, to, count }: Columns, spectrum: Spectrum): Float32Array {
  const { counts, calibration } = spectrum;
  const liveS = correctedLiveTimeS(spectrum) ?? spectrum.realTimeS;
  const edge = (column: number): number => {
    const value = from + ((to - from) * column) / count;
    return 0.5 + ((inKev ? calibration && channelAt(calibration, value) : value) ?? Number.NaN);
  };
  return Float32Array.from({ length: count }, (_, column) => {
    const edges = [edge(column), edge(column + 1)];
    const [left, right] = [Math.max(0, Math.min(...edges)), Math.min(counts.length, Math.max(...edges))];
    let sum = 0;
    for (let channel = Math.floor(left); channel < right; channel++) {
      const share = Math.min(right, channel + 1) - Math.max(left, channel);
      // Rounding must not give an empty column a sliver of its neighbour, which a logarithm would show.
      if (share > 1e-6) sum += share * (counts[channel] as number);
    }
    return right > left && liveS ? sum / (right - left) / liveS : Number.NaN;
  });
}
