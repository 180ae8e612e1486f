import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption, seconds } from "../options";
import { formatNumber, table } from "../terminal/text";

export function scaCommand(program: Command, context: Context): void {
  program
    .command("sca")
    .description("count in the windows of the 16 single-channel analysers")
    .addOption(deviceOption())
    .option("--time <seconds>", "how long to count", seconds, 1)
    .action(({ device, time }: { device: string; time: number }) =>
      context.withDetector(device, async (detector) => {
        const result = await detector.countScas({ timeS: time, signal: context.signal });
        // A window that does not read back may well be open.
        const open = result.scas.filter(
          ({ lowChannel = 0, highChannel = Infinity }) => highChannel > lowChannel,
        );
        const rows = open.map(({ index, lowChannel = "?", highChannel = "?", count }) => [
          ...[index, lowChannel, highChannel].map(String),
          formatNumber(count),
          formatNumber(count / result.timeS, 1),
        ]);
        const heading = ["SCA", "Above", "Below", "Counts", "Counts/s"];
        context.report(result, () => table([heading, ...rows], [0, 1, 2, 3, 4]));
        if (open.length === 0)
          context.warn("No SCA has a window. Set SCAL and SCAH in a configuration, and apply it.");
      }),
    );
}
