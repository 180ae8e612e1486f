import type { Spectrum } from "../../spectrum";
import { type AnnotatedFormat, readAnnotated, writeAnnotated } from "../annotations";
import { withSanityWarnings } from "../sanity";
import { type ReadOptions, readLines } from "../text";
import { parseMca } from "./parse";
import { printMca } from "./print";

export const MCA: AnnotatedFormat = { parse: parseMca, print: printMca };

/** Reads an Amptek .mca file, from DPPMCA, ADMCA or the programs that imitate them. */
export function readMca(file: Uint8Array | string, options?: Pick<ReadOptions, "encoding">): Spectrum {
  return withSanityWarnings(readAnnotated(MCA, readLines(file, options)));
}

/** The spectrum as an Amptek .mca file, from which `readMca` gives back every field. */
export function writeMca(spectrum: Spectrum): Uint8Array {
  return writeAnnotated(MCA, spectrum);
}
