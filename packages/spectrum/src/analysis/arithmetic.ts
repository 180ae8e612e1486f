import { energyKevAt, widenChannels } from "../calibration";
import { checkSpectrum } from "../check";
import { total, variancesOf } from "../counts";
import { correctedLiveTimeS } from "../dead-time";
import { invalidArgument } from "../errors";
import type { Calibration, Counts, Spectrum, SpectrumWarning } from "../spectrum";

const ADDITIVE = [
  "fastCount",
  "slowCount",
  "generalPurposeCount",
  "accumulationTimeS",
  "realTimeS",
  "liveTimeS",
] as const;

/** Refuses spectra whose channels do not mean the same. Returns the first calibration among them. */
function commonAxis(first: Spectrum, others: readonly Spectrum[]): Calibration | undefined {
  const { length } = first.counts;
  const reference = [first, ...others].find((one) => one.calibration)?.calibration;
  for (const { counts, calibration, channelTimeS } of others) {
    if (counts.length !== length) {
      throw invalidArgument(
        `The spectra have ${length} and ${counts.length} channels. Rebin the longer one first.`,
      );
    }
    if (channelTimeS !== first.channelTimeS)
      throw invalidArgument("The spectra differ in their time per channel.");
    if (!reference || !calibration) continue;
    for (const channel of [0, length / 2, length - 1]) {
      const kev = energyKevAt(reference, channel);
      if (
        Math.abs(energyKevAt(calibration, channel) - kev) <=
        Math.abs(energyKevAt(reference, channel + 1) - kev)
      )
        continue;
      const advice = "If the gain was the same, give both the same calibration.";
      throw invalidArgument(
        `The calibrations differ by more than a channel at channel ${channel}. ${advice}`,
      );
    }
  }
  return reference;
}

function allWarnings(spectra: readonly Spectrum[]): SpectrumWarning[] {
  const warnings = spectra.flatMap((one) => one.warnings ?? []);
  return [...new Map(warnings.map((one) => [`${one.code} ${one.message}`, one])).values()];
}

function add(arrays: readonly Counts[]): Float64Array {
  return Float64Array.from(arrays[0] ?? [], (_, channel) => total(arrays.map((one) => one[channel] ?? 0)));
}

/**
 * Adds spectra channel by channel, with the times and counters that all of them have. The device, the
 * configuration and the tube's settings stay if all agree. The text, start time and ROIs are the first's.
 */
export function sumSpectra(unchecked: readonly Spectrum[]): Spectrum {
  const spectra = unchecked.map(checkSpectrum);
  const [first, ...others] = spectra;
  if (!first) throw invalidArgument("There are no spectra to add.");
  const sum = (pick: (one: Spectrum) => number | undefined): number | undefined => {
    const values = spectra.map(pick);
    return values.every((value) => value !== undefined) ? Number(total(values).toFixed(6)) : undefined;
  };
  const shared = (field: keyof Spectrum): unknown =>
    others.every((one) => JSON.stringify(one[field]) === JSON.stringify(first[field]))
      ? first[field]
      : undefined;
  return checkSpectrum({
    ...first,
    calibration: commonAxis(first, others),
    counts: add(spectra.map((one) => one.counts)),
    variances: spectra.some((one) => one.variances) ? add(spectra.map(variancesOf)) : undefined,
    liveTimeS: sum(correctedLiveTimeS),
    realTimeS: sum((one) => one.realTimeS),
    status: Object.fromEntries(ADDITIVE.map((field) => [field, sum((one) => one.status?.[field])])),
    device: shared("device"),
    configuration: shared("configuration"),
    tube: shared("tube"),
    warnings: allWarnings(spectra),
    unparsed: undefined,
  });
}

/**
 * Takes away a background, scaled by the ratio of the live times. Channels may come out fractional or
 * negative, and `variances` carries the uncertainty of both measurements.
 */
export function subtractBackground(spectrum: Spectrum, background: Spectrum): Spectrum {
  const [sample, blank] = [checkSpectrum(spectrum), checkSpectrum(background)];
  const calibration = commonAxis(sample, [blank]);
  const [sampleS, blankS] = [correctedLiveTimeS(sample), correctedLiveTimeS(blank)];
  if (!sampleS || !blankS) {
    throw invalidArgument(
      `The ${sampleS ? "background" : "spectrum"} has no live time to scale by. Set its liveTimeS.`,
    );
  }
  const scale = sampleS / blankS;
  return checkSpectrum({
    ...sample,
    calibration,
    counts: add([sample.counts, Float64Array.from(blank.counts, (count) => -scale * count)]),
    variances: add([
      variancesOf(sample),
      Float64Array.from(variancesOf(blank), (variance) => scale ** 2 * variance),
    ]),
    warnings: allWarnings([sample, blank]),
  });
}

/**
 * Joins every `factor` channels into one, and moves the calibration and ROIs to match. Channels that are
 * left over make a last, narrower one, so the total stays the same.
 */
export function rebin(unchecked: Spectrum, factor: number): Spectrum {
  const spectrum = checkSpectrum(unchecked);
  const { counts, variances, calibration, rois, channelTimeS } = spectrum;
  if (!Number.isInteger(factor) || factor < 1 || factor > counts.length) {
    throw invalidArgument(`The factor must be a whole number from 1 to ${counts.length}, not ${factor}.`);
  }
  const join = (values: Counts): number[] =>
    Array.from({ length: Math.ceil(values.length / factor) }, (_, bin) =>
      total(values.subarray(bin * factor, (bin + 1) * factor)),
    );
  return checkSpectrum({
    ...spectrum,
    counts: join(counts),
    variances: variances && join(variances),
    calibration: calibration && widenChannels(calibration, factor),
    rois: rois?.map(({ low, high }) => ({ low: Math.floor(low / factor), high: Math.floor(high / factor) })),
    channelTimeS: channelTimeS && channelTimeS * factor,
  });
}
