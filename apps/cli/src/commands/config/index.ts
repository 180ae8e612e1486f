import { type ConfigFile, checkConfig, formatProblem, parseAssignments } from "@dppkit/config-dsl";
import type { Detector } from "@dppkit/detector";
import { DETECTOR_MODELS, type DetectorModel, describeDevice, MODEL_NAMES } from "@dppkit/protocol";
import type { Command } from "commander";
import type { Context } from "../../context";
import { readConfigFile } from "../../files/input";
import { deviceOption, firmwareOption, modelOption } from "../../options";
import { type ApplyOptions, applyFile, differenceLines, rampOption } from "./apply";
import { readCommand } from "./read";
import { type UnknownFlag, unknownOption, withUnknown } from "./unknown";

const FILE = "a DPPMCA configuration, an .mca file or dppkit's JSON";

function checkCommand(config: Command, context: Context): void {
  config
    .command("check")
    .description("list every problem that a file would have on a model, with no device")
    .argument("<file>", FILE)
    .addOption(modelOption(DETECTOR_MODELS).makeOptionMandatory())
    .addOption(firmwareOption())
    .addOption(unknownOption())
    .action(async (path: string, options: UnknownFlag & { model: DetectorModel; firmware?: string }) => {
      const { model, firmware } = options;
      const file = withUnknown(context, await readConfigFile(path), options);
      const problems = checkConfig(file, { model, firmware });
      const errors = problems.filter(({ severity }) => severity === "error").length;
      const verdict = errors === 0 ? "suits" : `has ${errors} ${errors === 1 ? "error" : "errors"} for`;
      context.report({ valid: errors === 0, problems }, () => [
        ...problems.map(formatProblem),
        `${path} ${verdict} the ${MODEL_NAMES[model]}.`,
      ]);
      if (errors > 0) context.exitStatus = 2;
    });
}

/** What `apply` and `set` share. `source` heads the column of the values that were asked for. */
function sending<Argument>(
  command: Command,
  context: Context,
  read: (argument: Argument) => ConfigFile | Promise<ConfigFile>,
  source: string,
): void {
  command
    .addOption(deviceOption())
    .option("--save", "also store it in flash, for the next power-up")
    .addOption(rampOption())
    .addOption(unknownOption())
    .action(async (argument: Argument, options: ApplyOptions & { device: string }) => {
      const file = await read(argument);
      const isSound = file.problems.every(({ severity }) => severity !== "error");
      const { highVoltageV } = file.config;
      const forBiasOff =
        isSound && options.ramp === undefined && (highVoltageV === "off" || highVoltageV === 0);
      const send = async (detector: Detector): Promise<void> => {
        const result = await applyFile(context, detector, file, options);
        const lasts = result.saved ? "and saved in its flash" : "until it is turned off";
        context.report(result, () => [
          ...differenceLines(result.differences, source),
          `Applied to ${describeDevice(detector.identity)}, ${lasts}.`,
        ]);
      };
      await context.withDetector(options.device, send, { forBiasOff });
    });
}

function applyCommand(config: Command, context: Context): void {
  const command = config
    .command("apply")
    .description("check a file against the device, send it and read it back")
    .argument("<file>", FILE);
  sending(command, context, readConfigFile, "File");
}

function setCommand(config: Command, context: Context): void {
  const command = config
    .command("set")
    .description("change some settings, and leave the others as they are")
    .argument("<name=value...>", "by command or by name, such as TPEA=4 or peakingTimeUs=4");
  sending(command, context, parseAssignments, "Asked");
}

function diffCommand(config: Command, context: Context): void {
  config
    .command("diff")
    .description("compare a file with the settings in force")
    .argument("<file>", FILE)
    .addOption(deviceOption())
    .option("--exit-code", "exit with 1 if they differ by more than the device's rounding")
    .addOption(unknownOption())
    .action(async (path: string, options: UnknownFlag & { device: string; exitCode?: boolean }) => {
      const { device, exitCode } = options;
      // A comparison sends nothing, so either choice leaves them out.
      const file = withUnknown(context, await readConfigFile(path), { unknown: options.unknown && "skip" });
      const differences = await context.withDetector(device, (detector) =>
        detector.diffConfig(file, { signal: context.signal }),
      );
      for (const problem of file.problems.filter(({ severity }) => severity === "warning"))
        context.note(formatProblem(problem));
      const matches = differences.every(({ kind }) => kind === "rounding");
      context.report({ matches, differences }, () => [
        ...differenceLines(differences),
        `The device ${matches ? "has" : "does not have"} the settings of ${path}.`,
      ]);
      if (exitCode && !matches) context.exitStatus = 1;
    });
}

export function configCommand(program: Command, context: Context): void {
  const config = program.command("config").description("check, apply, set, read and compare configurations");
  for (const register of [checkCommand, applyCommand, setCommand, readCommand, diffCommand])
    register(config, context);
}
