import type { Spectrum, UnparsedSection } from "../spectrum";

/** Adds a line to the last section if that has this name, and otherwise starts one. */
export function keepLine(kept: UnparsedSection[], format: string, section: string, line: string): void {
  const last = kept.at(-1);
  if (last?.section === section) last.lines.push(line);
  else kept.push({ format, section, lines: [line] });
}

export function keptSections(spectrum: Spectrum, format: string): UnparsedSection[] {
  return (spectrum.unparsed ?? []).filter((kept) => kept.format === format);
}

export function keptLines(spectrum: Spectrum, format: string, section: string): string[] {
  return keptSections(spectrum, format).flatMap((kept) => (kept.section === section ? kept.lines : []));
}
