import { inspect } from "node:util";
import { isDppError } from "@dppkit/core";
import { DETECTOR_MODELS } from "@dppkit/protocol";
import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { commandsFor } from "./commands";
import { Context, type GlobalOptions } from "./context";
import type { Io } from "./io";
import { modelOption, positive, setDefaultDetector } from "./options";
import { printable } from "./terminal/text";

const EXIT = { done: 0, failed: 1, usage: 2, interrupted: 130 } as const;

const FOOTER = `
Addresses:
  usb:  usb:SERIAL  udp://HOST[:PORT]  serial:PORT[?baud=57600]  sim:[MODEL]
  DPPKIT_DEVICE stands in for a detector's -d, and never for a tube's

Exit status:
  0 done, 1 the device or link failed, 2 bad arguments or a bad file, 130 interrupted`;

/** Tells the user what went wrong, and gives the exit status. */
function fail(error: unknown, context: Context): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  const { signal, options } = context;
  if (signal.aborted && (error === signal.reason || isDppError(error, "ABORTED"))) {
    context.note("Interrupted.");
    return EXIT.interrupted;
  }
  const known = isDppError(error);
  const message = error instanceof Error ? error.message : String(error);
  const advice =
    known || options.debug ? "" : " This is a fault in dppkit: run it again with --debug, and report it.";
  // Indented, so that a line break in a file's name cannot pass for a message of its own.
  context.writeError(`dppkit: ${message.split(/\n */).map(printable).join("\n  ")}${advice}\n`);
  if (options.debug) context.writeError(`${inspect(error, { depth: 3 })}\n`);
  return known && error.kind === "usage" ? EXIT.usage : EXIT.failed;
}

/** Runs one command line, and gives its exit status. */
export async function runCli(argv: readonly string[], io: Io): Promise<number> {
  const program = new Command("dppkit")
    .description("Operates Amptek pulse processors and the Mini-X2 X-ray tube, and reads their files.")
    .version(version, "--version", "print the version")
    .option("--json", "print the result as JSON")
    .option("--trace", "print each packet on standard error")
    .option("--debug", "print the stack trace of an error")
    .addOption(
      modelOption(DETECTOR_MODELS, "--treat-as <model>", "take a detector of unknown model for one of "),
    )
    .option(
      "--bias-tolerance <volts>",
      "how far the bias monitor may lie from its setting when it is raised",
      positive,
    )
    .addHelpText("after", FOOTER)
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see the options.")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
    });
  const context = new Context(io, () => program.opts<GlobalOptions>());
  for (const register of await commandsFor(argv)) register(program, context);
  const detector = io.env.DPPKIT_DEVICE?.trim();
  if (detector) setDefaultDetector(program, detector);
  try {
    await program.parseAsync(argv, { from: "user" });
    return context.exitStatus;
  } catch (error) {
    return fail(error, context);
  }
}
