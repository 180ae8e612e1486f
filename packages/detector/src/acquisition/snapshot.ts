import type { Readback } from "@dppkit/config-dsl";
import {
  type DetectorStatus,
  MAX_CHANNEL_COUNT,
  MODEL_NAMES,
  type SpectrumWithStatus,
} from "@dppkit/protocol";
import { createSpectrum, type Spectrum, type SpectrumInit, type SpectrumWarning } from "@dppkit/spectrum";
import type { CallOptions, Channel } from "../session";
import { statusWarnings } from "../status-warnings";
import { type Growth, growthOf } from "./growth";
import { verifiedRead } from "./verified-read";

/** The guide does not say whether a full channel stops or wraps, so both are looked for. */
export function overflowWarnings(counts: Uint32Array, { missing }: Growth): SpectrumWarning[] {
  const full = counts.indexOf(MAX_CHANNEL_COUNT);
  if (full < 0 && missing <= MAX_CHANNEL_COUNT) return [];
  const evidence =
    full >= 0
      ? `Channel ${full} is full at ${MAX_CHANNEL_COUNT} counts, so it`
      : `The channels hold ${missing} counts fewer than the slow count, so one`;
  return [
    {
      code: "CHANNEL_FULL",
      message: `${evidence} may have overflowed and be too low. Use shorter runs, or a series.`,
    },
  ];
}

/** A spectrum with what the device says of itself and, if they were read, its settings. */
export function describe(status: DetectorStatus, init: SpectrumInit, settings?: Readback): Spectrum {
  const isMcs = settings?.config.spectrumSource === "mcs";
  // The file will name a model that the device may not be.
  const unknownModel = statusWarnings(status).filter(({ code }) => code === "UNKNOWN_MODEL");
  const warnings = [...(init.warnings ?? []), ...unknownModel];
  return createSpectrum({
    status,
    ...init,
    device: { ...status, model: MODEL_NAMES[status.model] },
    configuration: settings?.commands,
    channelTimeS: (isMcs && settings.config.mcsTimebaseS) || undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
  });
}

/** One read as a spectrum. With no earlier read to compare, a wrap can be suspected but not undone. */
export function snapshotOf(read: SpectrumWithStatus, settings?: Readback): Spectrum {
  const growth = growthOf(undefined, read);
  const warnings = overflowWarnings(read.counts, growth);
  if (growth.excessive) {
    const message =
      "The channels hold more counts than the slow counter, which must have wrapped. Do not trust the rates or the dead time.";
    warnings.push({ code: "COUNTER_WRAPPED", message });
  }
  return describe(read.status, { counts: read.counts, warnings }, settings);
}

/** How to read the spectrum as it is now. */
export interface ReadSpectrumOptions extends CallOptions {
  /**
   * Clears it in the same instant. That read cannot be repeated or checked: a lost reply loses the counts
   * and rejects with `OUTCOME_UNKNOWN`. `series` does the same job without that risk.
   */
  clear?: boolean;
  /** Over UDP the spectrum is read again, to catch swapped datagrams. False saves that time. */
  verify?: boolean;
}

export async function readSpectrum(
  channel: Channel,
  { clear, verify = true }: ReadSpectrumOptions,
): Promise<Spectrum> {
  if (!clear)
    return snapshotOf(
      await (verify ? verifiedRead(channel, {}) : channel.request({ type: "spectrumWithStatus" })),
    );
  channel.session.assertIdle();
  channel.signal?.throwIfAborted();
  // Once it is sent, the reply holds the only copy of the counts.
  return snapshotOf(await channel.unabortable().request({ type: "spectrumWithStatusAndClear" }));
}
