import {
  type ConfigDifference,
  type ConfigInput,
  type ConfigPacket,
  type ConfigPlan,
  type ConfigProblem,
  type DetectorConfig,
  diffConfig,
  planConfig,
} from "@dppkit/config-dsl";
import { RefusedError } from "@dppkit/core";
import { DppError, isDppError } from "@dppkit/protocol";
import { sendOnce } from "../recovery";
import type { Channel } from "../session";
import { readBack, readbackWarnings } from "./readback";
import { targetFor } from "./target";

/** What came of a configuration. */
export interface ConfigureResult {
  /** Every setting, as read back afterwards. */
  config: DetectorConfig;
  /** Settings that do not read back as they were given, mostly because the device rounds. */
  differences: ConfigDifference[];
  warnings: ConfigProblem[];
  /** Such as commands that were left out because this model lacks them. */
  notes: ConfigProblem[];
  /** Whether flash was written, so that this is also the configuration at power-up. */
  saved: boolean;
}

/** The device refused a command, and may have taken the others. Its code is `CONFIG_REFUSED`. */
export class ConfigRefusedError extends DppError {
  override name = "ConfigRefusedError";
  /** As the device echoed it. It names only the last of several. */
  readonly command: string | undefined;
  /** The settings now in force. Absent if they could not be read. */
  readonly inForce: DetectorConfig | undefined;
  /** The settings that were asked for and are not in force. */
  readonly differences: ConfigDifference[];

  constructor(cause: RefusedError, inForce: DetectorConfig | undefined, differences: ConfigDifference[]) {
    const missing = differences.map(
      ({ mnemonic, wanted, actual }) => `${mnemonic} is ${actual ?? "not set"}, not ${wanted}`,
    );
    const state = inForce
      ? `Now in force: ${[...missing, "everything else is as asked"].join("; ")}.`
      : "Some of the other settings may be in force: read the configuration back before you measure.";
    super("device", "CONFIG_REFUSED", `${cause.message} ${state}`, { cause });
    this.command = cause.ack.command;
    this.inForce = inForce;
    this.differences = differences;
  }
}

function send(channel: Channel, { text, saved }: ConfigPacket, save: boolean): Promise<unknown> {
  if (!saved) return channel.request({ type: "configureVolatile", data: text });
  const request = (): Promise<unknown> => channel.request({ type: "configure", data: text });
  // A save writes flash once, and no readback can tell whether it did. Old firmware has no other request,
  // so there a second write is the lesser evil.
  return save ? request() : sendOnce(request, async () => false);
}

/** Plans a configuration against the settings in force, and sends it. Call it inside an exclusive sequence. */
export async function apply(
  turn: Channel,
  input: ConfigInput,
  current: DetectorConfig,
  save = false,
): Promise<ConfigPlan> {
  const { identity, biasSignal } = turn.session;
  const plan = planConfig(input, await targetFor(turn, input), { current, save });
  turn.signal?.throwIfAborted();
  // Half a configuration is worse than either the old or the new, so an abort waits for the last packet.
  const channel = turn.unabortable();
  try {
    // A voltage is the exception: sent or repeated after an off, it would bring the bias back in one jump.
    for (const packet of plan.packets)
      await send(/HVSE=(?!OF)/.test(packet.text) ? turn.under(biasSignal) : channel, packet, save);
  } catch (error) {
    if (!(error instanceof RefusedError && error.ack.command !== undefined)) {
      if (!isDppError(error) || error.kind !== "link") throw error;
      const message = `${error.message} The configuration may be only partly in force${save ? " and saved" : ""}: apply it again.`;
      throw new DppError("link", error.code, message, { cause: error });
    }
    const inForce = (await readBack(channel).catch(() => undefined))?.config;
    const differences = inForce ? diffConfig(input, inForce, identity) : [];
    throw new ConfigRefusedError(
      error,
      inForce,
      differences.filter(({ kind }) => kind === "different"),
    );
  }
  return plan;
}

/** Changes a few settings on behalf of another call, and passes on what the plan warns of. */
export function change(channel: Channel, settings: DetectorConfig, current?: DetectorConfig): Promise<void> {
  return channel.exclusive(async (turn) => {
    const { warnings } = await apply(turn, settings, current ?? (await readBack(turn)).current);
    for (const { message } of warnings) turn.session.warn({ code: "CONFIG", message });
  });
}

/** Applies a user's configuration, or the part of it that is `outstanding`, and reads back what came of it. `vet` may refuse it first. */
export function configure(
  channel: Channel,
  input: ConfigInput,
  save: boolean,
  outstanding = input,
  vet?: (turn: Channel, current: DetectorConfig) => Promise<void>,
): Promise<ConfigureResult> {
  return channel.exclusive(async (turn) => {
    const { current } = await readBack(turn);
    if (vet) {
      // A mistake in the configuration is the first thing to hear of.
      planConfig(outstanding, await targetFor(turn, outstanding), { current, save });
      await vet(turn, current);
    }
    const { packets, warnings, notes } = await apply(turn, outstanding, current, save);
    if (packets.length > 0) turn.session.unconfigured = false;
    const { config, oddities } = await readBack(turn.unabortable());
    const differences = diffConfig(input, config, turn.session.identity);
    const surprises = differences
      .filter(({ kind }) => kind === "different")
      .map(
        ({ setting, mnemonic, wanted, actual }): ConfigProblem => ({
          severity: "warning",
          setting,
          message: `${setting} (${mnemonic}) was set to ${wanted}, but reads back as ${actual ?? "nothing"}.`,
        }),
      );
    for (const { message } of readbackWarnings(oddities)) surprises.push({ severity: "warning", message });
    return {
      config,
      differences,
      warnings: [...warnings, ...surprises],
      notes,
      saved: packets.some(({ saved }) => saved),
    };
  });
}
