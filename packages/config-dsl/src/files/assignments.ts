import { BY_MNEMONIC, SETTINGS } from "../commands/catalog";
import { type ConfigProblem, quote } from "../problems";
import { unknownName } from "../shape";
import type { ConfigFile } from "../source";
import { parseValue, wordsOf } from "../values";
import { collect, type Statement } from "./statements";

const MNEMONIC = /^(\w{4}|SCA[LHO]\d+)$/i;

/** An assignment in Amptek's spelling, or what is wrong with it. */
function statementOf(assignment: string): Omit<Statement, "line"> | ConfigProblem {
  const [, name, text = ""] = /^(\w+)\s*=\s*(.+)$/s.exec(assignment) ?? [];
  if (name === undefined)
    return {
      severity: "error",
      message: `${quote(assignment)} sets nothing. Write NAME=VALUE, as in TPEA=4.`,
    };
  const named = SETTINGS.find((command) => command.name.toLowerCase() === name.toLowerCase());
  if (!named && !MNEMONIC.test(name)) return { severity: "error", ...unknownName(name, SETTINGS) };
  const mnemonic = named?.mnemonic ?? name.toUpperCase();
  const command = BY_MNEMONIC.get(mnemonic.slice(0, 4));
  if (!command) return { command: mnemonic, value: text };
  const value = wordsOf(command).find(
    (word) => String(word.value).toLowerCase() === text.toLowerCase(),
  )?.full;
  // In a file these stand for "not set". Here the user asks for a change, and there would be none.
  if (Object.keys(parseValue(command, value ?? text)).length === 0)
    return { severity: "error", message: `${quote(assignment)} sets nothing. Give it a value.` };
  return { command: mnemonic, value: value ?? text };
}

/**
 * Reads settings as people type them, such as `["TPEA=4", "gain=60", "inputPolarity=positive"]`. A name and a
 * word may each be Amptek's or dppkit's. As with `parseConfig`, faults are returned as `problems`.
 */
export function parseAssignments(assignments: readonly string[]): ConfigFile {
  const pieces = assignments.flatMap((text) => text.trim().replace(/;$/, "").split(";"));
  const statements: Statement[] = [];
  const problems: ConfigProblem[] = [];
  for (const [position, piece] of pieces.entries()) {
    const read = statementOf(piece.trim());
    if ("severity" in read) problems.push(read);
    else statements.push({ ...read, line: position + 1 });
  }
  const collected = collect(statements, (position) => `in assignment ${position}`);
  problems.push(...collected.problems.map(({ line: _, ...problem }) => problem));
  return { format: "dppmca", config: collected.config, lines: {}, problems };
}
