import { homedir } from "node:os";
import { join } from "node:path";
import type { GatewayDevice } from "@dppkit/mqtt";
import type { Calibration } from "@dppkit/spectrum";
import { type Command, InvalidArgumentError } from "commander";
import type { Context } from "../../context";
import { readConfigFile } from "../../files/input";
import { readCalibrationFile } from "../../files/spectrum-input";
import { positive, seconds, usageError } from "../../options";
import { fields, formatNumber } from "../../terminal/text";
import { rampOption } from "../config/apply";
import { type UnknownFlag, unknownOption, withUnknown } from "../config/unknown";
import { addBrokerOptions, type BrokerFlags, brokerOptions, hostName, runUntilStopped, tell } from "./broker";

const BYTES_IN = { mb: 1e6, gb: 1e9, mib: 2 ** 20, gib: 2 ** 30 };

interface GatewayFlags extends BrokerFlags, UnknownFlag {
  device: string[];
  name?: string;
  time: number;
  config?: string;
  calibration?: string[];
  ramp?: number;
  spool?: string;
  spoolLimit?: number;
  dropUnheard?: boolean;
}

function size(text: string): number {
  const [, number, unit] = /^(.+?) ?([mg]i?b)$/.exec(text.trim().toLowerCase()) ?? [];
  if (number === undefined)
    throw new InvalidArgumentError("Give a size in MB, GB, MiB or GiB, such as 500MB.");
  return Math.round(positive(number) * BYTES_IN[unit as keyof typeof BYTES_IN]);
}

function deviceAt(context: Context, text: string): GatewayDevice {
  const [, number, address = text] = /^(\d+)=(.*)$/s.exec(text) ?? [];
  const transport = context.transport(address, "detector");
  return number === undefined ? { transport } : { transport, detector: Number(number) };
}

function defaultSpool({ io: { env } }: Context, name: string): string {
  const state = env.XDG_STATE_HOME || env.LOCALAPPDATA || join(homedir(), ".local", "state");
  return join(state, "dppkit", "spool", name);
}

/** Each is `FILE` for every detector, or `NUMBER=FILE` for one. */
async function calibrationsOf(
  context: Context,
  texts: string[],
): Promise<(detector: number) => Calibration | undefined> {
  const all = new Map<number | undefined, Calibration>();
  for (const text of texts) {
    const [, number, file = text] = /^(\d+)=(.*)$/s.exec(text) ?? [];
    const detector = number === undefined ? undefined : Number(number);
    if (all.has(detector))
      throw usageError(
        `--calibration is given twice for ${number ?? "all detectors"}. Give each its own as NUMBER=FILE.`,
      );
    all.set(detector, await readCalibrationFile(context, file));
  }
  return (detector) => all.get(detector) ?? all.get(undefined);
}

async function gateway(context: Context, flags: GatewayFlags): Promise<void> {
  if (flags.ramp !== undefined && flags.config === undefined) throw usageError("--ramp needs --config.");
  const { name = hostName(), spool = defaultSpool(context, name) } = flags;
  const { startGateway } = await import("@dppkit/mqtt");
  const running = await startGateway({
    ...context.linkOptions,
    name,
    broker: await brokerOptions(context, flags),
    devices: flags.device.map((text) => deviceAt(context, text)),
    timeS: flags.time,
    config:
      flags.config === undefined
        ? undefined
        : withUnknown(context, await readConfigFile(flags.config), flags),
    calibrationOf: await calibrationsOf(context, flags.calibration ?? []),
    rampVPerS: flags.ramp,
    biasToleranceV: context.options.biasTolerance,
    spoolFolder: spool,
    spoolLimitBytes: flags.spoolLimit,
    dropUnheard: flags.dropUnheard,
    onNotice: (notice) => tell(context, notice),
  });
  const waiting = formatNumber(running.status().spool?.frames ?? 0);
  context.note(`Gateway ${name} is running. Frames waiting in its spool, ${spool}: ${waiting}.`);
  const failure = await runUntilStopped(context, running);
  if (failure) throw failure;
  const status = running.status();
  context.report(status, () =>
    fields({
      "Frames left in the spool": formatNumber(status.spool?.frames ?? 0),
      "Frames lost since it was made": formatNumber(status.spool?.lostFrames ?? 0),
    }),
  );
}

export function gatewayCommand(program: Command, context: Context): void {
  const command = program
    .command("gateway")
    .description("run detectors without a break, and publish their frames to an MQTT broker")
    .requiredOption("--broker <url>", "mqtt://HOST[:PORT], or mqtts:// for TLS")
    .requiredOption(
      "-d, --device <address...>",
      "each detector; NUMBER=ADDRESS stands in for a serial number",
    )
    .option("--name <name>", "this gateway's name, unlike any other's (default: the host's)")
    .option("--time <seconds>", "the length of a frame", seconds, 1)
    .option("--config <file>", "apply this before a series if the settings differ, without saving it")
    .option(
      "--calibration <file...>",
      "the energy calibration for every frame; NUMBER=FILE for one detector's",
    )
    .addOption(rampOption())
    .addOption(unknownOption())
    .option("--spool <folder>", "where frames wait (default: dppkit/spool/NAME in the user's state folder)")
    .option("--spool-limit <size>", "past this, new frames are lost and counted (default: 1GiB)", size)
    .option("--drop-unheard", "do not keep frames until there is a collector");
  addBrokerOptions(command).action((flags: GatewayFlags) => gateway(context, flags));
}
