import { pointShape } from "./check";
import { invalidArgument } from "./errors";
import { fitPolynomial } from "./least-squares";
import { list } from "./shape";
import type { Calibration, CalibrationPoint } from "./spectrum";

/** The energy at a channel, which may be fractional. */
export function energyKevAt({ coefficientsKev }: Calibration, channel: number): number {
  return coefficientsKev.reduceRight((sum, term) => sum * channel + term, 0);
}

/** The fractional channel at an energy. It is undefined where a quadratic never reaches that energy. */
export function channelAt({ coefficientsKev }: Calibration, energyKev: number): number | undefined {
  const [offset = 0, gain = 0, curve = 0] = coefficientsKev;
  const rise = energyKev - offset;
  // This form of the root stays exact as the quadratic term goes to zero.
  const root = Math.sqrt(gain * gain + 4 * curve * rise);
  const channel = rise === 0 ? 0 : (2 * rise) / (gain + (gain < 0 ? -root : root));
  return Number.isFinite(channel) ? channel : undefined;
}

/** Undefined when the points do not settle the curve. One point gives a line through zero. */
export function tryFit(points: CalibrationPoint[], degree: 1 | 2): Calibration | undefined {
  const fitted = points.length === 1 ? [{ channel: 0, energyKev: 0 }, ...points] : points;
  const channels = fitted.map((point) => point.channel);
  const energies = fitted.map((point) => point.energyKev);
  if (new Set(channels).size <= degree || new Set(energies).size < 2) return undefined;
  const coefficientsKev = fitPolynomial(channels, energies, degree);
  const usable = coefficientsKev.every(Number.isFinite) && coefficientsKev.slice(1).some(Boolean);
  return usable ? { coefficientsKev, points } : undefined;
}

/** Fits a line, or with `degree: 2` a parabola, by least squares. One point gives a line through zero. */
export function fitCalibration(
  points: readonly CalibrationPoint[],
  { degree = 1 }: { degree?: 1 | 2 } = {},
): Calibration {
  if (degree !== 1 && degree !== 2) throw invalidArgument("A calibration's degree must be 1 or 2.");
  const checked = list(pointShape)(points, "points");
  const calibration = tryFit(checked, degree);
  if (!calibration) {
    const needs = degree === 1 ? "two points (or one that is not at zero)" : "three points";
    throw invalidArgument(`This calibration needs ${needs}, at different channels and energies.`);
  }
  const [, gain = 0, curve = 0] = calibration.coefficientsKev;
  if (checked.some(({ channel }) => gain + 2 * curve * channel <= 0)) {
    throw invalidArgument("Energy must rise with the channel. Check that each energy is with its own peak.");
  }
  return calibration;
}

/** Each point of a calibration, with its known energy less the fitted one. */
export function calibrationResiduals(
  calibration: Calibration,
): (CalibrationPoint & { residualKev: number })[] {
  return (calibration.points ?? []).map((point) => ({
    ...point,
    residualKev: point.energyKev - energyKevAt(calibration, point.channel),
  }));
}

/** A calibration from a file's coefficients. Files say "none" with zeros, or with energy equal to channel. */
export function fromCoefficients([offset = 0, gain = 0, curve = 0]: readonly number[]):
  | Calibration
  | undefined {
  if (curve !== 0) return { coefficientsKev: [offset, gain, curve] };
  return gain === 0 || (offset === 0 && gain === 1) ? undefined : { coefficientsKev: [offset, gain] };
}
