import { SETTINGS, valuesOf } from "../commands/catalog";
import { CHANNEL } from "../commands/declaration";
import { SUPPLIES } from "../commands/supplies";
import type { DetectorConfig } from "../config.generated";
import type { ConfigProblem } from "../problems";
import { type DetectorTarget, numbersChannelsFromOne } from "../target";
import { label, withUnit } from "../values";
import type { Resolution } from "./resolve";

function warning(setting: string, message: string): ConfigProblem {
  return { severity: "warning", message, setting };
}

function* resetWarnings(
  { wanted, predicted }: Resolution,
  target: DetectorTarget,
  current: DetectorConfig,
): Generator<ConfigProblem> {
  for (const command of SUPPLIES) {
    const { name } = command;
    if (valuesOf(predicted)[name] !== "off" || name in wanted || valuesOf(current)[name] === "off") continue;
    yield warning("reset", `The reset turns off ${label(command)}. Set it too, to keep that supply on.`);
  }
  if (target.model !== "mca8000d" && wanted.peakingTimeUs === undefined) {
    yield warning("reset", "The reset leaves no peaking time. Set peakingTimeUs (TPEA) before you measure.");
  } else if (predicted.gain === undefined && (wanted.coarseGainIndex ?? wanted.gain) === undefined) {
    yield warning("reset", "The reset leaves no gain. Set gain (GAIN) before you measure.");
  }
}

function* changeWarnings(
  { wanted, steps, predicted }: Resolution,
  current: DetectorConfig,
): Generator<ConfigProblem> {
  const sends = (...names: string[]): boolean => steps.some(({ command }) => names.includes(command.name));
  if (sends("peakingTimeUs") && !sends("gain", "fineGain") && wanted.gain === undefined) {
    yield warning(
      "peakingTimeUs",
      "A new peaking time shifts the gain, and the gain in force is unknown. Set gain (GAIN) too.",
    );
  }
  if (sends("clockMhz") && (wanted.peakingTimeUs ?? current.peakingTimeUs) === undefined) {
    yield warning(
      "clockMhz",
      "A new clock needs the peaking time again, and the one in force is unknown. Set peakingTimeUs (TPEA) too.",
    );
  }
  const hadWindow = current.rtdDelayClocks ?? current.rtdWidthClocks;
  if (
    predicted.riseTimeDiscrimination &&
    hadWindow &&
    !(predicted.rtdDelayClocks ?? predicted.rtdWidthClocks)
  ) {
    yield warning(
      "riseTimeDiscrimination",
      "The RTD window returns to the standard one. Set rtdDelayClocks and rtdWidthClocks to keep your own.",
    );
  }
}

/** Settings that the device takes, but under which it counts nothing or the wrong thing. */
function* futileSettings({ wanted, predicted }: Resolution): Generator<ConfigProblem> {
  const { spectrumSource: source, riseTimeDiscrimination: rtd } = predicted;
  const windows = [
    ["presetCounts", typeof predicted.presetCounts === "number", "presetLowChannel", "presetHighChannel"],
    ["spectrumSource", source === "mcs", "mcsLowChannel", "mcsHighChannel"],
  ] as const;
  for (const [user, inUse, lowName, highName] of windows) {
    const [low, high] = [predicted[lowName], predicted[highName]];
    const changed = [highName, lowName, user].find((name) => name in wanted);
    if (changed && inUse && low !== undefined && high !== undefined && high <= low + 1) {
      yield warning(
        changed,
        `Nothing will be counted: no channel lies between ${lowName} ${low} and ${highName} ${high}.`,
      );
    }
  }
  if (!("spectrumSource" in wanted || "riseTimeDiscrimination" in wanted)) return;
  if (rtd === true ? source === "fast" || source === "piledUp" : rtd === false && source === "rtdRejected") {
    yield warning(
      "spectrumSource",
      `spectrumSource (MCAS) "${source}" needs riseTimeDiscrimination (RTDE) to be ${!rtd}.`,
    );
  }
}

function* roundingNotes(
  { wanted, predicted }: Resolution,
  current: DetectorConfig,
): Generator<ConfigProblem> {
  for (const command of SETTINGS) {
    const { name } = command;
    // A value in force that is sent again can round anew, as a flat top does under a longer peaking time.
    const asked =
      valuesOf(wanted)[name] ??
      (command.group === "Shaping" && !wanted.reset ? valuesOf(current)[name] : undefined);
    const held = valuesOf(predicted)[name];
    if (typeof asked !== "number" || typeof held !== "number" || !asked) continue;
    if (Math.abs(held - asked) <= Math.abs(asked) / 1000) continue;
    const message = `${label(command)} ${withUnit(command, asked)} becomes ${withUnit(command, held)} on the device.`;
    yield { severity: "note", message, setting: name };
  }
}

function* numberingWarnings(
  { steps, scaGroups }: Resolution,
  target: DetectorTarget,
): Generator<ConfigProblem> {
  if (!numbersChannelsFromOne(target)) return;
  const bounds = [...steps, ...scaGroups.flat()].filter(
    ({ command, value }) => command.limits === CHANNEL.limits && typeof value === "number" && value > 0,
  );
  if (bounds.length === 0) return;
  const names = [...new Set(bounds.map(({ command }) => command.mnemonic))].join(", ");
  const message = `Firmware before 6.06.00 numbers channels from 1, so ${names} will act one channel lower in the spectrum, which is numbered from 0.`;
  yield { severity: "warning", message };
}

/** What a user should know about a configuration that the device will accept. */
export function advise(
  resolution: Resolution,
  target: DetectorTarget,
  current: DetectorConfig,
): ConfigProblem[] {
  return [
    ...(resolution.wanted.reset
      ? resetWarnings(resolution, target, current)
      : changeWarnings(resolution, current)),
    ...futileSettings(resolution),
    ...numberingWarnings(resolution, target),
    ...roundingNotes(resolution, current),
  ];
}
