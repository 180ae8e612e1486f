import { type ConfigInput, checkConfig, type DetectorConfig } from "@dppkit/config-dsl";
import { withSignals } from "@dppkit/core";
import { isDppError, whyUnsupported } from "@dppkit/protocol";
import { assertPositive, unsupported } from "../arguments";
import { type ConfigureResult, configure } from "../configuration/apply";
import type { CallOptions, Channel, Session } from "../session";
import { agreedBias } from "./agreement";
import { confirmOff, sendOffBlindly, writesFlash } from "./off";
import { rampOff, rampTo } from "./ramp";
import { hasBiasSupply, settingsIn, voltsOf, withVoltage } from "./setting";

/** How to apply a configuration. */
export interface ConfigureOptions extends CallOptions {
  /** Also stores it in flash, for the next power-up. Flash wears out, so the default is not to. */
  save?: boolean;
  /** Moves the bias to its new value at this rate, rather than at once, and stops if the monitor does not follow. */
  rampVPerS?: number;
  /**
   * How far the bias monitor may lie from the setting before a voltage is refused. The default is 3% of the
   * setting, and at least 10 V, or 50 V on an HPGe PX5.
   */
  biasToleranceV?: number;
}

export function biasOff(session: Session, options: CallOptions): Promise<void> {
  if (!hasBiasSupply(session.identity))
    return Promise.reject(unsupported(`${session.name} has no high-voltage supply to turn off.`));
  if (!session.closing) sendOffBlindly(session);
  return session.call(options, confirmOff);
}

/** A configuration that turns the bias off does that first, unless it has a mistake that needs no device to see. */
async function configureOff(
  session: Session,
  input: ConfigInput,
  options: ConfigureOptions,
): Promise<ConfigureResult> {
  const { save = false } = options;
  const isSound = checkConfig(input, session.identity).every(({ severity }) => severity !== "error");
  const given = Object.values(settingsIn(input)).filter((value) => value !== undefined);
  if (isSound && given.length === 1 && !("unchecked" in input)) {
    await biasOff(session, options);
    // The device's own bit has been set by now, but this is no configuration to measure with.
    const { unconfigured } = session;
    const rest = save && !writesFlash(session);
    const result = await session.call(options, (channel) =>
      configure(channel, input, rest, withVoltage(input, undefined)),
    );
    session.unconfigured = unconfigured;
    return { ...result, saved: result.saved || writesFlash(session) };
  }
  session.assertIdle();
  // Where each packet wears the flash, the extra one is kept for when the usual way fails.
  if (isSound && !writesFlash(session) && !session.closing) sendOffBlindly(session);
  return session
    .call(options, (channel) => configure(channel, input, save))
    .catch((error) => {
      if (isSound && writesFlash(session) && isDppError(error) && error.kind !== "usage")
        sendOffBlindly(session);
      throw error;
    });
}

/** A jump needs no known start, but a supply that is inhibited or not at its setting is not asked for more. */
function vetJump(
  toleranceV: number | undefined,
  toV: number,
): (turn: Channel, current: DetectorConfig) => Promise<void> {
  return async (turn, current) => {
    const fromV = voltsOf(current.highVoltageV);
    if (Math.abs(toV) > Math.abs(fromV ?? 0)) await agreedBias(turn, fromV, toleranceV);
  };
}

/** Applies a user's configuration in the way that its bias calls for. */
export async function configureDevice(
  session: Session,
  input: ConfigInput,
  options: ConfigureOptions,
): Promise<ConfigureResult> {
  const { save = false, rampVPerS, biasToleranceV: toleranceV } = options;
  assertPositive({ rampVPerS, biasToleranceV: toleranceV });
  const lack = rampVPerS !== undefined && whyUnsupported("configureVolatile", session.identity);
  if (lack) throw unsupported(`A ramp would write flash at every step. ${lack}`);
  const { highVoltageV, reset } = settingsIn(input);
  const asked = highVoltageV ?? (reset === true && rampVPerS !== undefined ? "off" : undefined);
  const toV = hasBiasSupply(session.identity) ? voltsOf(asked) : undefined;
  if (toV === 0 && rampVPerS === undefined) return configureOff(session, input, options);

  session.assertIdle();
  if (toV === undefined) return session.call(options, (channel) => configure(channel, input, save));
  return withSignals([options.signal, session.biasSignal], (signal) => {
    if (rampVPerS === undefined) {
      const vet = vetJump(toleranceV, toV);
      return session.call({ signal }, (channel) => configure(channel, input, save, input, vet));
    }
    const ramp = { input, save, rampVPerS, toleranceV };
    return session.measure("a bias ramp", { signal }, (channel) =>
      (toV === 0 ? rampOff : rampTo)(channel, ramp),
    );
  });
}
