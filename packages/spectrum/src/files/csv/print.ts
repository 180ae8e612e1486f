import { energyKevAt } from "../../calibration";
import { checkSpectrum } from "../../check";
import type { Spectrum } from "../../spectrum";
import { tidy } from "../numbers";
import { utf8Lines } from "../text";
import { keptSections } from "../unparsed";
import { textCell } from "./cells";
import { preambleLines } from "./preamble";

export function printCsv(unchecked: Spectrum): Uint8Array {
  const spectrum = checkSpectrum(unchecked);
  const { counts, variances, calibration } = spectrum;
  const channels = Array.from(counts, (_, channel) => channel);
  const columns: (string | number)[][] = [["channel", ...channels]];
  if (calibration)
    columns.push(["energy_keV", ...channels.map((channel) => tidy(energyKevAt(calibration, channel)))]);
  columns.push(["counts", ...counts]);
  if (variances) columns.push(["variance", ...variances]);
  for (const { section, lines } of keptSections(spectrum, "csv")) {
    if (section !== "column" || lines.length !== counts.length + 1) continue;
    columns.push(lines.map((cell) => (String(Number(cell)) === cell ? cell : textCell(cell))));
  }
  const table = Array.from({ length: counts.length + 1 }, (_, row) =>
    columns.map((column) => column[row]).join(","),
  );
  const lines = [...preambleLines(spectrum), ...table];
  // Excel takes a file for UTF-8 only if it has a byte-order mark, which trips other programs.
  if (lines.some((line) => /[^ -~]/.test(line))) lines[0] = `\ufeff${lines[0]}`;
  return utf8Lines(lines);
}
