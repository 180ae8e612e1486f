import { describeDevice } from "@dppkit/protocol";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { deviceOption, positive, seconds } from "../../options";
import { assertCanAsk, yesOption } from "./consent";
import { withTube } from "./session";
import { showStatus } from "./status";
import { expose, warmUp } from "./xrays";

export function tubeCommand(program: Command, context: Context): void {
  const group = program.command("tube").description("operate a Mini-X2 X-ray tube");
  const command = (name: string, description: string): Command =>
    group
      .command(name)
      .description(description)
      .addOption(Object.assign(deviceOption(), { description: "such as usb:, serial:PORT or sim:minix2" }));

  command("status", "show a tube's state, ratings and records; a tube that is on is turned off").action(
    ({ device }: { device: string }) => withTube(context, device, (tube) => showStatus(context, tube)),
  );

  command("warmup", "run the warm-up that is due, or else the daily one; this makes X-rays")
    .addOption(new Option("--daily", "for a tube that has been off for a day").conflicts("monthly"))
    .option("--monthly", "for a new tube, or one that has been off for 30 days")
    .addOption(yesOption())
    .action((options) => {
      assertCanAsk(context, options);
      return withTube(context, options.device, (tube) => warmUp(context, tube, options));
    });

  command("off", "turn a tube off, and confirm it from its status").action(({ device }: { device: string }) =>
    withTube(context, device, async (tube) => {
      await tube.off();
      context.report(tube.state.status, () => [`${describeDevice(tube.identity)} is off.`]);
    }),
  );

  command("expose", "make X-rays for a set time")
    .requiredOption("--kv <kilovolts>", "the tube's voltage", positive)
    .requiredOption("--ua <microamperes>", "the tube's current", positive)
    .requiredOption("--time <seconds>", "how long, once it has settled; 5min and 2h also work", seconds)
    .addOption(yesOption())
    .action((options) => {
      assertCanAsk(context, options);
      return withTube(context, options.device, (tube) => expose(context, tube, options));
    });
}
