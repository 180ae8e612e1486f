import { DppError } from "@dppkit/core";
import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption, forceOption } from "../options";
import { flatFields } from "../terminal/text";
import { type ReportFlags, saveReport } from "./diagnostics-report";

function selfTest(context: Context, device: string): Promise<void> {
  return context.withDetector(device, async (detector) => {
    const result = await detector.diagnostics({ signal: context.signal });
    const { memoryErrorAddress } = result;
    const memoryTest = memoryErrorAddress === undefined ? "passed" : "failed";
    context.report(result, () => flatFields({ memoryTest, ...result }));
    if (memoryErrorAddress === undefined) return;
    const message = `The device's memory test failed at address 0x${memoryErrorAddress.toString(16)}. Do not trust its spectra; have it repaired.`;
    throw new DppError("device", "SELF_TEST_FAILED", message);
  });
}

export function diagnosticsCommand(program: Command, context: Context): void {
  program
    .command("diagnostics")
    .description("run the self-test, and show the monitors and the stored calibration")
    .addOption(deviceOption())
    .option(
      "--report <file>",
      "only read instead, and save each answer that dppkit does not expect, with a transcript",
    )
    .option(
      "--self-test",
      "with --report, run the self-test too, which tests the memory of the buffered spectra",
    )
    .addOption(forceOption())
    .action(({ report, ...flags }: Omit<ReportFlags, "report"> & { report?: string }) =>
      report === undefined ? selfTest(context, flags.device) : saveReport(context, { ...flags, report }),
    );
}
