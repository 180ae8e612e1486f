import { invalidArgument } from "./errors";
import { fitPolynomial } from "./least-squares";
import { finite, list, optional, record, rule, type Shape, text } from "./shape";
import type { Calibration, CalibrationPoint, SpectrumWarning } from "./spectrum";

/** A cubic's. Gamma-ray programs go no higher in practice. */
export const MOST_TERMS = 4;

const pointShape = record<CalibrationPoint>({ channel: finite, energyKev: finite });

const calibrationFields = record<Calibration>({
  coefficientsKev: list(finite, 2, MOST_TERMS),
  points: optional(list(pointShape)),
  label: optional(text),
  channelCount: optional(
    rule("a whole number above 0", (value) => Number.isInteger(value) && Number(value) > 0),
  ),
});

export const calibrationShape: Shape<Calibration> = (value, path) => {
  const calibration = calibrationFields(value, path);
  if (calibration.coefficientsKev.slice(1).some((term) => term !== 0)) return calibration;
  throw invalidArgument(`${path} gives every channel the same energy. Its gain must not be 0.`);
};

export const isCurved = (calibration?: Calibration): boolean =>
  calibration?.coefficientsKev.slice(2).some(Boolean) ?? false;

/** The energy at a channel, which may be fractional. */
export function energyKevAt({ coefficientsKev }: Calibration, channel: number): number {
  return coefficientsKev.reduceRight((sum, term) => sum * channel + term, 0);
}

/** The coefficients of the same polynomial when `scale · x + shift` is put in the place of x. */
export function substituted(terms: readonly number[], scale: number, shift: number): number[] {
  return terms.reduceRight<number[]>(
    (sum, term) =>
      [term, ...sum.map((one) => one * scale)].map((one, power) => one + (sum[power] ?? 0) * shift),
    [],
  );
}

/** Newton's method from the straight line's answer, on the branch that runs the same way as the gain. */
function cubicChannelAt(calibration: Calibration, energyKev: number): number | undefined {
  const [offset = 0, gain = 0, curve = 0, cube = 0] = calibration.coefficientsKev;
  let channel = gain === 0 ? 1 : (energyKev - offset) / gain;
  for (let round = 0; round < 100; round++) {
    const slope = gain + channel * (2 * curve + 3 * cube * channel);
    const step = (energyKevAt(calibration, channel) - energyKev) / slope;
    channel -= step;
    if (Math.abs(step) < 1e-9) return slope * gain >= 0 ? channel : undefined;
  }
  return undefined;
}

/** The fractional channel at an energy. It is undefined where a curve never reaches that energy. */
export function channelAt(calibration: Calibration, energyKev: number): number | undefined {
  const [offset = 0, gain = 0, curve = 0, cube = 0] = calibration.coefficientsKev;
  if (cube !== 0) return cubicChannelAt(calibration, energyKev);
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
  // Exactly, where the fit would leave a rounding error for every file to print.
  if (points.length === 1) coefficientsKev[0] = 0;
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
  const sorted = [...checked].sort((a, b) => a.channel - b.channel);
  const swapped = sorted.some(
    ({ energyKev }, index) => energyKev < (sorted[index - 1]?.energyKev ?? energyKev),
  );
  if (swapped || checked.some(({ channel }) => gain + 2 * curve * channel <= 0)) {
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
export function fromCoefficients([offset = 0, gain = 0, curve = 0, cube = 0]: readonly number[]):
  | Calibration
  | undefined {
  if (cube !== 0) return { coefficientsKev: [offset, gain, curve, cube] };
  if (curve !== 0) return { coefficientsKev: [offset, gain, curve] };
  return gain === 0 || (offset === 0 && gain === 1) ? undefined : { coefficientsKev: [offset, gain] };
}

/** The same energies, for channels that are `factor` times as wide. */
export function widenChannels(calibration: Calibration, factor: number): Calibration {
  // The centre of new channel 0, in old channels.
  const shift = (factor - 1) / 2;
  return {
    ...calibration,
    coefficientsKev: substituted(calibration.coefficientsKev, factor, shift),
    points: calibration.points?.map((point) => ({ ...point, channel: (point.channel - shift) / factor })),
  };
}

/**
 * A calibration from elsewhere, as a spectrum's own. At one gain a device spreads the same energies over
 * any number of channels (§5.1.33). A mismatch is no error, which would lose a finished measurement.
 */
export function forChannelCount(
  { channelCount: madeFor, ...calibration }: Calibration,
  channelCount: number,
): { calibration: Calibration; warning?: SpectrumWarning } {
  if (madeFor === undefined || madeFor === channelCount) return { calibration };
  const scalable = Number.isInteger(Math.log2(madeFor / channelCount));
  const outcome = scalable
    ? "It was scaled to match, which is right only at the same gain."
    : "It is used as it is.";
  return {
    calibration: scalable ? widenChannels(calibration, madeFor / channelCount) : calibration,
    warning: {
      code: "CALIBRATION_CHANNELS_DIFFER",
      message: `The calibration is for ${madeFor} channels, and the spectrum has ${channelCount}. ${outcome}`,
    },
  };
}
