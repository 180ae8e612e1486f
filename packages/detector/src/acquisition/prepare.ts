import type { DetectorConfig } from "@dppkit/config-dsl";
import { type DetectorStatus, isDppError } from "@dppkit/protocol";
import type { SpectrumWarning } from "@dppkit/spectrum";
import { monitorToleranceV } from "../bias/agreement";
import { change } from "../configuration/apply";
import { readBack, readbackWarnings, type Settings } from "../configuration/readback";
import type { Channel, Session } from "../session";
import { type Presets, presetSettings } from "./presets";

/** What is known of a device that is ready to be cleared and started. */
export interface Prepared {
  settings: Settings;
  channels: number;
  /** For every spectrum of the run. */
  warnings: SpectrumWarning[];
}

/** Puts these presets in force, and no others. It tells whether it had to send anything. */
export async function putPresets(
  channel: Channel,
  presets: Presets,
  current: DetectorConfig,
): Promise<boolean> {
  const changes = presetSettings(presets, current, channel.session.identity).filter(
    ([setting, value]) => current[setting] !== value,
  );
  // A preset that does not read back may hold anything, or be one that the device lacks. So it is turned off
  // in a packet of its own, whose refusal stops nothing.
  const unread = changes.filter(([setting, value]) => value === "off" && current[setting] === undefined);
  const needed = changes.filter((entry) => !unread.includes(entry));
  if (needed.length > 0) await change(channel, Object.fromEntries(needed), current);
  for (const entry of unread) {
    await change(channel, Object.fromEntries([entry]), current).catch((error) => {
      if (!isDppError(error, "CONFIG_REFUSED")) throw error;
    });
  }
  return changes.length > 0;
}

/** The status alone cannot tell, because the first preset that any program sends sets its bit. */
function configurationWarnings(
  session: Session,
  status: DetectorStatus,
  { commands }: Settings,
): SpectrumWarning[] {
  // Something else has configured it since.
  if (status.configured && Math.abs(status.highVoltageV ?? 0) > monitorToleranceV(status, 0))
    session.unconfigured = false;
  const essential = session.identity.model === "mca8000d" ? "GAIA" : "TPEA";
  const isUnset = commands.some(
    ({ command, value }) => command === essential && /^(\?{3}|[0.]+)$/.test(value),
  );
  if (!session.unconfigured && !isUnset) return [];
  const state = session.unconfigured
    ? "has not been configured since it started"
    : `has no ${essential} setting`;
  const message = `${session.name} ${state}, so its supplies may be off. Apply a configuration first.`;
  return [{ code: "NOT_CONFIGURED", message }];
}

/** Reads the settings and puts the presets in force. An odd readback costs only a warning. */
export async function prepare(
  turn: Channel,
  presets: Presets,
  vet: (config: DetectorConfig) => void,
  known: DetectorConfig = {},
): Promise<Prepared> {
  async function read(): Promise<Settings> {
    const settings = await readBack(turn);
    return { ...settings, config: { ...known, ...settings.config } };
  }
  const status = await turn.status();
  let settings = await read();
  vet(settings.config);
  if (await putPresets(turn, presets, settings.config)) settings = await read();
  const channels = settings.config.channels ?? (await turn.request({ type: "spectrum" })).length;
  return {
    settings: {
      ...settings,
      config: { ...settings.config, channels: channels as DetectorConfig["channels"] },
    },
    channels,
    warnings: [
      ...configurationWarnings(turn.session, status, settings),
      ...readbackWarnings(settings.oddities),
    ],
  };
}
