import {
  type Calibration,
  createSpectrum,
  findPeaks,
  fitCalibration,
  type Spectrum,
  writeCalibration,
} from "@dppkit/spectrum";
import { readCalibration } from "@dppkit/spectrum/formats";
import { analyse } from "./analysis";
import { bytesOf, download } from "./files";
import { remember } from "./memory";
import { tell } from "./notices";
import { shownOf } from "./shown";
import { state, update } from "./state";

function shownSpectrum(): Spectrum {
  const { spectrum } = shownOf(state);
  if (spectrum) return spectrum;
  throw new Error("Measure a spectrum or open a file first.");
}

/** A file's calibration stays with that file. The device's is remembered for its serial number. */
export function setCalibration(calibration: Calibration | undefined): void {
  const { file, spectrum } = shownOf(state);
  if (file) {
    const calibrated = { ...file, spectrum: createSpectrum({ ...file.spectrum, calibration }) };
    update({ files: state.files.map((other) => (other === file ? calibrated : other)), points: undefined });
    return;
  }
  const kept = calibration && {
    calibration: { channelCount: spectrum?.counts.length, ...calibration },
    configuration: spectrum?.configuration,
  };
  remember("calibration", kept, state);
  update({ calibration: kept, points: undefined });
}

export async function calibrateFrom(source: string): Promise<void> {
  const names = source.split(/[,;+\s]+/).filter(Boolean);
  if (names.length === 0) throw new Error("Name what is in the spectrum, as Fe, Cr, Ni or Cs-137.");
  const { calibration, warnings } = await analyse("calibrate", shownSpectrum(), names);
  setCalibration(calibration);
  tell("warning", ...warnings.map(({ message }) => message));
}

/** A click near a peak means its centre. */
export function addPoint(clicked: number): void {
  const distance = (channel: number): number => Math.abs(channel - clicked);
  const [peak] = findPeaks(shownSpectrum())
    .filter(
      ({ centroidChannel, fwhmChannels = 0 }) => distance(centroidChannel) <= Math.max(5, 1.5 * fwhmChannels),
    )
    .sort((a, b) => distance(a.centroidChannel) - distance(b.centroidChannel));
  const channel = Number((peak?.centroidChannel ?? clicked).toFixed(2));
  const points = state.points ?? [];
  if (!points.some((point) => point.channel === channel))
    update({ points: [...points, { channel, energy: "" }] });
}

export function calibrateFromPoints(degree: 1 | 2): void {
  const points = (state.points ?? []).map(({ channel, energy }) => {
    if (/^\s*(\d+[.,]?\d*|\.\d+)\s*$/.test(energy))
      return { channel, energyKev: Number(energy.replace(",", ".")) };
    throw new Error(`Give the energy of the peak at channel ${channel} in keV, as 6.404, or remove it.`);
  });
  setCalibration(fitCalibration(points, { degree }));
}

export async function loadCalibration(file: File): Promise<void> {
  if (!state.device) shownSpectrum();
  setCalibration(readCalibration(await bytesOf(file), { fileName: file.name }));
}

export function saveCalibration(calibration: Calibration): void {
  download("calibration.json", writeCalibration(calibration));
}
