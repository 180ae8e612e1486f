import { isDppError } from "@dppkit/core";
import type { Found } from "@dppkit/identify";
import type { Spectrum } from "@dppkit/spectrum";
import type { Context } from "../../context";
import type { SpectrumReader } from "../../files/spectrum-input";
import { usageError } from "../../options";

/** These are faults of the command line, which every file would meet. */
const NOT_THE_FILES: readonly string[] = ["UNKNOWN_NAME", "INVALID_ARGUMENT"];
/** The most that a fit takes. */
const MOST_NAMES = 40;

/** The files of one table. A bad one among several is left out with a warning, so that it does not cost the rest. */
export class Batch {
  readonly skipped: { file: string; code: string; message: string }[] = [];
  readonly #context: Context;
  readonly #read: SpectrumReader;
  readonly #files: readonly string[];

  constructor(context: Context, read: SpectrumReader, files: readonly string[]) {
    this.#context = context;
    this.#read = read;
    this.#files = files;
  }

  /** Does the work on each file that has not failed yet. */
  async each<T>(work: (spectrum: Spectrum, file: string) => T | Promise<T>): Promise<T[]> {
    const results: T[] = [];
    for (const file of this.#files) {
      if (this.skipped.some((one) => one.file === file)) continue;
      this.#context.signal.throwIfAborted();
      let isRead = false;
      try {
        const { spectrum } = await this.#read(file);
        isRead = true;
        results.push(await work(spectrum, file));
      } catch (error) {
        if (!isDppError(error) || this.#files.length === 1) throw error;
        if (isRead && NOT_THE_FILES.includes(error.code)) throw error;
        this.skipped.push({ file, code: error.code, message: error.message });
        this.#context.warn(isRead ? `${file}: ${error.message}` : error.message);
      }
    }
    if (results.length === 0) throw usageError(`None of the ${this.#files.length} files can be fitted.`);
    return results;
  }
}

/** What was found in any of the files, without the second of two rivals. If that is too much, the sure go first. */
export function sharedNames(context: Context, perFile: readonly Found[][]): string[] | undefined {
  const found = perFile.flatMap((own) =>
    own.filter(({ name }, at) => !own.slice(0, at).some(({ rivals }) => rivals.includes(name))),
  );
  const names = [...new Set(found.map(({ name }) => name))];
  if (names.length <= MOST_NAMES) return names.length > 0 ? names : undefined;
  const weightOf = (name: string): number =>
    found.reduce(
      (sum, one) => sum + (one.name !== name ? 0 : one.confidence === "sure" ? found.length : 1),
      0,
    );
  names.sort((a, b) => weightOf(b) - weightOf(a));
  context.warn(
    `A table has at most ${MOST_NAMES} names, so it leaves out ${names.slice(MOST_NAMES).join(", ")}. Choose with --elements or --nuclides.`,
  );
  return names.slice(0, MOST_NAMES);
}
