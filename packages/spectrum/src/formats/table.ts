import { trueRealTimeS } from "../dead-time";
import { type AnnotatedFormat, readAnnotated, writeAnnotated } from "../files/annotations";
import { looksLikeCsv, parseCsv } from "../files/csv/parse";
import { printCsv } from "../files/csv/print";
import { looksLikeGse, parseGse } from "../files/gse";
import { fromSpectrumJson, looksLikeJson, parseJson, writeJson } from "../files/json";
import { MCA, writeMca } from "../files/mca";
import { looksLikeMca } from "../files/mca/sections";
import { looksLikeMsa, parseMsa } from "../files/msa/parse";
import { printMsa } from "../files/msa/print";
import { looksLikeXml } from "../files/n42/document";
import { parseN42 } from "../files/n42/parse";
import { printN42 } from "../files/n42/print";
import { looksLikeSpe, SPE } from "../files/spe";
import { looksLikeSpec, parseSpec } from "../files/spec";
import type { ReadOptions } from "../files/text";
import { looksLikeTka, parseTka } from "../files/tka";
import type { Spectrum } from "../spectrum";

/** A format that is both read and written. */
export type WrittenFormat = "json" | "n42" | "mca" | "spe" | "msa" | "csv";

/** A format that is read. `gse` and `spec` are the .mca files of EPICS/GSECARS and of SPEC. */
export type SpectrumFormat = WrittenFormat | "chn" | "tka" | "gse" | "spec";

interface Reader {
  matches(lines: readonly string[], options: ReadOptions): boolean;
  read(lines: readonly string[], options: ReadOptions): Spectrum;
}

interface Codec extends Reader {
  write(spectrum: Spectrum): Uint8Array;
}

/** For the formats in which the real time is the time by the clock. The stated one becomes an annotation. */
function clockTimed({ parse, print }: AnnotatedFormat): Pick<Codec, "read" | "write"> {
  const format: AnnotatedFormat = {
    parse,
    print: (spectrum, annotations) => print({ ...spectrum, realTimeS: trueRealTimeS(spectrum) }, annotations),
  };
  return {
    read: (lines, options) => readAnnotated(format, lines, options),
    write: (spectrum) => writeAnnotated(format, spectrum),
  };
}

export const CODECS: Record<WrittenFormat, Codec> = {
  json: { matches: looksLikeJson, read: (lines) => fromSpectrumJson(parseJson(lines)), write: writeJson },
  n42: { matches: looksLikeXml, ...clockTimed({ parse: parseN42, print: printN42 }) },
  spe: { matches: looksLikeSpe, ...clockTimed(SPE) },
  mca: { matches: looksLikeMca, read: (lines) => readAnnotated(MCA, lines), write: writeMca },
  msa: { matches: looksLikeMsa, ...clockTimed({ parse: parseMsa, print: printMsa }) },
  csv: { matches: looksLikeCsv, read: parseCsv, write: printCsv },
};

export const TEXT_READERS: Record<Exclude<SpectrumFormat, "chn">, Reader> = {
  ...CODECS,
  gse: { matches: looksLikeGse, read: parseGse },
  spec: { matches: looksLikeSpec, read: parseSpec },
  tka: { matches: looksLikeTka, read: parseTka },
};

/** The formats that have a mark of their own, in the order in which they are tried. */
export const MARKED_FORMATS = ["json", "n42", "spe", "mca", "msa", "gse", "spec"] as const;
/** Any list of numbers is one of these, so they come last. */
export const UNMARKED_FORMATS = ["tka", "csv"] as const;
