import type { ConfigInput, ConfigTarget } from "@dppkit/config-dsl";
import { settingsIn } from "../bias/setting";
import type { Channel } from "../session";

/** The device to plan for. A new peaking time may pick the clock, and only a fresh status tells (§5.1.77). */
export async function targetFor(channel: Channel, input: ConfigInput): Promise<ConfigTarget> {
  const { peakingTimeUs, clockMhz } = settingsIn(input);
  const followsClock = peakingTimeUs !== undefined && clockMhz === undefined;
  return followsClock ? channel.status() : channel.session.identity;
}
