import { DppError } from "@dppkit/core";
import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption } from "../options";
import { flatFields } from "../terminal/text";

export function diagnosticsCommand(program: Command, context: Context): void {
  program
    .command("diagnostics")
    .description("run the self-test, and show the monitors and the stored calibration")
    .addOption(deviceOption())
    .action(({ device }: { device: string }) =>
      context.withDetector(device, async (detector) => {
        const result = await detector.diagnostics({ signal: context.signal });
        const { memoryErrorAddress } = result;
        const memoryTest = memoryErrorAddress === undefined ? "passed" : "failed";
        context.report(result, () => flatFields({ memoryTest, ...result }));
        if (memoryErrorAddress === undefined) return;
        const message = `The device's memory test failed at address 0x${memoryErrorAddress.toString(16)}. Do not trust its spectra; have it repaired.`;
        throw new DppError("device", "SELF_TEST_FAILED", message);
      }),
    );
}
