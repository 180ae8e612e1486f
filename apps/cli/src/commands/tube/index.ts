import { describeDevice } from "@dppkit/protocol";
import { Argument, type Command, Option } from "commander";
import type { Context } from "../../context";
import { deviceOption, positive, seconds } from "../../options";
import { assertCanAsk, xrayOptions } from "./consent";
import { turnOff, withTube } from "./session";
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
    ({ device }: { device: string }) => withTube(context, device, ({ tube }) => showStatus(context, tube)),
  );

  const warmup = command("warmup", "run the warm-up that is due, or else the daily one; this makes X-rays")
    .addOption(new Option("--daily", "for a tube that has been off for a day").conflicts("monthly"))
    .option("--monthly", "for a new tube, or one that has been off for 30 days")
    .action((options) => {
      assertCanAsk(context, options);
      return withTube(context, options.device, (held) => warmUp(context, held, options));
    });

  command("off", "turn a tube off, even if another dppkit holds it, and confirm it from its status").action(
    ({ device }: { device: string }) => turnOff(context, device),
  );

  command("beeper", "make the tube beep while X-rays are on, or not, until its power is cut")
    .addArgument(new Argument("<state>").choices(["on", "off"]))
    .action((state: string, { device }: { device: string }) =>
      withTube(context, device, async ({ tube, signal }) => {
        await tube.setBeeper(state === "on", { signal });
        const beeper = await tube.readBeeper({ signal });
        const said = beeper === undefined ? "was told to turn its beeper" : "has its beeper";
        context.report({ beeper }, () => [`${describeDevice(tube.identity)} ${said} ${state}.`]);
      }),
    );

  const exposure = command("expose", "make X-rays for a set time")
    .requiredOption("--kv <kilovolts>", "the tube's voltage", positive)
    .requiredOption("--ua <microamperes>", "the tube's current", positive)
    .requiredOption("--time <seconds>", "how long, once it has settled; 5min and 2h also work", seconds)
    .action((options) => {
      assertCanAsk(context, options);
      return withTube(context, options.device, (held) => expose(context, held, options));
    });

  for (const making of [warmup, exposure]) for (const option of xrayOptions()) making.addOption(option);
}
