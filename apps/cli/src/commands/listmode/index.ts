import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { deviceOption, forceOption, seconds, wholeNumber } from "../../options";
import { rampOption } from "../config/apply";
import { unknownOption } from "../config/unknown";
import type { ExportOptions } from "./export";
import { type RecordOptions, SYNCS } from "./record-options";

export function listModeCommand(program: Command, context: Context): void {
  const listMode = program
    .command("listmode")
    .description("record every event with its time, and export them");
  listMode
    .command("record")
    .description("record events as they come; Ctrl-C keeps what has been recorded")
    .addOption(deviceOption())
    .requiredOption("-o, --output <file>", "the recording, a .dppl file")
    .requiredOption("--time <seconds>", "how long to record; 5min and 2h also work", seconds)
    .option("--config <file>", "apply this configuration first, without saving it in flash")
    .addOption(rampOption())
    .addOption(unknownOption())
    .addOption(
      new Option("--sync <source>", "what restarts the timer; notimetag gives 16-bit events").choices(
        Object.keys(SYNCS),
      ),
    )
    .addOption(
      new Option("--clock <ns>", "the timer's tick; a thousand times this with 16-bit events").choices([
        "100",
        "1000",
      ]),
    )
    .option("--dead-time", "also record what dead-time correction needs (LMMO=DTC)")
    .option("--no-dead-time", "do not record that")
    .addOption(forceOption())
    .action(async (options: RecordOptions) => (await import("./record")).recordEvents(context, options));
  listMode
    .command("export")
    .description("write a recording as a table of events, or as a spectrum")
    .argument("<file>", "a .dppl recording")
    .argument("<out>", "events: .parquet .csv; spectrum: .mca .n42 .spe .msa .json .svg")
    .option("--spectrum", "write the spectrum to a .csv file, not the events")
    .option(
      "--channels <number>",
      "of the spectrum, up to 16384; the default is the device's",
      wholeNumber(1),
    )
    .addOption(forceOption())
    .action(async (input: string, output: string, options: ExportOptions) =>
      (await import("./export")).exportEvents(context, input, output, options),
    );
}
