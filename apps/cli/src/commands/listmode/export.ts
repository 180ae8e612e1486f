import { stat } from "node:fs/promises";
import { DppError, isDppError } from "@dppkit/core";
import { type ListModeItem, type Recording, Totals, toCsv, toSpectrum } from "@dppkit/listmode";
import { openRecording } from "@dppkit/listmode/node";
import { formatForFileName, OUTPUT_EXTENSIONS, writeSpectrum, writeWarnings } from "@dppkit/spectrum/formats";
import type { Context } from "../../context";
import { type Content, prepareOutput } from "../../files/output";
import { fileError } from "../../files/system-error";
import { usageError } from "../../options";
import { formatNumber, progressBar } from "../../terminal/text";
import { lossText, totalsText } from "./text";

const DISPLAY_MS = 250;

export interface ExportOptions {
  spectrum?: boolean;
  channels?: number;
  force?: boolean;
}

type Convert = (recording: Recording, onItem: (item: ListModeItem) => void) => Promise<Content>;

function converterFor(context: Context, output: string, { spectrum, channels }: ExportOptions): Convert {
  const extension = /\.[^.\\/]*$/.exec(output.toLowerCase())?.[0] ?? "";
  if (extension === ".parquet" && spectrum)
    throw usageError("Parquet holds events. Leave out --spectrum, or choose another format.");
  if (extension === ".parquet" || (extension === ".csv" && !spectrum)) {
    if (channels !== undefined)
      throw usageError("--channels is for a spectrum. Events keep all 14 bits of their amplitude.");
    return async (recording, onItem) =>
      (extension === ".csv" ? toCsv : (await import("@dppkit/listmode/parquet")).toParquet)(recording, {
        onItem,
      });
  }
  if (!Object.hasOwn(OUTPUT_EXTENSIONS, extension))
    throw usageError(
      `${output} names no format. End it in one of .parquet ${Object.keys(OUTPUT_EXTENSIONS).join(" ")}`,
    );
  const format = formatForFileName(output);
  return async (recording, onItem) => {
    const histogram = await toSpectrum(recording, { channels, onItem });
    context.live.clear();
    for (const { message } of writeWarnings(histogram, format)) context.warn(`${output}: ${message}`);
    return writeSpectrum(histogram, format);
  };
}

function watcher(context: Context, totals: Totals, fileBytes: number): (item: ListModeItem) => void {
  let readBytes = 0;
  let shownMs = performance.now();
  return (item) => {
    context.signal.throwIfAborted();
    totals.add(item);
    if (item.type === "events") readBytes += item.records.length;
    if (performance.now() - shownMs < DISPLAY_MS) return;
    shownMs = performance.now();
    const fraction = Math.min(1, readBytes / Math.max(1, fileBytes));
    const sums = totalsText(totals.summary());
    context.live.show(`${String(Math.floor(fraction * 100)).padStart(3)}%  ${sums}`, () => [
      `${progressBar(fraction, 30)}  ${sums}`,
    ]);
  };
}

function warnOfFaults(context: Context, input: string, { cutOff, skippedBytes, end }: Recording): void {
  const skipped = `${formatNumber(skippedBytes)} ${skippedBytes === 1 ? "byte" : "bytes"}`;
  if (cutOff)
    context.warn(
      `${input} is cut off, or still being written. It was read up to its last whole block${skippedBytes > 0 ? `, leaving out ${skipped}` : ""}.`,
    );
  else if (skippedBytes > 0) context.warn(`${input} is damaged: ${skipped} could not be read.`);
  if (end?.reason === "failed") context.warn(`Its run ended in a failure: ${end.message}`);
}

export async function exportEvents(
  context: Context,
  input: string,
  output: string,
  options: ExportOptions,
): Promise<void> {
  const convert = converterFor(context, output, options);
  const { size } = await stat(input).catch((cause: unknown) => {
    throw fileError("read", input, cause);
  });
  const target = await prepareOutput(output, options);
  let recording: Recording | undefined;
  try {
    recording = await openRecording(input, { reuseArrays: true });
    const totals = new Totals(recording.header);
    await target.write(await convert(recording, watcher(context, totals, size)));
    context.live.clear();
    warnOfFaults(context, input, recording);
    const { cutOff, skippedBytes, header, end } = recording;
    const summary = totals.summary();
    for (const { message } of summary.warnings ?? []) context.warn(message);
    context.report({ file: output, format: header.format, ...summary, cutOff, skippedBytes, end }, () => [
      `Saved ${output}: ${totalsText(summary)}, ${lossText(summary)}.`,
    ]);
  } catch (cause) {
    if (!isDppError(cause) || !["MALFORMED_FILE", "UNKNOWN_FORMAT", "NEWER_VERSION"].includes(cause.code))
      throw cause;
    throw new DppError(cause.kind, cause.code, `${input}: ${cause.message}`, { cause });
  } finally {
    context.live.clear();
    await recording?.close();
  }
}
