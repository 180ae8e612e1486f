import { type ConfigInput, type ConfigPlan, planConfig } from "@dppkit/config-dsl";
import { DppError, isDppError } from "@dppkit/protocol";
import { apply, type ConfigureResult, configure } from "../configuration/apply";
import { readBack } from "../configuration/readback";
import { targetFor } from "../configuration/target";
import { Channel } from "../session";
import { agreedBias, askMonitor, biasUnknown, inhibited, monitorToleranceV } from "./agreement";
import { confirmOff, sendOffBlindly } from "./off";
import { voltsOf, withVoltage } from "./setting";

const SHORTEST_STEP_MS = 200;
/** A monitor this near to a voltage cannot be told from one that is at it. */
const SAME_V = 2;

export interface Ramp {
  input: ConfigInput;
  save: boolean;
  rampVPerS: number;
  toleranceV: number | undefined;
}

/** Gives each voltage on the way, the last one too, when it is due. The device takes whole volts. */
async function* steps(channel: Channel, from: number, to: number, vPerS: number): AsyncGenerator<number> {
  const stepV = Math.max(1, Math.floor((vPerS * SHORTEST_STEP_MS) / 1000));
  for (let at = from; at !== to; ) {
    const move = Math.sign(to - at) * Math.min(stepV, Math.abs(to - at));
    await channel.sleep((Math.abs(move) / vPerS) * 1000);
    at += move;
    yield at;
  }
}

async function assertFollows(channel: Channel, atV: number, toleranceV?: number): Promise<void> {
  const { verdict, status } = await askMonitor(channel, atV, toleranceV);
  if (verdict === "agrees") return;
  const { session } = channel;
  if (verdict === "disagrees") {
    const message = `The bias of ${session.name} does not follow: it is set to ${atV} V, and its monitor reads ${status.highVoltageV} V. The ramp has stopped there. Check the supply, its cable and any inhibit.`;
    throw new DppError("device", "BIAS_NOT_FOLLOWING", message);
  }
  // Left as it is, the setting would come back in one jump when the inhibit lifts.
  sendOffBlindly(session);
  await confirmOff(channel.unabortable());
  throw inhibited(session.name, `The ramp had reached ${atV} V, and the bias is now set to off.`);
}

/**
 * Applies a configuration with the bias held where it is, and then walks the bias to its new value. An
 * abort leaves it at the step that it has reached, since a jump is what a ramp is there to avoid.
 */
export async function rampTo(channel: Channel, ramp: Ramp): Promise<ConfigureResult> {
  const { input, save, rampVPerS, toleranceV } = ramp;
  const { name, warn } = channel.session;
  const { current } = await readBack(channel);
  // Everything is checked, with the final voltage, before the first packet.
  const plan = planConfig(input, await targetFor(channel, input), { current, save });
  const to = voltsOf(plan.predicted.highVoltageV) ?? 0;
  const { volts: from, status } = await agreedBias(channel, voltsOf(current.highVoltageV), toleranceV);
  const isThere =
    from === undefined ? Math.abs((status.highVoltageV ?? Number.NaN) - to) <= SAME_V : from === to;
  if (isThere) return configure(channel, input, save);
  if (from === undefined) throw biasUnknown(name, status);
  if (status.highVoltageV === undefined)
    warn({ code: "NO_BIAS_MONITOR", message: `${name} has no bias monitor, so the ramp cannot be checked.` });

  await channel.exclusive((turn) => apply(turn, withVoltage(input, from || "off"), current));
  for await (const atV of steps(channel, from, to, rampVPerS)) {
    await channel.exclusive((turn) => apply(turn, { highVoltageV: atV }, {}));
    await assertFollows(channel, atV, toleranceV);
  }
  // Only a voltage that the supply has followed to is saved.
  return withFirstPlan(plan, await configure(channel, input, save, { highVoltageV: to }));
}

/** The last step's plan knows only of the voltage, and the first plan may have said the same. */
function withFirstPlan({ notes, warnings }: ConfigPlan, result: ConfigureResult): ConfigureResult {
  const later = result.warnings.filter(({ message }) => !warnings.some((known) => known.message === message));
  return { ...result, notes, warnings: [...warnings, ...later] };
}

/** Where the readback and the monitor disagree, the lower of the two, so that no step raises the bias. */
async function startOfDescent(
  channel: Channel,
  readbackV: number | undefined,
  toleranceV?: number,
): Promise<number> {
  const status = await channel.status();
  const monitorV = status.highVoltageV;
  const near = (volts: number): boolean =>
    Math.abs((monitorV ?? volts) - volts) <= (toleranceV ?? monitorToleranceV(status, volts));
  if (readbackV !== undefined && near(readbackV)) return readbackV;
  const measuredV = near(0) ? 0 : Math.trunc(monitorV ?? 0);
  const from = readbackV !== undefined && Math.abs(readbackV) < Math.abs(measuredV) ? readbackV : measuredV;
  const [setting, monitor] = [readbackV, monitorV].map((volts) =>
    volts === undefined ? "unknown" : `${volts} V`,
  );
  const message = `The bias setting is ${setting} and the monitor's reading ${monitor}, so the bias goes down from ${from} V.`;
  channel.session.warn({ code: "BIAS_UNCERTAIN", message });
  return from;
}

/** Walks the bias to off, and then applies the rest. If the device stops answering, the bias goes off at once. */
export async function rampOff(channel: Channel, ramp: Ramp): Promise<ConfigureResult> {
  const { input, save, rampVPerS, toleranceV } = ramp;
  const { session, signal } = channel;
  // After a third silence the link would reconnect, and could not write until the device had answered.
  const hasty = new Channel(session, signal, {
    request: (request, options) => session.link.request(request, { ...options, attempts: 2, urgent: true }),
  });
  try {
    const { current } = await readBack(hasty);
    planConfig(input, await targetFor(hasty, input), { current, save });
    const from = await startOfDescent(hasty, voltsOf(current.highVoltageV), toleranceV);
    for await (const atV of steps(channel, from, 0, rampVPerS))
      await hasty.request({ type: "configureVolatile", data: `HVSE=${atV || "OFF"};` });
  } catch (error) {
    if (signal?.aborted || !isDppError(error) || error.kind === "usage") throw error;
    session.link.interject({ type: "configureVolatile", data: "HVSE=OFF;" });
    session.warn({ code: "RAMP_CUT_SHORT", message: `${error.message} HVSE=OFF is sent without a ramp.` });
    await confirmOff(channel);
  }
  return configure(channel, input, save);
}
