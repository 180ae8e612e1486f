import { DppError } from "@dppkit/core";
import { fileError } from "../files/errors";
import { readIfPresent } from "../files/folders";
import { parseFields } from "../files/marker";
import { writeWhole } from "../files/whole";

const FORMAT = "dppkit-checkpoint";

/** A run that has not come to its end, with whatever its program needs to carry on. */
export interface KeptRun<State> {
  /** The file that the run is to become. */
  output: string;
  state: State;
  /** What had been counted when the run ended early is in this file. */
  savedAs?: string;
}

/** How far a job has come that has more runs to make. */
export interface JobProgress {
  /** This many of its files are behind it. */
  made: number;
  /** It was told to replace files, so those that it has not come to are an earlier job's. */
  replaces: boolean;
}

/** One of the files that a job keeps. */
export interface RunRecord<State> {
  /** The job's own name for its output, from which a repeat numbers its files. */
  job: string;
  /** Of two records of one job, the higher is the later. A clock can be set back. */
  revision: number;
  run?: KeptRun<State>;
  progress?: JobProgress;
  /** A digest of the last counts that were saved whole. */
  saved?: string;
}

export async function writeRecord<State>(
  path: string,
  record: RunRecord<State>,
  makeFolder: boolean,
): Promise<void> {
  const text = `${JSON.stringify({ format: FORMAT, version: 1, ...record })}\n`;
  await writeWhole(path, text, { ifExists: "replace", makeFolder });
}

/** Nothing if there is no such file. One that is damaged, or newer, is refused. */
export async function readRecord<State>(path: string): Promise<RunRecord<State> | undefined> {
  const bytes = await readIfPresent(path).catch((cause: unknown) => {
    throw fileError("read", path, cause);
  });
  if (!bytes) return undefined;
  const { format, version, ...fields } = parseFields(bytes);
  if (format === FORMAT && Number(version) > 1) {
    const message = `${path} is a checkpoint of version ${version}, and this dppkit reads version 1. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const { job, revision, run } = fields as Partial<RunRecord<State>>;
  const isSound =
    format === FORMAT &&
    typeof job === "string" &&
    typeof revision === "number" &&
    (run === undefined || typeof run?.output === "string");
  if (isSound) return fields as unknown as RunRecord<State>;
  throw new DppError(
    "usage",
    "MALFORMED_FILE",
    `${path} is damaged, so its run cannot be carried on. Remove it.`,
  );
}
