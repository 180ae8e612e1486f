// Formats that are known and not read. Each is refused by name, with a way to convert it.

import { SpectrumError } from "../errors";
import { extensionOf, type ReadOptions } from "./text";

const BY_INTERSPEC = "open it in InterSpec, which is free, and export it as N42.";

const FOREIGN = {
  cnf: ["a Canberra .cnf file", `Save it from Genie 2000 as .tka, or ${BY_INTERSPEC}`],
  canberraMca: [
    "a Canberra binary .mca file",
    "Convert it to a text table with xylib's xyconv, which is free.",
  ],
  spc: ["an ORTEC .Spc file", `Save it from MAESTRO or GammaVision as .Spe or .Chn, or ${BY_INTERSPEC}`],
  report: ["an ORTEC report", "Save the spectrum itself from MAESTRO or GammaVision, as .Spe or .Chn."],
  iec: [
    "an IEC 1455 (IEC 61455) file",
    "Open it in Genie 2000 and save it as .tka, or read it with Python's becquerel and save the counts as CSV.",
  ],
  radiaCode: [
    "RadiaCode or BecqMoni XML",
    `Export the spectrum from that program as CSV, or ${BY_INTERSPEC}`,
  ],
  npes: [
    "NPES JSON",
    "Export the spectrum as CSV from the program that saved it, such as Gamma MCA or Impulse.",
  ],
} as const;

export function refusal(kind: keyof typeof FOREIGN): SpectrumError {
  const [name, advice] = FOREIGN[kind];
  return new SpectrumError("UNKNOWN_FORMAT", `This is ${name}, which dppkit does not read. ${advice}`);
}

/** A .cnf file lists its sections from byte 0x70, 48 bytes to each, and this one holds its parameters. */
const CNF = { list: 0x70, entryBytes: 48, parameters: 0x12000 };
/** A header of two blocks, and 2,048 channels. */
const CANBERRA_MCA_BYTES = 1024 + 4 * 2048;

function binaryKind(bytes: Uint8Array, extension: string): keyof typeof FOREIGN | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const long = (at: number): number => (at + 4 <= bytes.length ? view.getUint32(at, true) : -1);
  // An .Spc file starts with the word 1, and then 1 for whole counts or 5 for real ones.
  if ([0x10001, 0x50001].includes(long(0))) return "spc";
  const sections = Array.from({ length: 16 }, (_, index) => long(CNF.list + index * CNF.entryBytes));
  if (extension === "cnf" || sections.includes(CNF.parameters)) return "cnf";
  if (bytes.every((byte) => byte === 0)) return undefined;
  const sized = bytes.length === CANBERRA_MCA_BYTES && view.getUint16(0) === 0;
  return sized || extension === "mca" ? "canberraMca" : extension === "spc" ? "spc" : undefined;
}

function textKind(head: readonly string[], extension: string): keyof typeof FOREIGN | undefined {
  if (head.filter((line) => line.startsWith("A004")).length * 2 > head.length) return "iec";
  const heading = /^\s*ORTEC\s+g\s?v\b|\bACQ\s.{0,60}\bRT\s*=.{0,30}\bLT\s*=|^\s*ROI\s*#.{0,20}\bRANGE\b/i;
  if (extension === "rpt" || head.some((line) => heading.test(line.slice(0, 200)))) return "report";
  return extension === "spc" && head.some((line) => /^\s*(real|live)time\s*:/i.test(line))
    ? "spc"
    : undefined;
}

/** Throws for a file that must not be tried as a table, since its numbers are no column of counts. */
export function refuseForeign(
  file: Uint8Array | string,
  lines: readonly string[],
  { fileName }: ReadOptions,
): void {
  const head = lines.slice(0, 60);
  const start = head.map((line) => line.slice(0, 2000)).join("");
  if (start.startsWith("PK\x03\x04")) {
    const message = "This is a zip archive or a spreadsheet's own file. Unpack it, or save the sheet as CSV.";
    throw new SpectrumError("UNKNOWN_FORMAT", message);
  }
  const binary = start.split("\0", 10).length > 8;
  const bytes =
    typeof file === "string" ? new TextEncoder().encode(file.slice(0, 2 * CANBERRA_MCA_BYTES)) : file;
  const kind = binary ? binaryKind(bytes, extensionOf(fileName)) : textKind(head, extensionOf(fileName));
  if (kind) throw refusal(kind);
  if (binary) {
    const message =
      "This is a binary file, and the only one that dppkit reads is ORTEC's .Chn. Export the spectrum as N42, .Spe or CSV.";
    throw new SpectrumError("UNKNOWN_FORMAT", message);
  }
}
