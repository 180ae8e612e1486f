import { valuesOf } from "../commands/catalog";
import { supplyPolarity } from "../commands/supplies";
import type { DetectorConfig } from "../config.generated";
import { MAX_TEXT_BYTES, pack } from "../packing";
import type { ConfigProblem } from "../problems";
import { type DetectorTarget, firmwareBefore } from "../target";
import { formatValue } from "../values";
import type { Resolution } from "./resolve";
import type { Step } from "./step";

/** The text of one configuration request. Send them in order, and stop at the first refusal. */
export interface ConfigPacket {
  text: string;
  /** Whether to use the request that writes flash (§4.1.22) rather than the volatile one (§4.1.24). */
  saved: boolean;
}

/** What has to be sent: the checked commands, and the text of any others. */
type Content = Resolution & { unchecked: readonly string[] };

function textOf(steps: readonly Step[], form: "full" | "short" = "full"): string {
  return steps
    .map(({ command, value }) => `${command.mnemonic}=${formatValue(command, value, form)};`)
    .join("");
}

function texts({ wanted, steps, scaGroups, unchecked }: Content, form: "full" | "short"): string[] {
  // A reset turns the supplies off, so they follow it at once. Counting starts only when all else is set.
  const supplies = steps.filter(({ command }) => command.group === "Supplies");
  const start = steps.filter(({ command }) => command.name === "startAcquisition");
  const others = steps.filter((step) => !supplies.includes(step) && !start.includes(step));
  const pieces = [
    (wanted.reset ? "RESC=Y;" : "") + textOf(supplies, form),
    ...[...others.map((step) => [step]), ...scaGroups].map((group) => textOf(group, form)),
    ...unchecked,
    textOf(start, form),
  ];
  return pack(pieces.filter(Boolean), (piece) => piece.length, MAX_TEXT_BYTES);
}

/**
 * A reset followed by a refused HVSE leaves a biased detector without its bias. Where the status cannot rule
 * that refusal out, the voltage is tried alone first, while a refusal still changes nothing.
 */
function voltageTrial(
  { wanted, steps }: Resolution,
  target: DetectorTarget,
  current: DetectorConfig,
): string[] {
  const step = steps.find(({ command }) => command.name === "highVoltageV");
  const atRisk = wanted.reset && !supplyPolarity(target) && typeof current.highVoltageV === "number";
  return atRisk && typeof step?.value === "number" && step.value !== current.highVoltageV
    ? [textOf([step])]
    : [];
}

/** Before 6.08.00 every packet writes flash, so there are as few as can be. */
function flashOnlyPackets(
  resolution: Content,
  current: DetectorConfig,
  save: boolean,
  problems: ConfigProblem[],
): ConfigPacket[] {
  const steps = resolution.steps.filter(
    ({ command, value }) =>
      resolution.wanted.reset || command.group !== "Presets" || valuesOf(current)[command.name] !== value,
  );
  const [full = [], short = []] = (["full", "short"] as const).map((form) =>
    texts({ ...resolution, steps }, form),
  );
  const chosen = short.length < full.length ? short : full;
  if (chosen.length > (save ? 1 : 0)) {
    const writes = chosen.length === 1 ? "once" : `${chosen.length} times`;
    const message = `Firmware before 6.08.00 saves every packet, so this writes flash ${writes} and will be in force at power-up. Flash wears out: update the firmware if you configure often.`;
    problems.push({ severity: "warning", message });
  }
  return chosen.map((text) => ({ text, saved: true }));
}

export function planPackets(
  resolution: Content,
  target: DetectorTarget,
  current: DetectorConfig,
  save: boolean,
  problems: ConfigProblem[],
): ConfigPacket[] {
  if (firmwareBefore(target, "6.08.00")) return flashOnlyPackets(resolution, current, save, problems);
  const packets = [...voltageTrial(resolution, target, current), ...texts(resolution, "full")].map(
    (text) => ({
      text,
      saved: false,
    }),
  );
  if (!save) return packets;
  // §6.4: a saved packet stores everything in force. Sent last and changing nothing, it never stores a
  // configuration that was refused half way, and it also stores presets, which alone are never written.
  const { scopeGain } = resolution.predicted;
  return [...packets, { text: scopeGain ? `SCOG=${scopeGain};` : "RESC=NO;", saved: true }];
}
