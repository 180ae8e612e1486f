import { extname } from "node:path";
import { DppError, isDppError } from "@dppkit/core";
import { type Spectrum, summarize } from "@dppkit/spectrum";
import { formatForFileName, writeSpectrum, writeWarnings } from "@dppkit/spectrum/formats";
import type { Context } from "../../context";
import { exists, type Output, prepareOutput } from "../../files/output";
import { plotSpectrum } from "../../terminal/plot";
import { ratesText, totalsText } from "./progress";

/** One file, or with `repeat` a numbered one for each run. All are checked before the first run. */
export async function prepareOutputs(options: {
  output: string;
  repeat?: number;
  force?: boolean;
  resume?: boolean;
}): Promise<Output[]> {
  const { output, repeat } = options;
  formatForFileName(output);
  const prepare = (path: string): Promise<Output> =>
    prepareOutput(path, { ...options, mayExist: options.resume }).catch(async (error: unknown) => {
      if (repeat === undefined || options.force || !isDppError(error) || !(await exists(path))) throw error;
      throw new DppError(
        error.kind,
        error.code,
        `${error.message} To make only the missing runs, add --resume.`,
      );
    });
  if (repeat === undefined) return [await prepare(output)];
  const extension = extname(output) || output.slice(output.lastIndexOf("."));
  const digits = Math.max(3, String(repeat).length);
  const outputs: Output[] = [];
  for (let run = 1; run <= repeat; run++) {
    const path = `${output.slice(0, -extension.length)}-${String(run).padStart(digits, "0")}${extension}`;
    outputs.push(await prepare(path));
  }
  return outputs;
}

/** Those that have no file. */
export async function missingOf(outputs: readonly Output[]): Promise<Output[]> {
  const missing: Output[] = [];
  for (const output of outputs) if (!(await exists(output.path))) missing.push(output);
  return missing;
}

export const isPart = ({ warnings = [] }: Spectrum): boolean =>
  warnings.some(({ code }) => code === "INTERRUPTED");

/** Writes a spectrum, reports it and gives its path. */
export async function saveSpectrum(
  context: Context,
  wanted: Output,
  spectrum: Spectrum,
  { plot, log }: { plot: boolean; log?: boolean },
): Promise<string> {
  context.live.clear();
  const output = isPart(spectrum) ? await wanted.forPart() : wanted;
  const format = formatForFileName(output.path);
  await output.writeOrRescue(writeSpectrum(spectrum, format, { scale: log ? "log" : "linear" }));
  const summary = summarize(spectrum);
  context.report({ file: output.path, ...summary }, () => [
    ...(plot ? plotSpectrum(spectrum, { columns: context.columns - 1, rows: 16, log }) : []),
    `Saved ${output.path}: ${totalsText(summary)}, ${ratesText(summary)}.`,
  ]);
  if (output !== wanted) context.warn(`The run ended early, so ${wanted.path} is left as it was.`);
  for (const { message } of writeWarnings(spectrum, format)) context.warn(`${output.path}: ${message}`);
  // The error that follows says why a run ended early.
  for (const { code, message } of spectrum.warnings ?? []) if (code !== "INTERRUPTED") context.warn(message);
  return output.path;
}
