import { MODEL_NAMES } from "@dppkit/protocol";
import { ORDERED, valuesOf, whyLacking } from "../commands/catalog";
import { type Command, dependenciesOf, type SettingValue } from "../commands/declaration";
import type { DetectorConfig } from "../config.generated";
import type { ConfigProblem } from "../problems";
import type { DetectorTarget } from "../target";
import { clockOf } from "../timing";
import { label } from "../values";
import { heldGains, oneGainForm } from "./gain-form";
import { resolveScas } from "./scas";
import { defaultHeld, refusal, type Step, valueHeld, valueSent } from "./step";

/** A configuration worked out for one device. */
export interface Resolution {
  /** The settings asked for that apply to this target, with one form of the gain. */
  wanted: DetectorConfig;
  /** In order, with those in force that have to be sent again. */
  steps: Step[];
  scaGroups: Step[][];
  predicted: DetectorConfig;
  problems: ConfigProblem[];
}

const NO_GAINS = { gain: undefined, coarseGainIndex: undefined, fineGain: undefined };
const RTD_WINDOW = ["rtdDelayClocks", "rtdWidthClocks"];

function withoutAbsent(config: DetectorConfig): DetectorConfig {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}

function applicable(
  config: DetectorConfig,
  target: DetectorTarget,
  problems: ConfigProblem[],
): DetectorConfig {
  const kept = { ...config };
  for (const command of ORDERED) {
    const value = valuesOf(config)[command.name];
    if (value === undefined) continue;
    const lacking = whyLacking(command, target);
    const ignored = !lacking && command.ignores?.(value, target);
    const reason = ignored ? `this ${MODEL_NAMES[target.model]} ${ignored}` : lacking;
    if (!reason) continue;
    delete valuesOf(kept)[command.name];
    // Amptek's files list other models' commands as a matter of course. Anything else was probably meant.
    const meant = command.models.includes(target.model) || command.group === "Presets";
    const matters = ignored || (meant && value && value !== "off" && value !== command.default);
    const severity = matters ? "warning" : "note";
    problems.push({ severity, message: `${label(command)} is left out: ${reason}.`, setting: command.name });
  }
  return withoutAbsent({ ...kept, ...NO_GAINS, ...oneGainForm(kept, target, problems) });
}

/** The values in force that may be sent again when something that they depend on changes. */
function resendable(wanted: DetectorConfig, current: DetectorConfig, target: DetectorTarget): DetectorConfig {
  const gains =
    wanted.gain !== undefined || wanted.fineGain !== undefined
      ? {}
      : wanted.coarseGainIndex === undefined
        ? oneGainForm(current, target)
        : { fineGain: current.fineGain };
  // The RTD window is counted in clocks that change with the peaking time, so the standard one takes over.
  return { ...current, ...NO_GAINS, ...gains, rtdDelayClocks: undefined, rtdWidthClocks: undefined };
}

/** Walks the commands in order, as the device will, checking each against what is in force by then. */
export function resolve(config: DetectorConfig, target: DetectorTarget, current: DetectorConfig): Resolution {
  const problems: ConfigProblem[] = [];
  const wanted = applicable(config, target, problems);
  const before = wanted.reset ? { suppliesOnAtPowerUp: current.suppliesOnAtPowerUp } : current;
  // §5.1.29: the default offset that a reset leaves is the one for the default polarity.
  const spare = valuesOf(wanted.reset ? { inputOffsetMv: "default" } : resendable(wanted, before, target));
  const state: DetectorConfig = { ...before, reset: undefined };
  const context = { target, config: state };
  const sent: DetectorConfig = {};
  const touched = new Set<string>();
  const steps: Step[] = [];
  // A readback with a clock and no peaking time is that of a device which was reset and given none.
  const startsUntimed =
    target.model !== "mca8000d" && (wanted.reset || (before.clockMhz && before.peakingTimeUs === undefined));

  function carried(command: Command): SettingValue | undefined {
    const value = spare[command.name];
    if (value === undefined) return undefined;
    // A clock on auto reads back as a number. Sending the mode makes the outcome sure even if the status was old.
    if (command.name === "clockMhz") {
      if (wanted.peakingTimeUs === undefined) return undefined;
      return target.clockAutomatic ? "auto" : value;
    }
    if (!dependenciesOf(command, value).some((name) => touched.has(name))) return undefined;
    return command.name === "fastPeakingTimeNs" ? followingClock({ command, value }) : value;
  }

  /** Nobody chose the new clock, so a fast peaking time that it lacks keeps its number of cycles instead. */
  function followingClock({ command, value }: Step): SettingValue {
    const [from, to] = [clockOf(before), clockOf(state)];
    if (sent.clockMhz !== "auto" || !from || !to || from === to || !refusal({ command, value }, context))
      return value;
    const scaled = (Number(value) * from) / to;
    const message = `The automatic clock changes to ${to} MHz, so ${label(command)} changes from ${value} to ${scaled} ns. Check the fast threshold.`;
    problems.push({ severity: "warning", message, setting: command.name });
    return scaled;
  }

  function fault(step: Step, isCarried: boolean): string | undefined {
    const lacksPeakingTime = startsUntimed && !touched.has("peakingTimeUs");
    return lacksPeakingTime && dependenciesOf(step.command, step.value).includes("peakingTimeUs")
      ? `${label(step.command)} needs a peaking time, and ${wanted.reset ? "a reset leaves" : "the device has"} none. Set peakingTimeUs (TPEA) too.`
      : refusal(step, context, isCarried);
  }

  for (const command of ORDERED) {
    const { name } = command;
    if (name === "reset" || whyLacking(command, target)) continue;
    const given = valuesOf(wanted)[name];
    const value = given ?? carried(command);
    if (value === undefined) {
      const isDefault = wanted.reset || (startsUntimed && name === "fastPeakingTimeNs");
      if (isDefault) valuesOf(state)[name] ??= defaultHeld(command, context);
      if (RTD_WINDOW.includes(name) && touched.has("riseTimeDiscrimination")) delete valuesOf(state)[name];
      continue;
    }
    touched.add(name);
    const message = fault({ command, value }, given === undefined);
    if (message) {
      problems.push({ severity: "error", message, setting: name });
      delete valuesOf(state)[name];
      continue;
    }
    const step = { command, value: valueSent({ command, value }, context) };
    steps.push(step);
    valuesOf(sent)[name] = step.value;
    valuesOf(state)[name] = valueHeld(step, context);
    if (name === "peakingTimeUs") state.clockMhz = clockOf({ ...state, peakingTimeUs: sent.peakingTimeUs });
  }

  if (Object.keys(NO_GAINS).some((name) => name in sent))
    Object.assign(state, heldGains(sent, before, target));
  const scas = resolveScas(wanted, target, current, problems);
  state.scas = scas.predicted.length ? scas.predicted : undefined;
  return { wanted, steps, scaGroups: scas.groups, predicted: withoutAbsent(state), problems };
}
