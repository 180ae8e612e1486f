import type { DetectorConfig } from "@dppkit/config-dsl";
import { DppError } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { invalidArgument } from "../arguments";
import type { Channel } from "../session";
import { type FoundRun, findRun } from "./find-run";
import { conduct, follow, leavable } from "./follow";
import { lostRun, Measurement } from "./measurement";
import type { AcquireOptions, JoinOptions, ProgressOptions } from "./options";
import { type Presets, presetsFor } from "./presets";

function assertEnds(presets: Presets, { spectrumSource }: DetectorConfig, { signal }: ProgressOptions): void {
  if (signal !== undefined || Object.values(presets).some(Boolean) || spectrumSource === "mcs") return;
  throw invalidArgument(
    "This measurement would never end. Give timeS, realTimeS, liveTimeS, counts or a signal.",
  );
}

/** Clears the device and starts it, or carries on with a run that was found. */
export function begin(
  channel: Channel,
  options: AcquireOptions,
  found?: FoundRun,
  known?: DetectorConfig,
): Promise<Measurement> | Measurement {
  const presets = found?.state.presets ?? presetsFor(options, channel.session.identity);
  const vet = (config: DetectorConfig): void => assertEnds(presets, config, options);
  if (!found) return Measurement.begin(channel, presets, options, vet, known);
  vet(found.state.config);
  return found.phase === "lost"
    ? Measurement.complete(channel, found, options)
    : Measurement.join(channel, found, options);
}

/** The run of `resume`, if that is given. */
export async function toResume(channel: Channel, options: AcquireOptions): Promise<FoundRun | undefined> {
  return options.resume === undefined
    ? undefined
    : findRun(channel, { state: options.resume, presets: options });
}

async function measure(
  channel: Channel,
  options: AcquireOptions,
  found?: FoundRun,
  known?: DetectorConfig,
): Promise<Spectrum> {
  if (found?.state.complete) return found.spectrum;
  const measurement = await begin(channel, options, found, known);
  return conduct(channel, measurement, options, async () => {
    await measurement.carryOn(channel);
    await follow(channel, measurement, options);
  });
}

export function acquire(outer: Channel, options: AcquireOptions, known?: DetectorConfig): Promise<Spectrum> {
  return leavable(outer, options, async (channel) =>
    measure(channel, options, await toResume(channel, options), known),
  );
}

export function join(outer: Channel, options: JoinOptions): Promise<Spectrum> {
  return leavable(outer, options, async (channel) => {
    const found = await findRun(channel, { state: options.state });
    if (found.phase === "lost") throw lostRun(channel, found, "The run cannot be joined.");
    if (found.phase === "empty" && !options.state) {
      const message = `${channel.session.name} is stopped and empty: it has no run to join.`;
      throw new DppError("device", "NO_RUN", message);
    }
    return measure(channel, options, found);
  });
}
