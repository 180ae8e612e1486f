import type { FoundRun } from "@dppkit/detector";
import { describeDevice } from "@dppkit/protocol";
import { formatForFileName } from "@dppkit/spectrum/formats";
import type { Command } from "commander";
import type { Context } from "../context";
import { prepareOutput } from "../files/output";
import { deviceOption, forceOption, usageError } from "../options";
import { extrasOf, type FileOptions, fileOptions, outputOption } from "./acquire/file-options";
import { saveSpectrum } from "./acquire/outputs";

interface ReadOptions extends FileOptions {
  device: string;
}

const REMARKS: Partial<Record<FoundRun["phase"], string>> = {
  counting: "is still counting",
  paused: "is stopped, and has reached no preset",
  empty: "is stopped and empty",
};

async function read(context: Context, options: ReadOptions): Promise<void> {
  formatForFileName(options.output);
  const extras = await extrasOf(context, options);
  const output = await prepareOutput(options.output, options);
  await context.withDetector(options.device, async (detector) => {
    const { phase, spectrum } = await detector.readRun({ signal: context.signal });
    const remark = REMARKS[phase] && `${describeDevice(detector.identity)} ${REMARKS[phase]}.`;
    if (phase === "empty" && (await output.forPart()) !== output)
      throw usageError(`${remark} ${output.path} is left as it was.`);
    await saveSpectrum(context, output, { ...spectrum, ...extras }, { plot: true, log: options.log });
    if (remark) context.note(remark);
  });
}

export function readCommand(program: Command, context: Context): void {
  const command = program
    .command("read")
    .description("save the spectrum that the device holds now; clears and stops nothing")
    .addOption(deviceOption())
    .addOption(outputOption())
    .action((options: ReadOptions) => read(context, options));
  for (const option of [...fileOptions(), forceOption()]) command.addOption(option);
}
