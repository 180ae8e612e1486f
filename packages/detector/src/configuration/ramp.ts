import { type ConfigInput, type DetectorConfig, planConfig } from "@dppkit/config-dsl";
import { whyUnsupported } from "@dppkit/protocol";
import { assertPositive, unsupported } from "../arguments";
import type { Channel } from "../session";
import { apply, type ConfigureResult, configure } from "./apply";
import { readBack } from "./readback";

const SHORTEST_STEP_MS = 200;

/** The same configuration with another voltage. A file keeps its lines, for the messages. */
function withVoltage(input: ConfigInput, highVoltageV: DetectorConfig["highVoltageV"]): ConfigInput {
  return "lines" in input
    ? { ...input, config: { ...input.config, highVoltageV } }
    : { ...input, highVoltageV };
}

function volts(setting: DetectorConfig["highVoltageV"]): number {
  return typeof setting === "number" ? setting : 0;
}

/**
 * Applies a configuration with the bias held where it is, and then walks the bias to its new value. An
 * abort leaves it at the step that it has reached, since a jump is what a ramp is there to avoid.
 */
export async function configureWithRamp(
  channel: Channel,
  input: ConfigInput,
  save: boolean,
  rampVPerS: number,
): Promise<ConfigureResult> {
  assertPositive({ rampVPerS });
  const { identity } = channel.session;
  const lack = whyUnsupported("configureVolatile", identity);
  if (lack) throw unsupported(`A ramp would write flash at every step. ${lack}`);
  const { config: current } = await readBack(channel);
  // Everything is checked, with the final voltage, before the first packet.
  const { predicted, warnings, notes } = planConfig(input, identity, { current, save });
  const [from, to] = [volts(current.highVoltageV), volts(predicted.highVoltageV)];
  if (from === to) return configure(channel, input, save);

  await channel.exclusive((turn) => apply(turn, withVoltage(input, current.highVoltageV ?? "off"), current));
  // The device takes whole volts.
  const stepV = Math.max(1, Math.floor((rampVPerS * SHORTEST_STEP_MS) / 1000));
  for (let at = from; ; ) {
    const move = Math.sign(to - at) * Math.min(stepV, Math.abs(to - at));
    await channel.sleep((Math.abs(move) / rampVPerS) * 1000);
    at += move;
    if (at === to) break;
    await channel.exclusive((turn) => apply(turn, { highVoltageV: at }, {}));
  }
  const result = await configure(channel, input, save, { highVoltageV: predicted.highVoltageV });
  // The last step's plan knows only of the voltage, and the first plan may have said the same.
  const later = result.warnings.filter(({ message }) => !warnings.some((known) => known.message === message));
  return { ...result, notes, warnings: [...warnings, ...later] };
}
