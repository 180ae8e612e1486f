import type { Spectrum, UnparsedSection } from "../spectrum";

export function keptSections(spectrum: Spectrum, format: string): UnparsedSection[] {
  return (spectrum.unparsed ?? []).filter((kept) => kept.format === format);
}

export function keptLines(spectrum: Spectrum, format: string, section: string): string[] {
  return keptSections(spectrum, format).flatMap((kept) => (kept.section === section ? kept.lines : []));
}
