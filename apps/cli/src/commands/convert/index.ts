import { basename } from "node:path";
import { DppError, isDppError } from "@dppkit/core";
import { type Spectrum, sumSpectra } from "@dppkit/spectrum";
import { formatForFileName, OUTPUT_EXTENSIONS, writeSpectrum, writeWarnings } from "@dppkit/spectrum/formats";
import { fileError, makeFolder } from "@dppkit/store";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../../context";
import { prepareOutput } from "../../files/output";
import {
  calibrationOption,
  type SpectrumReader,
  spectrumReader,
  withReadOptions,
} from "../../files/spectrum-input";
import { forceOption, usageError, wholeNumber } from "../../options";
import { channelsOf, type Span, span } from "../../span";
import { type EditOptions, type Editor, editorFor } from "./edits";
import { listInputs } from "./inputs";
import { isAmong, planJobs } from "./jobs";

const FORMATS = Object.keys(OUTPUT_EXTENSIONS).map((extension) => extension.slice(1));

const EXAMPLES = `
Examples:
  dppkit convert steel.mca steel.n42
  dppkit convert steel.mca steel.svg --log --peaks --range 1-25keV
  dppkit convert runs/*.mca --to csv -o tables
  dppkit convert run-1.mca run-2.mca --sum -o total.mca`;

interface ConvertOptions extends EditOptions {
  to?: string;
  sum?: boolean;
  output?: string;
  calibration?: string;
  log?: boolean;
  range?: Span;
  force?: boolean;
}

/** What the files of one command share. */
interface Batch {
  context: Context;
  options: ConvertOptions;
  read: SpectrumReader;
  edit: Editor;
}

function extensionOf(format: string): string {
  const name = format.toLowerCase().replace(/^\./, "");
  if (FORMATS.includes(name)) return `.${name}`;
  throw new InvalidArgumentError(`Use one of ${FORMATS.join(", ")}.`);
}

/** Among many files, a complaint must say which it is about. */
function concerning<T>(input: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!isDppError(cause)) throw cause;
    throw new DppError(cause.kind, cause.code, `${input}: ${cause.message}`, { cause });
  }
}

async function convertOne(
  { context, options, read, edit }: Batch,
  inputs: string[],
  path: string,
): Promise<void> {
  const format = formatForFileName(path);
  const spectra: Spectrum[] = [];
  for (const input of inputs) {
    context.signal.throwIfAborted();
    const { spectrum } = await read(input);
    const [first] = spectra;
    // Trying each against the first names the one that does not fit.
    if (first) concerning(input, () => sumSpectra([first, spectrum]));
    spectra.push(spectrum);
  }
  const output = await prepareOutput(path, options);
  const [name = path] = inputs;
  const spectrum = concerning(name, () =>
    edit(spectra.length === 1 && spectra[0] ? spectra[0] : sumSpectra(spectra)),
  );
  const bytes = concerning(name, () =>
    writeSpectrum(spectrum, format, {
      scale: options.log ? "log" : "linear",
      title: spectrum.description ?? basename(options.sum ? path : name),
      range: options.range && channelsOf(options.range, spectrum),
    }),
  );
  await output.write(bytes);
  context.report({ inputs, file: path, format }, () => [
    `Saved ${path}${options.sum ? `, the sum of ${inputs.length} files` : ""}.`,
  ]);
  const warnings = spectra.flatMap((one, at) =>
    (one.warnings ?? []).map(({ message }) => ({ input: inputs[at], message })),
  );
  for (const { message } of spectrum.warnings ?? [])
    if (!warnings.some((known) => known.message === message)) warnings.push({ input: name, message });
  for (const { message } of writeWarnings(spectrum, format)) warnings.push({ input: path, message });
  for (const { input, message } of warnings) context.warn(`${input}: ${message}`);
}

/** One bad file does not lose the others. */
async function convertEach(batch: Batch, paths: string[], extension: string): Promise<void> {
  const { context, options } = batch;
  const folder = options.output;
  const inputs = await listInputs(paths, {
    context,
    options,
    except: folder === undefined ? extension : undefined,
  });
  if (folder !== undefined) {
    await makeFolder(folder).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code === "EEXIST") throw usageError(`${folder} is a file. With --to, -o names a folder.`);
      throw fileError("write", folder, cause);
    });
  }
  let failures = 0;
  for (const { input, output, refusal } of await planJobs(inputs, extension, folder)) {
    try {
      if (refusal) throw usageError(refusal);
      await convertOne(batch, [input], output);
    } catch (error) {
      if (!isDppError(error) || context.signal.aborted) throw error;
      failures++;
      context.note(`dppkit: ${error.message}`);
    }
  }
  if (failures > 0) throw usageError(`${failures} of ${inputs.length} files could not be converted.`);
}

async function convert(context: Context, paths: string[], options: ConvertOptions): Promise<void> {
  const { to, sum } = options;
  const named = to !== undefined || options.output !== undefined;
  const [inputs, output] = named ? [paths, options.output] : [paths.slice(0, -1), paths.at(-1)];
  if (sum && !named) throw usageError("Name the file for the sum with -o.");
  if (!to && !sum && inputs.length !== 1) {
    throw usageError("Give one input and one output. For several inputs, add --to FORMAT or --sum.");
  }
  const format = formatForFileName(to ?? output ?? "");
  if ((options.log || options.range) && format !== "svg")
    throw usageError("--log and --range are for an .svg plot only.");
  const read = await spectrumReader(context, options);
  const batch = { context, options, read, edit: await editorFor(context, options, read) };
  if (to || output === undefined) return convertEach(batch, inputs, to ?? "");
  if (!sum) return convertOne(batch, inputs, output);
  const terms = (await listInputs(inputs, { context, options })).map(({ path }) => path);
  if (await isAmong(output, terms))
    throw usageError(`${output} is one of the files to add. Choose another name for the sum.`);
  return convertOne(batch, terms, output);
}

export function convertCommand(program: Command, context: Context): void {
  withReadOptions(
    program
      .command("convert")
      .description("save spectrum files in another format, or as a plot")
      .usage("IN OUT | IN... --to FORMAT [-o FOLDER] | IN... --sum -o OUT")
      .argument("<files...>", "an input may be a folder; the extension of OUT picks the format")
      .option("--to <format>", `convert each input to ${FORMATS.join(", ")}`, extensionOf)
      .addOption(new Option("--sum", "add the inputs into one spectrum").conflicts("to"))
      .option(
        "-o, --output <path>",
        "the file to write or, with --to, the folder (default: beside each input)",
      )
      .addOption(calibrationOption())
      .option("--subtract <file>", "take away this background, scaled by live time")
      .option("--rebin <factor>", "join this many channels into one", wholeNumber(1))
      .option("--peaks", "replace the ROIs with the peaks that a search finds")
      .option("--description <text>", "replace the description, which is a plot's title")
      .option("--log", "plot on a logarithmic scale")
      .option("--range <range>", "plot only this part: 100-1200 or 1-25keV", span)
      .addOption(forceOption())
      .addHelpText("after", EXAMPLES),
  ).action((paths: string[], options: ConvertOptions) => convert(context, paths, options));
}
