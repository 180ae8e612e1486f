import { allowUnknown, type ConfigFile, writeConfigJson, writeConfigText } from "@dppkit/config-dsl";
import type { Detector } from "@dppkit/detector";
import type { Command } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import { deviceOption, forceOption } from "../../options";

/** The settings in force, with the words that dppkit does not know as the device spelt them. */
async function settingsInForce(detector: Detector, signal: AbortSignal): Promise<ConfigFile> {
  const { config, problems } = await detector.readback({ signal });
  // A clock on auto reads back as a number, and a file with that number would fix it there.
  const clock = detector.identity.clockAutomatic && config.clockMhz ? { clockMhz: "auto" as const } : {};
  return allowUnknown({ format: "dppmca", config: { ...config, ...clock }, lines: {}, problems }, "send");
}

export function readCommand(config: Command, context: Context): void {
  config
    .command("read")
    .description("print the settings in force, as a file that `config apply` and DPPMCA take")
    .addOption(deviceOption())
    .option("-o, --output <file>", "save them: as JSON if the name ends in .json, and otherwise as text")
    .addOption(forceOption())
    .action(async (options: { device: string; output?: string; force?: boolean }) => {
      const output = options.output === undefined ? undefined : await prepareOutput(options.output, options);
      const file = await context.withDetector(options.device, (detector) =>
        settingsInForce(detector, context.signal),
      );
      const [json, text] = [writeConfigJson(file.config), writeConfigText(file)];
      const asJson = output ? /\.json$/i.test(output.path) : context.options.json;
      await output?.write(asJson ? json : text);
      context.report(JSON.parse(json), () =>
        output ? [`Saved ${output.path}.`] : text.trimEnd().split("\r\n"),
      );
      const unchecked = file.unchecked?.join("");
      if (!unchecked) return;
      context.warn(
        asJson
          ? `The JSON lacks ${unchecked} Save the settings as text to keep that.`
          : `The text has ${unchecked} as the device gave it. Apply it with --unknown send.`,
      );
    });
}
