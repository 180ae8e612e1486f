import { readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, extname, join, resolve } from "node:path";
import { OUTPUT_EXTENSIONS } from "@dppkit/spectrum/formats";
import { fileError } from "../../files/system-error";
import { usageError } from "../../options";

/** One file to write, or the reason why it must not be. */
export interface Job {
  input: string;
  output: string;
  refusal?: string;
}

/** The same for two paths to one file, and for names that Windows and macOS take for the same. */
async function identityOf(path: string): Promise<string> {
  const inFolder = async (): Promise<string> => join(await realpath(dirname(path)), basename(path));
  return realpath(path)
    .catch(inFolder)
    .catch(() => resolve(path));
}

const folded = (identity: string): string => identity.normalize().toLowerCase();

/**
 * A file or, since Windows expands no `*`, the spectra in a folder: its .mca files if there are some, as the
 * others are then likely to be copies. `except` is an extension to pass over.
 */
async function filesAt(path: string, except: string | undefined): Promise<string[]> {
  if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [path];
  const entries = await readdir(path, { withFileTypes: true }).catch((cause: unknown) => {
    throw fileError("read", path, cause);
  });
  const wanted = Object.keys(OUTPUT_EXTENSIONS).filter(
    (extension) => extension !== ".svg" && extension !== except,
  );
  const names = entries
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .filter((name) => wanted.includes(extname(name).toLowerCase()));
  const originals = names.filter((name) => /\.mca$/i.test(name));
  if (names.length > 0)
    return (originals.length > 0 ? originals : names).sort().map((name) => join(path, name));
  throw usageError(
    `The folder ${path} has no file that ends in ${wanted.join(" ")}. To write into it, put -o before it.`,
  );
}

/** The files that the paths name, each once. */
export async function listInputs(paths: readonly string[], except?: string): Promise<string[]> {
  const inputs = new Map<string, string>();
  for (const path of paths) {
    for (const file of await filesAt(path, except)) {
      const identity = await identityOf(file);
      if (!inputs.has(identity)) inputs.set(identity, file);
    }
  }
  return [...inputs.values()];
}

export async function isAmong(path: string, others: readonly string[]): Promise<boolean> {
  const identities = await Promise.all(others.map(identityOf));
  return identities.includes(await identityOf(path));
}

/** Names each input's output. No output may be another's, or replace an input, even with `--force`. */
export async function planJobs(
  inputs: readonly string[],
  extension: string,
  folder?: string,
): Promise<Job[]> {
  const sources = new Set((await Promise.all(inputs.map(identityOf))).map(folded));
  const claims = new Map<string, Job[]>();
  const jobs: Job[] = [];
  for (const input of inputs) {
    // What follows the last dot of `run-1.5kV` is no extension.
    const stem = basename(input).replace(/(?<=.)\.[a-z][a-z\d]{1,3}$/i, "");
    const job = { input, output: join(folder ?? dirname(input), stem + extension) };
    const identity = folded(await identityOf(job.output));
    claims.set(identity, [...(claims.get(identity) ?? []), job]);
    jobs.push(job);
  }
  for (const [identity, rivals] of claims) {
    for (const job of rivals) {
      const rival = rivals.find((other) => other !== job);
      const start = `${job.input}: ${job.output}`;
      if (sources.has(identity))
        job.refusal = `${start} is one of the inputs. Write to another folder with -o.`;
      else if (rival)
        job.refusal = `${start} would also be the output of ${rival.input}. Rename one of the two.`;
    }
  }
  return jobs;
}
