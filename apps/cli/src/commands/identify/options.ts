import { extname } from "node:path";
import type { IdentifyOptions, LineFamily } from "@dppkit/identify";
import { type Command, InvalidArgumentError, Option } from "commander";
import { readInput } from "../../files/input";
import { usageError } from "../../options";

/** The package and its tables are loaded only by the commands that use them. */
export const loadIdentify = (): Promise<typeof import("@dppkit/identify")> => import("@dppkit/identify");

export interface KnownOptions extends Omit<IdentifyOptions, "lines"> {
  lines?: string;
}

export function names(text: string, earlier: string[] = []): string[] {
  const listed = text.split(/[,;+\s]+/).filter(Boolean);
  if (listed.length > 0) return [...earlier, ...listed];
  throw new InvalidArgumentError("Give names with commas between them, as Fe,Cr,Ni or Cs-137,K-40.");
}

export function kindOption(): Option {
  return new Option("--kind <kind>", "fluorescence or nuclides (default: what the spectrum shows)").choices([
    "xrf",
    "gamma",
  ]);
}

/** Adds the options that tell what is known beforehand. */
export function withKnownOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--detector <type>", "(default: what the spectrum shows)").choices([
        "Si",
        "CdTe",
        "HPGe",
        "scintillator",
      ]),
    )
    .option("--lines <file>", "add your own lines, from a JSON file");
}

function readLines(bytes: Uint8Array): LineFamily[] {
  let file: { format?: unknown; version?: unknown; families?: unknown } | null;
  try {
    file = JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (cause) {
    throw usageError(`It is not JSON: ${(cause as Error).message}`, cause);
  }
  if (file?.format === "dppkit-lines" && file.version === 1 && Array.isArray(file.families))
    return file.families;
  throw usageError(
    'A file of lines has the form { "format": "dppkit-lines", "version": 1, "families": […] }.',
  );
}

export async function knownFrom({ kind, detector, lines }: KnownOptions): Promise<IdentifyOptions> {
  return { kind, detector, lines: lines === undefined ? undefined : await readInput(lines, readLines) };
}

/** The ending of the output's name, which must be one of these. */
export function endingOf<Ending extends string>(output: string, endings: readonly Ending[]): Ending {
  const ending = endings.find((one) => one === extname(output).toLowerCase());
  if (ending) return ending;
  throw usageError(`Cannot write ${output}: end the name in ${endings.join(" or ")}.`);
}
