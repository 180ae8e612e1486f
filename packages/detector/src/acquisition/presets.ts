import { checkConfig, type DetectorConfig, readbackRequests } from "@dppkit/config-dsl";
import { type DetectorStatus, describeDevice } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { assertPositive, invalidArgument, unsupported } from "../arguments";

/** When the device is to stop. With several, the first one reached stops it. */
export interface Presets {
  /** Accumulation time, in steps of 0.1 s. An MCA8000D has no such preset, and takes this as real time. */
  timeS?: number;
  /** In steps of 1 ms. */
  realTimeS?: number;
  /** In steps of 1 ms. Only an MCA8000D can stop at a live time. */
  liveTimeS?: number;
  /** Counts between the configuration's `presetLowChannel` and `presetHighChannel`. */
  counts?: number;
}

const SETTINGS = {
  timeS: "presetTimeS",
  realTimeS: "presetRealTimeS",
  liveTimeS: "presetLiveTimeS",
  counts: "presetCounts",
} as const;
const STEPS = { timeS: 0.1, realTimeS: 0.001, liveTimeS: 0.001, counts: 1 } as const;
const NAMES = Object.keys(SETTINGS) as (keyof Presets)[];
export const PRESET_SETTINGS = Object.values(SETTINGS);

/** The presets that a configuration puts in force. */
export function presetsIn(config: DetectorConfig): Presets {
  const set = NAMES.filter((name) => Number(config[SETTINGS[name]]) > 0);
  return Object.fromEntries(set.map((name) => [name, config[SETTINGS[name]]]));
}

export function samePresets(a: Presets, b: Presets): boolean {
  return NAMES.every((name) => Math.abs((a[name] ?? 0) - (b[name] ?? 0)) < STEPS[name] / 2);
}

/** What a spectrum lacks of each preset, rounded up to a step that the device takes. */
export function presetsLeft(
  presets: Presets,
  { status = {}, counts }: Spectrum,
  config: DetectorConfig,
): Presets {
  const done = { ...status, timeS: status.accumulationTimeS, counts: countedIn(counts, config) };
  const left = NAMES.flatMap((name) => {
    const goal = presets[name];
    if (goal === undefined) return [];
    const steps = Math.max(1, Math.ceil((goal - (done[name] ?? 0)) / STEPS[name] - 1e-5));
    return [[name, Number((steps * STEPS[name]).toFixed(3))]];
  });
  return Object.fromEntries(left);
}

/** The presets as this device will run them. It refuses any that the device cannot keep exactly. */
export function presetsFor(
  { timeS, realTimeS, liveTimeS, counts }: Presets,
  device: DetectorStatus,
): Presets {
  const presets = { timeS, realTimeS, liveTimeS, counts };
  assertPositive(presets);
  if (device.model === "mca8000d" && timeS !== undefined) {
    presets.realTimeS = Math.min(timeS, realTimeS ?? timeS);
    presets.timeS = undefined;
  }
  for (const name of NAMES) {
    const value = presets[name];
    if (value === undefined) continue;
    const steps = value / STEPS[name];
    if (!(steps > 0.5 && Math.abs(steps - Math.round(steps)) < 1e-5)) {
      const finer = name === "timeS" ? " A real-time preset has steps of 0.001." : "";
      throw invalidArgument(
        `The device takes ${name} in steps of ${STEPS[name]}, so it cannot stop at ${value}.${finer}`,
      );
    }
    const problem = checkConfig({ [SETTINGS[name]]: value }, device).find(
      ({ severity, setting }) => severity !== "note" && setting === SETTINGS[name],
    );
    if (problem?.severity === "error") throw invalidArgument(problem.message);
    if (problem) {
      const needs = name === "liveTimeS" ? "an MCA8000D with firmware 6.07.00 or later" : "newer firmware";
      throw unsupported(
        `${describeDevice(device)} cannot stop at ${name}: that needs ${needs}. Use another preset; the live time is still measured.`,
      );
    }
  }
  return presets;
}

function countedChannels({
  presetLowChannel = 0,
  presetHighChannel = 8191,
  channels = 8192,
}: DetectorConfig): [from: number, to: number] {
  // §5.1.45: the two thresholds themselves are left out.
  return [presetLowChannel + 1, Math.min(presetHighChannel, channels)];
}

function countedIn(counts: Uint32Array | Float64Array, config: DetectorConfig): number {
  let counted = 0;
  for (const count of counts.subarray(...countedChannels(config))) counted += count;
  return counted;
}

/** The settings that put these presets in force and no others, of those that this device has. */
export function presetSettings(
  presets: Presets,
  current: DetectorConfig,
  device: DetectorStatus,
): [setting: (typeof SETTINGS)[keyof Presets], value: number | "off"][] {
  const [from, to] = countedChannels(current);
  if (presets.counts !== undefined && from >= to) {
    throw invalidArgument(
      `The count preset would never be reached: no channel lies between presetLowChannel (PRCL) ${current.presetLowChannel} and presetHighChannel (PRCH) ${current.presetHighChannel}. Configure a wider window.`,
    );
  }
  const available = NAMES.filter((name) => readbackRequests(device, [SETTINGS[name]]).length > 0);
  return available.map((name) => [SETTINGS[name], presets[name] ?? "off"]);
}

/** The soonest that a time preset, or the end of an MCS sweep, can come. */
export function remainingS(status: DetectorStatus, presets: Presets, config: DetectorConfig): number {
  return Math.min(...timeGoals(status, presets, config).map(([done, goal]) => goal - done));
}

function timeGoals(
  status: DetectorStatus,
  presets: Presets,
  config: DetectorConfig,
): [done: number, goal: number][] {
  const sweepS =
    config.spectrumSource === "mcs" ? (config.mcsTimebaseS ?? 0) * (config.channels ?? 0) : undefined;
  const goals = [
    [status.accumulationTimeS, presets.timeS],
    [status.realTimeS, presets.realTimeS],
    [status.liveTimeS, presets.liveTimeS],
    [status.realTimeS, sweepS],
  ];
  return goals.flatMap(([done = 0, goal]) => (goal ? [[done, goal]] : []));
}

/** How far the nearest preset is, from 0 to 1. Nothing when the run has no end. */
export function fractionDone(
  status: DetectorStatus,
  counts: Uint32Array | Float64Array,
  presets: Presets,
  config: DetectorConfig,
): number | undefined {
  const goals = timeGoals(status, presets, config);
  if (presets.counts) goals.push([countedIn(counts, config), presets.counts]);
  return goals.length > 0 ? Math.min(1, Math.max(...goals.map(([done, goal]) => done / goal))) : undefined;
}
