import { type DetectorStatus, DppError } from "@dppkit/protocol";
import type { Channel } from "../session";

const POLL_MS = 250;
/** A monitor that has come no volt nearer to the setting in this time is not on its way there. */
const PATIENCE_MS = 5000;
const LONGEST_WAIT_MS = 60_000;

const START_AGAIN = "To start from a known voltage, turn the bias off and raise it again.";

/** Real monitors lie within 2 V of their settings, except that of an HPGe PX5, which reads 31 V when off. */
export function monitorToleranceV({ hardware }: DetectorStatus, settingV: number): number {
  return Math.max(hardware.hpgeOption ? 50 : 10, Math.abs(settingV) * 0.03);
}

export function inhibited(device: string, outcome: string): DppError {
  const message = `${device} reports that its high voltage is inhibited. Check that the detector is cold, and the inhibit's cable and polarity. ${outcome}`;
  return new DppError("device", "BIAS_INHIBITED", message);
}

/** What the monitor makes of a setting. `agrees` also on a model that has no monitor. */
export interface Witness {
  verdict: "agrees" | "disagrees" | "inhibited";
  status: DetectorStatus;
}

/** Compares the monitor with a setting, and waits for as long as it is moving toward that. */
export async function askMonitor(channel: Channel, settingV: number, toleranceV?: number): Promise<Witness> {
  const startMs = channel.now();
  let nearest = { gapV: Number.POSITIVE_INFINITY, atMs: startMs };
  for (;;) {
    const status = await channel.status();
    if (status.hvInhibit?.inhibited) return { verdict: "inhibited", status };
    const gapV = Math.abs((status.highVoltageV ?? settingV) - settingV);
    if (gapV <= (toleranceV ?? monitorToleranceV(status, settingV))) return { verdict: "agrees", status };
    const nowMs = channel.now();
    if (gapV <= nearest.gapV - 1) nearest = { gapV, atMs: nowMs };
    if (nowMs - nearest.atMs >= PATIENCE_MS || nowMs - startMs >= LONGEST_WAIT_MS)
      return { verdict: "disagrees", status };
    await channel.sleep(POLL_MS);
  }
}

/**
 * The voltage that the readback, the monitor and the inhibit agree on. It rejects if they disagree, and gives
 * nothing if there is no readback and the monitor does not show the supply to be off.
 */
export async function agreedBias(
  channel: Channel,
  readbackV: number | undefined,
  toleranceV?: number,
): Promise<{ volts: number | undefined; status: DetectorStatus }> {
  const { name } = channel.session;
  const first = await channel.status();
  if (first.hvInhibit?.inhibited) throw inhibited(name, "Nothing was changed.");
  const showsOff = Math.abs(first.highVoltageV ?? Number.NaN) <= monitorToleranceV(first, 0);
  // §6.4.1: a device can hold a stored voltage that it did not turn on at power-up.
  if (showsOff && (readbackV === undefined || channel.session.unconfigured))
    return { volts: 0, status: first };
  if (readbackV === undefined) return { volts: undefined, status: first };
  const { verdict, status } = await askMonitor(channel, readbackV, toleranceV);
  if (verdict === "inhibited") throw inhibited(name, "Nothing was changed.");
  if (verdict === "agrees") return { volts: readbackV, status };
  const message = `The bias of ${name} is set to ${readbackV} V, but its monitor reads ${status.highVoltageV} V. Nothing was changed. Check the supply, its cable and any inhibit. ${START_AGAIN}`;
  throw new DppError("device", "BIAS_DISAGREES", message);
}

export function biasUnknown(device: string, { highVoltageV }: DetectorStatus): DppError {
  const monitor = highVoltageV === undefined ? "it has no monitor" : `its monitor reads ${highVoltageV} V`;
  // With neither, not even off can be told afterwards.
  const advice =
    highVoltageV === undefined ? "Set the voltage without a ramp, in steps of your own." : START_AGAIN;
  const message = `${device} does not read back its bias setting (HVSE), and ${monitor}, so a ramp has no known start. Nothing was changed. ${advice}`;
  return new DppError("device", "BIAS_UNKNOWN", message);
}
