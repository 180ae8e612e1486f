// A format's own fields come first, since other programs read them. Whatever they cannot hold exactly
// follows as JSON, in lines that those programs pass over:
//
//   dppkit1 tube {"voltageKv":30,"currentUa":20}
//   dppkit1 startTime@5f0c1e2d "2026-03-01T09:24:11.250+01:00"
//
// The digits after @ are a hash of what the format's own field said. If another program has changed that
// field since, the line is out of date and is ignored. A line that starts with `dppkit1+` goes on from the last.

import { checkedFromFile, checkSpectrum, FIELDS } from "../check";
import { malformed, quote, SpectrumError } from "../errors";
import type { Spectrum } from "../spectrum";
import { type ReadOptions, readLines } from "./text";

const PREFIX = "dppkit1";
/** With the prefix and a keyword, this fits EMSA/MSA's lines of 79 characters. */
const PIECES = /.{0,54}[^ ]/g;

export interface Parsed {
  spectrum: Spectrum;
  annotations: string[];
}

/** A format with somewhere to put annotations. */
export interface AnnotatedFormat {
  parse(lines: readonly string[], options?: ReadOptions): Parsed;
  print(spectrum: Spectrum, annotations: readonly string[]): Uint8Array;
}

export function isAnnotation(line: string): boolean {
  return /^dppkit\d+(\+| [a-z]\w*(@[\da-f]+)? ["[{\dn])/.test(line);
}

/** JSON in ASCII, with nothing that a format takes for markup (`: ` is EMSA/MSA's) and no run of spaces. */
function inertJson(value: unknown): string {
  const json = JSON.stringify(value instanceof Float64Array ? Array.from(value) : (value ?? null));
  return json.replace(
    /[^ -~]|[<>&]|(?<=[ :]) /g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The field's name and, if the format's own fields give it a value, the FNV-1a hash of that value. */
function keyOf(field: keyof Spectrum, stated: Spectrum): string {
  if (stated[field] === undefined) return field;
  let hash = 0x811c9dc5;
  for (const character of inertJson(stated[field]))
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return `${field}@${(hash >>> 0).toString(16)}`;
}

const ANNOTATED = FIELDS.filter((field) => field !== "counts");

export function writeAnnotated(format: AnnotatedFormat, unchecked: Spectrum): Uint8Array {
  const spectrum = checkSpectrum(unchecked);
  const plain = format.print(spectrum, []);
  const stated = checkSpectrum(format.parse(readLines(plain)).spectrum);
  const annotations = ANNOTATED.flatMap((field) => {
    const json = inertJson(spectrum[field]);
    if (json === inertJson(stated[field])) return [];
    const pieces = `${keyOf(field, stated)} ${json}`.match(PIECES) ?? [];
    return pieces.map((piece, index) => `${PREFIX}${index === 0 ? " " : "+"}${piece}`);
  });
  return annotations.length === 0 ? plain : format.print(spectrum, annotations);
}

function joinPieces(annotations: readonly string[]): string[] {
  const entries: string[] = [];
  for (const line of annotations) {
    if (!/^dppkit1[ +]/.test(line)) {
      throw new SpectrumError("NEWER_VERSION", "A newer dppkit wrote this file. Update dppkit to read it.");
    }
    const start = line[PREFIX.length] === "+" ? (entries.pop() ?? "") : "";
    entries.push(start + line.slice(PREFIX.length + 1));
  }
  return entries;
}

export function readAnnotated(
  format: AnnotatedFormat,
  lines: readonly string[],
  options?: ReadOptions,
): Spectrum {
  const parsed = format.parse(lines, options);
  const stated = checkedFromFile(() => checkSpectrum(parsed.spectrum));
  if (parsed.annotations.length === 0) return stated;
  const fields = new Map(ANNOTATED.map((field) => [keyOf(field, stated), field]));
  const restored: Record<string, unknown> = { ...stated };
  for (const entry of joinPieces(parsed.annotations)) {
    const [key = ""] = entry.split(" ", 1);
    const field = fields.get(key);
    try {
      if (field) restored[field] = JSON.parse(entry.slice(key.length));
      // The reader now warns of something, where it did not when the file was written. Both hold.
      else if (key === "warnings")
        restored.warnings = [...JSON.parse(entry.slice(key.length)), ...(stated.warnings ?? [])];
    } catch {
      throw malformed(
        `The note ${quote(`${PREFIX} ${entry}`)} is damaged. Delete its lines to read the rest.`,
      );
    }
  }
  return checkedFromFile(() => checkSpectrum(restored));
}
