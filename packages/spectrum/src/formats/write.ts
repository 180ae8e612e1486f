import { quote, SpectrumError } from "../errors";
import { type PlotOptions, plotSvg } from "../plot/svg";
import type { Spectrum } from "../spectrum";
import { CODECS, type SpectrumFormat, type WrittenFormat } from "./table";

/** A format that is written: a spectrum file, or a plot. */
export type OutputFormat = WrittenFormat | "svg";

/** Each file extension, in lower case, and the format that it picks. */
export const OUTPUT_EXTENSIONS: Readonly<Record<string, OutputFormat>> = Object.freeze({
  ".mca": "mca",
  ".n42": "n42",
  ".spe": "spe",
  ".msa": "msa",
  ".emsa": "msa",
  ".csv": "csv",
  ".json": "json",
  ".svg": "svg",
});

/** The format that a file's extension picks, in either case. Call it before a measurement, to fail early. */
export function formatForFileName(fileName: string): OutputFormat {
  const extensions = Object.keys(OUTPUT_EXTENSIONS);
  const format = OUTPUT_EXTENSIONS[extensions.find((one) => fileName.toLowerCase().endsWith(one)) ?? ""];
  if (format) return format;
  const name = quote(fileName.split(/[\\/]/).at(-1) ?? "");
  throw new SpectrumError(
    "UNKNOWN_FORMAT",
    `${name} names no format. End it in one of ${extensions.join(" ")}`,
  );
}

/** The spectrum as a file's bytes. `plot` applies to `svg` alone. `writeWarnings` tells what to know of them. */
export function writeSpectrum(
  spectrum: Spectrum,
  format: OutputFormat | SpectrumFormat,
  plot?: PlotOptions,
): Uint8Array {
  if (format === "svg") return new TextEncoder().encode(plotSvg(spectrum, plot));
  if (Object.hasOwn(CODECS, format)) return CODECS[format as WrittenFormat].write(spectrum);
  const known = [...Object.keys(CODECS), "svg"].join(", ");
  throw new SpectrumError(
    "UNKNOWN_FORMAT",
    `${quote(String(format))} is not a format that dppkit writes. Use one of ${known}.`,
  );
}
