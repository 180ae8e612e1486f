import {
  type Calibration,
  type ConfigurationEntry,
  createSpectrum,
  gainChanges,
  type Spectrum,
} from "@dppkit/spectrum";
import { Memory } from "./memory";
import type { Red } from "./node-red";
import { invalidSetting } from "./settings";

interface Kept {
  calibration: Calibration;
  /** The settings at which it was made. */
  configuration?: ConfigurationEntry[];
}

function memoryFor(RED: Red, { device }: Spectrum): Memory<Kept> | undefined {
  if (device?.serialNumber === undefined) return undefined;
  return new Memory(RED, "calibration", `${device.model}-${device.serialNumber}`);
}

/** Makes this the one calibration of the spectrum's detector, for every flow. */
export async function keepCalibration(RED: Red, spectrum: Spectrum, calibration: Calibration): Promise<void> {
  const memory = memoryFor(RED, spectrum);
  if (!memory)
    throw invalidSetting(
      "The spectrum names no detector's serial number, so its calibration cannot be kept.",
    );
  const channelCount = calibration.channelCount ?? spectrum.counts.length;
  await memory.write({
    calibration: { ...calibration, channelCount },
    configuration: spectrum.configuration,
  });
}

/** The spectrum with its detector's calibration, if one is kept, and a warning if the gain has changed since. */
export async function withKeptCalibration(RED: Red, spectrum: Spectrum): Promise<Spectrum> {
  const kept = spectrum.channelTimeS ? undefined : await memoryFor(RED, spectrum)?.read();
  if (!kept) return spectrum;
  const changes = gainChanges(kept.configuration, spectrum.configuration);
  const listed = changes.map(({ command, from, to }) => `${command} from ${from} to ${to}`).join(", ");
  const message = `The gain may have changed since the calibration (${listed}). Calibrate again.`;
  const warnings = [...withoutGainWarning(spectrum), ...(listed ? [{ code: "GAIN_CHANGED", message }] : [])];
  return createSpectrum({ ...spectrum, warnings, calibration: kept.calibration });
}

export function withoutGainWarning({ warnings = [] }: Spectrum): NonNullable<Spectrum["warnings"]> {
  return warnings.filter(({ code }) => code !== "GAIN_CHANGED");
}
