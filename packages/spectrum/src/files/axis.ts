import { energyKevAt, fromCoefficients, MOST_TERMS } from "../calibration";
import { fitPolynomial } from "../least-squares";
import type { Calibration, SpectrumWarning } from "../spectrum";

/** A missing row puts its neighbours at least half a channel off any curve; rounding seldom does. */
const MOST_CHANNELS_OFF = 0.45;
/** Through fewer points than this, a cubic can bend around a missing row. */
const FEWEST_FOR_CUBIC = 32;
const EXACT = 1e-8;

/** The simplest line, parabola or cubic behind a list of each channel's energy. Undefined if none fits. */
export function calibrationOfAxis(energiesKev: readonly number[], firstChannel = 0): Calibration | undefined {
  if (energiesKev.length < 2) return undefined;
  const channels = energiesKev.map((_, index) => firstChannel + index);
  const widthKev = Math.abs((energiesKev.at(-1) ?? 0) - (energiesKev[0] ?? 0)) / (channels.length - 1);
  const fitted = (degree: 1 | 2 | 3): { coefficientsKev: number[]; channelsOff: number } => {
    const coefficientsKev = fitPolynomial(channels, energiesKev, degree);
    const off = energiesKev.map((kev, i) =>
      Math.abs(kev - energyKevAt({ coefficientsKev }, firstChannel + i)),
    );
    return { coefficientsKev, channelsOff: off.reduce((a, b) => Math.max(a, b)) / widthKev };
  };
  const line = fitted(1);
  const parabola = channels.length > 2 ? fitted(2) : line;
  let best = line.channelsOff > 2 * parabola.channelsOff + EXACT ? parabola : line;
  if (channels.length > MOST_TERMS && best.channelsOff > EXACT) {
    const cubic = fitted(3);
    const trusted = channels.length >= FEWEST_FOR_CUBIC || cubic.channelsOff < EXACT;
    if (trusted && best.channelsOff > 3 * cubic.channelsOff + EXACT) best = cubic;
  }
  if (!(best.channelsOff < MOST_CHANNELS_OFF)) return undefined;
  const [offset = 0, ...terms] = best.coefficientsKev;
  const rounded = [Number(offset.toFixed(10)) + 0, ...terms.map((term) => Number(term.toPrecision(12)))];
  return fromCoefficients(rounded) ?? { coefficientsKev: rounded };
}

/** `reason` completes "The file's calibration …". */
export function unusedCalibration(reason: string): SpectrumWarning {
  return { code: "CALIBRATION_NOT_READ", message: `The file's calibration ${reason}, so it is not used.` };
}

export const NO_CURVE = "follows no line, parabola or cubic";

/** The calibration that a file's coefficients state. One of too high a degree is not cut down to a wrong one. */
export function calibrationOfTerms(
  termsKev: readonly number[],
  warnings: SpectrumWarning[],
): Calibration | undefined {
  if (!termsKev.slice(MOST_TERMS).some(Boolean)) return fromCoefficients(termsKev);
  warnings.push(unusedCalibration("has terms above the cubic"));
  return undefined;
}
