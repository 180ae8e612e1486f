import type { DetectorConfig, Readback } from "@dppkit/config-dsl";
import { DppError } from "@dppkit/protocol";
import type { Spectrum, SpectrumWarning } from "@dppkit/spectrum";
import { invalidArgument } from "../arguments";
import { isCounting } from "./ending";
import type { Prepared } from "./prepare";
import type { Presets } from "./presets";
import type { Run } from "./run";
import { isTallyState, type Uptime } from "./series-position";
import { Tally, type TallyState } from "./tally";

/** What identifies a measurement, with all that it has counted. Store it as JSON, and touch no field but `lost`. */
export interface RunState {
  format: "dppkit-run-state";
  version: 1;
  /** Why the device no longer holds the run, such as `was cleared`. Set it before clearing a run that may be resumed. */
  lost?: string;
  /** Of the whole measurement. After a restart, those in `config` are only what was left of them. */
  presets: Presets;
  counting: boolean;
  config: DetectorConfig;
  commands: Readback["commands"];
  warnings: SpectrumWarning[];
  uptime?: Uptime;
  /** The run was found on the device, and nothing says when it began. */
  undated?: boolean;
  /** When it ends, the run will be copied to a buffer slot, and the device will go on to the next. */
  parks?: boolean;
  /** That has happened, and the tally has all of the run. */
  complete?: boolean;
  tally: TallyState;
}

/** A measurement as it stands, in a form to look at and in a form to carry on from. */
export interface RunCheckpoint {
  spectrum: Spectrum;
  state: RunState;
}

export function stateOf(
  { prepared, tally }: Pick<Run, "prepared" | "tally">,
  rest: Pick<RunState, "presets" | "uptime" | "undated" | "parks">,
): RunState {
  return {
    format: "dppkit-run-state",
    version: 1,
    presets: rest.presets,
    counting: isCounting(tally.last.status),
    config: prepared.settings.config,
    commands: prepared.settings.commands,
    warnings: prepared.warnings,
    uptime: rest.uptime,
    undated: rest.undated,
    parks: rest.parks,
    tally: tally.state(),
  };
}

export function preparedOf({ config, commands, warnings, tally }: RunState): Prepared {
  const settings = { config, commands, problems: [], oddities: [], current: config };
  return { settings, channels: tally.last.counts.length, warnings };
}

export function restoredTally(state: RunState): Tally {
  const tally = new Tally(preparedOf(state).settings, 0, state.tally.last.status, state.warnings);
  tally.restore(state.tally);
  return tally;
}

export function spectrumOf(tally: Tally, undated: boolean | undefined): Spectrum {
  const spectrum = tally.spectrum();
  if (undated) delete spectrum.startTime;
  return spectrum;
}

/** A state has been on a disk, so its type promises nothing. */
export function assertRunState(state: RunState): void {
  const { format, version, presets, config, commands, warnings, tally } = (state ?? {}) as Partial<RunState>;
  if (format === "dppkit-run-state" && Number(version) > 1) {
    const message = `This state of a run is of version ${version}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const isSound =
    format === "dppkit-run-state" &&
    version === 1 &&
    presets &&
    config &&
    Array.isArray(commands) &&
    Array.isArray(warnings) &&
    isTallyState(tally);
  if (!isSound) throw invalidArgument("This is not the state of a run, or it is damaged.");
}
