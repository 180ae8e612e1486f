import { BY_MNEMONIC } from "../commands/catalog";
import { type ConfigProblem, quote } from "../problems";
import type { ConfigFile } from "../source";
import { collect, type Statement } from "./statements";

const STATEMENT = /^(\w+)\s*=([^;]*)(?:;|$)/;
const MAX_LINE_LENGTH = 4096;

/** The commands on a line. One that follows a semicolon at once is a packet's text; the rest is a comment. */
function readLine(text: string, line: number, problems: ConfigProblem[]): Statement[] {
  const statements: Statement[] = [];
  let rest = text;
  for (let match = STATEMENT.exec(rest); match; match = STATEMENT.exec(rest)) {
    const [whole, name = "", value = ""] = match;
    statements.push({ command: name.toUpperCase(), value, line });
    rest = rest.slice(whole.length);
    if (!/^\w{4}\d{0,2}=/.test(rest)) break;
  }
  const commented = STATEMENT.exec(rest.trim())?.[1]?.toUpperCase() ?? "";
  if (statements.length === 0) {
    const message = `${quote(text)} is not a command. Write COMMAND=value; or start a comment with a semicolon.`;
    problems.push({ severity: "error", message, line });
  } else if (BY_MNEMONIC.has(commented)) {
    const message = `${commented} follows a semicolon, so it is a comment. Give it its own line to have it sent.`;
    problems.push({ severity: "warning", message, line });
  }
  return statements;
}

/** Reads the lines of a DPPMCA file, or of an .mca file's configuration, the first being line `firstLine`. */
export function readAmptekText(
  texts: readonly string[],
  firstLine: number,
): Pick<ConfigFile, "config" | "lines" | "problems"> & { statementCount: number } {
  const statements: Statement[] = [];
  const problems: ConfigProblem[] = [];
  let skipping = false;
  let hasMainSection = false;

  for (const [offset, untrimmed] of texts.entries()) {
    const text = untrimmed.trim();
    const line = firstLine + offset;
    if (text.startsWith("[")) {
      // The Values section holds what DPPMCA's dialogs remember, which can be another high voltage.
      // Headers get misspelt, so nothing after the first section is trusted but SCAs.
      const remembered = /val/i.test(text);
      skipping = remembered || (hasMainSection && !/sca/i.test(text));
      if (skipping && !remembered) {
        const message = `The section ${quote(text)} is left out: only the first section and the SCAs are read.`;
        problems.push({ severity: "warning", message, line });
      }
    } else if (skipping || /^(;|#|\/\/|<<|$)/.test(text)) {
      // A comment, a blank line, or the marker that came along when the text was pasted from an .mca file.
    } else if (text.length > MAX_LINE_LENGTH) {
      const message = `The line is longer than ${MAX_LINE_LENGTH} characters. Put each command on its own line.`;
      problems.push({ severity: "error", message, line });
    } else {
      const found = readLine(text, line, problems);
      hasMainSection ||= found.some(({ command }) => !command.startsWith("SCA"));
      statements.push(...found);
    }
  }

  const readback = statements.find(({ command, value }) => command === "RESC" && value.trim() === "?");
  if (readback) {
    const message =
      "RESC=? marks a saved readback and resets nothing. Settings that it omits stay as they are.";
    problems.push({ severity: "note", message, line: readback.line });
  }
  const collected = collect(statements);
  return { ...collected, problems: [...problems, ...collected.problems], statementCount: statements.length };
}
