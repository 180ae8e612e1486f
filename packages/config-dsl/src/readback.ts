import { DppError } from "@dppkit/protocol";
import { ORDERED, whyLacking } from "./commands/catalog";
import { SCA_FIELDS, scaHasOutput, scaIndexes } from "./commands/scas";
import type { DetectorConfig } from "./config.generated";
import { collect } from "./files/statements";
import { MAX_TEXT_BYTES, pack } from "./packing";
import { type ConfigProblem, quote } from "./problems";
import { suggestion } from "./suggest";
import { assertDetector, type ConfigTarget } from "./target";
import { MAX_VALUE_LENGTH } from "./values";

/** The name of a setting, or `scas` for all of them. */
export type SettingName = keyof DetectorConfig;

/** A device's answer to readback requests. */
export interface Readback {
  config: DetectorConfig;
  /** Each command with its value as the device spelt it, in order: an .mca file's configuration. */
  commands: { command: string; value: string }[];
  /** Warnings about values that could not be typed. They are in `commands` all the same. */
  problems: ConfigProblem[];
}

/** The most that the reply to a piece of a request can take: `XXXX=`, a value and `;` for each command. */
function longestReply(piece: string): number {
  return (piece.split(";").length - 1) * (MAX_VALUE_LENGTH + 6);
}

/**
 * The texts of the readback requests (§4.1.23) for some settings, or for all with the SCAs. Those that the
 * target lacks are left out, and no reply can reach 512 bytes, which the firmware does not guard against.
 */
export function readbackRequests(target: ConfigTarget, settings?: readonly SettingName[]): string[] {
  assertDetector(target);
  const names = [...ORDERED.map(({ name }) => name), "scas"];
  const chosen: readonly string[] = settings ?? names;
  for (const name of chosen) {
    if (names.includes(name)) continue;
    const message = `There is no setting ${quote(name)}.${suggestion(String(name), names)}`;
    throw new DppError("usage", "INVALID_ARGUMENT", message);
  }
  const plain = ORDERED.filter((command) => chosen.includes(command.name) && !whyLacking(command, target));
  const scas = (chosen.includes("scas") ? scaIndexes(target) : []).map((index) => {
    const fields = SCA_FIELDS.slice(1).filter(({ name }) => name !== "output" || scaHasOutput(index));
    return `SCAI=${index};${fields.map(({ mnemonic }) => `${mnemonic};`).join("")}`;
  });
  return pack([...plain.map(({ mnemonic }) => `${mnemonic};`), ...scas], longestReply, MAX_TEXT_BYTES - 1);
}

/** Reads the replies to readback requests. `?`, `??` and `???` are no values, and leave a setting absent. */
export function parseReadback(replies: string | readonly string[]): Readback {
  const commands = [replies]
    .flat()
    .flatMap((reply) => reply.split(";"))
    .filter((entry) => /\w/.test(entry))
    .map((entry) => {
      const [command = "", ...value] = entry.trim().split("=");
      return { command, value: value.join("=") };
    });
  const { config, problems } = collect(commands.map((entry, position) => ({ ...entry, line: position + 1 })));
  return {
    config,
    commands,
    problems: problems.map(({ message, unknown }) => ({
      severity: "warning",
      message: `In the readback: ${message}`,
      ...(unknown && { unknown }),
    })),
  };
}
