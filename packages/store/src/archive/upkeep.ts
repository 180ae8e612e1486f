import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileError, isSystemError } from "../files/errors";
import { recover, type SealResult } from "./journal/recover";
import type { ArchiveWarning } from "./journal/seal";
import { assertHoldsFrames, Catalog } from "./query/catalog";
import type { FrameQuery } from "./query/selection";
import { invalid } from "./query/zone";
import { type ArchiveWriterOptions, openWriter, siteAt, type Writer } from "./writer";

const PER_FLUSH = 1024;

/** What an import did. */
export interface ImportResult {
  stored: number;
  /** Frames that the archive had already. */
  duplicates: number;
  /** One for each file that could not be read. */
  warnings: ArchiveWarning[];
}

type ImportOptions = Pick<FrameQuery, "signal" | "onProgress">;

async function copy(
  catalog: Catalog,
  writer: Writer,
  result: ImportResult,
  options: ImportOptions,
): Promise<void> {
  let appended: Promise<"stored" | "duplicate">[] = [];
  const flush = async (): Promise<void> => {
    for (const outcome of await Promise.all(appended))
      result[outcome === "stored" ? "stored" : "duplicates"]++;
    appended = [];
  };
  const detectors = await catalog.detectors();
  for (const [number, detector] of detectors.entries()) {
    const sources = (await catalog.sources(detector)).sort((a, b) => a.firstMs - b.firstMs);
    for (const [at, source] of sources.entries()) {
      for await (const rows of source.rows({})) {
        options.signal?.throwIfAborted();
        for (const row of rows) {
          const appending = writer.appendRow(detector, row);
          // Its failure is heard at the next flush.
          appending.catch(() => undefined);
          appended.push(appending);
        }
        if (appended.length >= PER_FLUSH) await flush();
      }
      const fraction = (number + (at + 1) / sources.length) / detectors.length;
      options.onProgress?.({ frameCount: result.stored + result.duplicates + appended.length, fraction });
    }
  }
  await flush();
}

/**
 * Copies the frames of a collector's folder, or of another archive, into an archive. It only reads the first. Frames
 * that the archive has are left out, so it is safe to run again after an interruption or when more have come.
 */
export async function importFrames(
  from: string,
  archive: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const way = relative(resolve(from), resolve(archive));
  if (way.split(sep)[0] !== ".." && !isAbsolute(way))
    throw invalid(
      `${archive} lies within ${from}, which an import leaves untouched. Choose a folder outside it.`,
    );
  const catalog = await Catalog.open(from);
  const result: ImportResult = { stored: 0, duplicates: 0, warnings: [] };
  const writer = await openWriter(archive, { onWarning: (warning) => result.warnings.push(warning) });
  try {
    await copy(catalog, writer, result, options);
  } catch (error) {
    await writer.close().catch(() => undefined);
    throw isSystemError(error) ? fileError("use", from, error) : error;
  }
  await writer.close();
  return { ...result, warnings: [...catalog.warnings, ...result.warnings] };
}

/** Moves into Parquet what killed writers left in their journals, so that other programs can read it too. */
export async function sealArchive(
  folder: string,
  options: Pick<ArchiveWriterOptions, "onWarning" | "clock"> = {},
): Promise<SealResult> {
  try {
    await assertHoldsFrames(folder);
    return await recover(siteAt(folder, options));
  } catch (error) {
    throw fileError("use", folder, error);
  }
}
