import { BY_MNEMONIC, ORDERED, valuesOf, whyLacking } from "../commands/catalog";
import { type Command, dependenciesOf, type SettingValue } from "../commands/declaration";
import type { DetectorConfig } from "../config.generated";
import { coarseIndexFor, fineGainFor, knownFrontEnd } from "../gains";
import { defaultScas } from "../plan/scas";
import { defaultHeld, valueHeld } from "../plan/step";
import { rounded } from "../rounding";
import type { DetectorTarget } from "../target";
import { clockOf } from "../timing";

/** Everything that the commands leave behind in a device. */
export interface Registers {
  /** As they read back. */
  settings: DetectorConfig;
  /** CLCK as commanded. On auto, it reads back as the clock that the last TPEA picked. */
  clockMode?: DetectorConfig["clockMhz"];
  /** The peaking time for which the fine gain was normalised (§5.1.19). */
  gainPeakingTimeUs?: number;
  /** Settings that were worked out from another, which has changed since. */
  stale: string[];
}

const FAST_PEAKING = BY_MNEMONIC.get("TPFA");

/** What RESC=Y leaves. It keeps BOOT (§5.1.8). */
export function defaultRegisters(target: DetectorTarget, suppliesOnAtPowerUp = false): Registers {
  const settings: DetectorConfig = {};
  for (const command of ORDERED) {
    if (whyLacking(command, target)) continue;
    const isBoot = command.mnemonic === "BOOT";
    const value = isBoot ? suppliesOnAtPowerUp : defaultHeld(command, { target, config: settings });
    if (value !== undefined) valuesOf(settings)[command.name] = value;
  }
  return { settings: { ...settings, scas: defaultScas(target) }, clockMode: settings.clockMhz, stale: [] };
}

function writeGain(registers: Registers, mnemonic: string, value: number, target: DetectorTarget): void {
  const { settings } = registers;
  const frontEnd = knownFrontEnd(target);
  if (!frontEnd) return;
  if (mnemonic !== "GAIF")
    settings.coarseGainIndex = mnemonic === "GAIA" ? value : coarseIndexFor(frontEnd, value);
  const coarse = frontEnd.coarse[(settings.coarseGainIndex ?? 0) - 1];
  if (target.model === "mca8000d") {
    settings.gain = coarse;
    return;
  }
  const given = mnemonic === "GAIF" ? value : settings.fineGain;
  const fine = mnemonic === "GAIN" ? fineGainFor(value, coarse ?? 1) : given;
  if (mnemonic !== "GAIA") {
    settings.fineGain = fine && rounded(fine, 4);
    registers.gainPeakingTimeUs = settings.peakingTimeUs;
    registers.stale = registers.stale.filter((name) => name !== "gain" && name !== "fineGain");
  }
  if (coarse && fine) settings.gain = rounded(coarse * fine, 3);
}

function markStale(registers: Registers, before: DetectorConfig, written: Command): void {
  const [old, now] = [valuesOf(before), valuesOf(registers.settings)];
  const changed = (name: string): boolean => old[name] !== now[name];
  registers.stale = ORDERED.filter((command) => {
    const value = now[command.name];
    if (value === undefined || command === written) return false;
    return registers.stale.includes(command.name) || dependenciesOf(command, value).some(changed);
  }).map(({ name }) => name);
}

/** Puts an accepted value into force, with the firmware's rounding and side effects. */
export function write(
  registers: Registers,
  command: Command,
  value: SettingValue,
  target: DetectorTarget,
): void {
  const { settings } = registers;
  const { mnemonic, name } = command;
  if (mnemonic.startsWith("GAI")) {
    writeGain(registers, mnemonic, Number(value), target);
    return;
  }
  const before = { ...settings };
  if (mnemonic === "TPEA") {
    settings.clockMhz = clockOf({ clockMhz: registers.clockMode, peakingTimeUs: Number(value) });
  }
  const held = valueHeld({ command, value }, { target, config: settings });
  if (!command.ignores?.(value, target)) valuesOf(settings)[name] = held ?? value;
  if (held === 0 && command.zeroIsUnset) delete valuesOf(settings)[name];
  if (mnemonic === "CLCK") registers.clockMode = settings.clockMhz;
  if (mnemonic === "RTDE") {
    // §5.1.56: RTDE works out the standard window.
    delete settings.rtdDelayClocks;
    delete settings.rtdWidthClocks;
  }
  markStale(registers, before, command);
  if (mnemonic === "TPEA" && before.peakingTimeUs === undefined) {
    // The defaults are worked out for the first peaking time, and what was sent before it is not.
    valuesOf(settings).fastPeakingTimeNs =
      FAST_PEAKING && defaultHeld(FAST_PEAKING, { target, config: settings });
    const early = ["flatTopUs", "gain", "fineGain"];
    registers.stale = registers.stale.filter((name) => early.includes(name) && valuesOf(settings)[name]);
  }
}
