import { energyKevAt, fromCoefficients } from "../calibration";
import { fitPolynomial } from "../least-squares";
import type { Calibration } from "../spectrum";

/** A missing row puts its neighbours at least half a channel off any curve; rounding seldom does. */
const MOST_CHANNELS_OFF = 0.45;

/**
 * The line, or if that is clearly worse the parabola, behind a list of each channel's energy. Undefined if
 * neither fits.
 */
export function calibrationOfAxis(energiesKev: readonly number[], firstChannel = 0): Calibration | undefined {
  if (energiesKev.length < 2) return undefined;
  const channels = energiesKev.map((_, index) => firstChannel + index);
  const widthKev = Math.abs((energiesKev.at(-1) ?? 0) - (energiesKev[0] ?? 0)) / (channels.length - 1);
  const fitted = (degree: 1 | 2): { coefficientsKev: number[]; channelsOff: number } => {
    const coefficientsKev = fitPolynomial(channels, energiesKev, degree);
    const off = energiesKev.map((kev, i) =>
      Math.abs(kev - energyKevAt({ coefficientsKev }, firstChannel + i)),
    );
    return { coefficientsKev, channelsOff: off.reduce((a, b) => Math.max(a, b)) / widthKev };
  };
  const line = fitted(1);
  const parabola = channels.length > 2 ? fitted(2) : line;
  const best = line.channelsOff > 2 * parabola.channelsOff + 1e-7 ? parabola : line;
  if (!(best.channelsOff < MOST_CHANNELS_OFF)) return undefined;
  const [offset = 0, ...terms] = best.coefficientsKev;
  const rounded = [Number(offset.toFixed(10)) + 0, ...terms.map((term) => Number(term.toPrecision(12)))];
  return fromCoefficients(rounded) ?? { coefficientsKev: rounded };
}
