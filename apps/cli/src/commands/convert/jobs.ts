import { realpath } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";

export interface Input {
  path: string;
  /** Another spectrum in its folder has its name, so its output is named as in `a.spe.csv`. */
  keepsExtension?: boolean;
}

/** One file to write, or the reason why it must not be. */
export interface Job {
  input: string;
  output: string;
  refusal?: string;
}

/** The same for two paths to one file, and for names that Windows and macOS take for the same. */
export async function identityOf(path: string): Promise<string> {
  const inFolder = async (): Promise<string> => join(await realpath(dirname(path)), basename(path));
  return realpath(path)
    .catch(inFolder)
    .catch(() => resolve(path));
}

const folded = (identity: string): string => identity.normalize().toLowerCase();

export async function isAmong(path: string, others: readonly string[]): Promise<boolean> {
  const identities = await Promise.all(others.map(identityOf));
  return identities.includes(await identityOf(path));
}

/** Names each input's output. No output may be another's, or replace an input, even with `--force`. */
export async function planJobs(inputs: readonly Input[], extension: string, folder?: string): Promise<Job[]> {
  const sources = new Set((await Promise.all(inputs.map(({ path }) => identityOf(path)))).map(folded));
  const claims = new Map<string, Job[]>();
  const jobs: Job[] = [];
  for (const { path: input, keepsExtension } of inputs) {
    // What follows the last dot of `run-1.5kV` is no extension.
    const stem = keepsExtension
      ? basename(input)
      : basename(input).replace(/(?<=.)\.[a-z][a-z\d]{1,3}$/i, "");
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
