import { allowUnknown, type ConfigFile, type UnknownPolicy } from "@dppkit/config-dsl";
import { Option } from "commander";
import type { Context } from "../../context";

export interface UnknownFlag {
  unknown?: UnknownPolicy;
}

export function unknownOption(): Option {
  return new Option(
    "--unknown <what>",
    "leave out the commands and words that dppkit does not know, or send them unchecked",
  ).choices(["skip", "send"]);
}

/** The file as `--unknown` has it. Without the flag, a file that will be refused for want of it gets a hint. */
export function withUnknown(context: Context, file: ConfigFile, { unknown }: UnknownFlag): ConfigFile {
  if (unknown) return allowUnknown(file, unknown);
  if (file.problems.some((problem) => problem.unknown))
    context.note(
      "Some commands or words are unknown. If they are spelt right, add --unknown skip or --unknown send.",
    );
  return file;
}
