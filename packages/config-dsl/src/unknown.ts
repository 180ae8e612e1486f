import { DppError } from "@dppkit/protocol";
import { type ConfigProblem, quote } from "./problems";
import type { ConfigFile } from "./source";
import { MAX_VALUE_LENGTH } from "./values";

/** What to do with a command or a word that dppkit does not know: leave it out, or send it unchecked. */
export type UnknownPolicy = "skip" | "send";

const SENDABLE = new RegExp(`^[A-Z\\d]{4}=[A-Z\\d.+%-]{1,${MAX_VALUE_LENGTH}};$`);

/** Marks a problem as one of an unknown command or word, with its text if §4.1.22 lets that be sent. */
export function unknownText(mnemonic: string, value: string, before = ""): ConfigProblem["unknown"] {
  const text = `${mnemonic}=${value.trim().toUpperCase()};`;
  return SENDABLE.test(text) ? { text: before + text } : {};
}

function allowed(problem: ConfigProblem, policy: UnknownPolicy): ConfigProblem {
  const { unknown, ...rest } = problem;
  if (!unknown) return problem;
  if (policy === "skip") return { ...rest, severity: "warning", message: `${rest.message} It is left out.` };
  if (unknown.text)
    return { ...rest, severity: "warning", message: `${rest.message} It is passed on unchecked.` };
  const rule = `Only text of the form XXXX=VALUE, with up to ${MAX_VALUE_LENGTH} characters of value, can be sent unchecked.`;
  return { ...rest, message: `${rest.message} ${rule}` };
}

/** The same file, in which unknown commands and words are warnings, and are left out or sent as they stand. */
export function allowUnknown(file: ConfigFile, policy: UnknownPolicy): ConfigFile {
  if (policy !== "skip" && policy !== "send")
    throw new DppError(
      "usage",
      "INVALID_ARGUMENT",
      `unknown must be "skip" or "send", not ${quote(policy)}.`,
    );
  const texts = policy === "send" ? file.problems.flatMap(({ unknown }) => unknown?.text ?? []) : [];
  return {
    ...file,
    problems: file.problems.map((problem) => allowed(problem, policy)),
    ...(texts.length > 0 && { unchecked: [...(file.unchecked ?? []), ...texts] }),
  };
}
