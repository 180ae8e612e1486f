import { trueRealTimeS } from "../dead-time";
import { type AnnotatedFormat, readAnnotated, writeAnnotated } from "../files/annotations";
import { looksLikeCsv, parseCsv } from "../files/csv/parse";
import { printCsv } from "../files/csv/print";
import { fromSpectrumJson, looksLikeJson, parseJson, writeJson } from "../files/json";
import { MCA, writeMca } from "../files/mca";
import { looksLikeMca } from "../files/mca/sections";
import { looksLikeMsa, MSA } from "../files/msa";
import { looksLikeXml } from "../files/n42/document";
import { parseN42 } from "../files/n42/parse";
import { printN42 } from "../files/n42/print";
import { looksLikeSpe, SPE } from "../files/spe";
import type { ReadOptions } from "../files/text";
import type { Spectrum } from "../spectrum";

/** A format that is both read and written. */
export type SpectrumFormat = "json" | "n42" | "mca" | "spe" | "msa" | "csv";

interface Codec {
  matches(lines: readonly string[]): boolean;
  read(lines: readonly string[], options: ReadOptions): Spectrum;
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

/** In the order in which they are tried: any list of numbers is a CSV file, so that comes last. */
export const CODECS: Record<SpectrumFormat, Codec> = {
  json: { matches: looksLikeJson, read: (lines) => fromSpectrumJson(parseJson(lines)), write: writeJson },
  n42: { matches: looksLikeXml, ...clockTimed({ parse: parseN42, print: printN42 }) },
  spe: { matches: looksLikeSpe, ...clockTimed(SPE) },
  mca: { matches: looksLikeMca, read: (lines) => readAnnotated(MCA, lines), write: writeMca },
  msa: { matches: looksLikeMsa, ...clockTimed(MSA) },
  csv: { matches: looksLikeCsv, read: parseCsv, write: printCsv },
};
