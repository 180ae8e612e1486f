import { checkConfig, formatProblem, writeConfigJson, writeConfigText } from "@dppkit/config-dsl";
import { DETECTOR_MODELS, type DetectorModel, describeDevice, MODEL_NAMES } from "@dppkit/protocol";
import type { Command } from "commander";
import type { Context } from "../../context";
import { readConfigFile } from "../../files/input";
import { prepareOutput } from "../../files/output";
import { deviceOption, firmwareOption, forceOption, modelOption } from "../../options";
import { applyFile, differenceLines, rampOption } from "./apply";

const FILE = "a DPPMCA configuration, an .mca file or dppkit's JSON";

function checkCommand(config: Command, context: Context): void {
  config
    .command("check")
    .description("list every problem that a file would have on a model, with no device")
    .argument("<file>", FILE)
    .addOption(modelOption(DETECTOR_MODELS).makeOptionMandatory())
    .addOption(firmwareOption())
    .action(async (path: string, { model, firmware }: { model: DetectorModel; firmware?: string }) => {
      const problems = checkConfig(await readConfigFile(path), { model, firmware });
      const errors = problems.filter(({ severity }) => severity === "error").length;
      const verdict = errors === 0 ? "suits" : `has ${errors} ${errors === 1 ? "error" : "errors"} for`;
      context.report({ valid: errors === 0, problems }, () => [
        ...problems.map(formatProblem),
        `${path} ${verdict} the ${MODEL_NAMES[model]}.`,
      ]);
      if (errors > 0) context.exitStatus = 2;
    });
}

function applyCommand(config: Command, context: Context): void {
  config
    .command("apply")
    .description("check a file against the device, send it and read it back")
    .argument("<file>", FILE)
    .addOption(deviceOption())
    .option("--save", "also store it in flash, for the next power-up")
    .addOption(rampOption())
    .action(async (path: string, options: { device: string; save?: boolean; ramp?: number }) => {
      const file = await readConfigFile(path);
      await context.withDetector(options.device, async (detector) => {
        const result = await applyFile(context, detector, file, options);
        const lasts = result.saved ? "and saved in its flash" : "until it is turned off";
        context.report(result, () => [
          ...differenceLines(result.differences),
          `Applied to ${describeDevice(detector.identity)}, ${lasts}.`,
        ]);
      });
    });
}

function readCommand(config: Command, context: Context): void {
  config
    .command("read")
    .description("print the settings in force, as a file that `config apply` and DPPMCA take")
    .addOption(deviceOption())
    .option("-o, --output <file>", "save them: as JSON if the name ends in .json, and otherwise as text")
    .addOption(forceOption())
    .action(async (options: { device: string; output?: string; force?: boolean }) => {
      const output = options.output === undefined ? undefined : await prepareOutput(options.output, options);
      const settings = await context.withDetector(options.device, (detector) =>
        detector.readConfig({ signal: context.signal }),
      );
      const [json, text] = [writeConfigJson(settings), writeConfigText(settings)];
      await output?.write(/\.json$/i.test(output.path) ? json : text);
      context.report(JSON.parse(json), () =>
        output ? [`Saved ${output.path}.`] : text.trimEnd().split("\r\n"),
      );
    });
}

function diffCommand(config: Command, context: Context): void {
  config
    .command("diff")
    .description("compare a file with the settings in force")
    .argument("<file>", FILE)
    .addOption(deviceOption())
    .option("--exit-code", "exit with 1 if they differ by more than the device's rounding")
    .action(async (path: string, { device, exitCode }: { device: string; exitCode?: boolean }) => {
      const file = await readConfigFile(path);
      const differences = await context.withDetector(device, (detector) =>
        detector.diffConfig(file, { signal: context.signal }),
      );
      const matches = differences.every(({ kind }) => kind === "rounding");
      context.report({ matches, differences }, () => [
        ...differenceLines(differences),
        `The device ${matches ? "has" : "does not have"} the settings of ${path}.`,
      ]);
      if (exitCode && !matches) context.exitStatus = 1;
    });
}

export function configCommand(program: Command, context: Context): void {
  const config = program.command("config").description("check, apply, read and compare configurations");
  for (const register of [checkCommand, applyCommand, readCommand, diffCommand]) register(config, context);
}
