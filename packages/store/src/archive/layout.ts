import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { namesIn } from "../files/folders";
import { detectorNamed } from "./frame";

export const DAY_MS = 86_400_000;
/** pyarrow, Spark and Trino pass over a name that starts with `_` or `.`. */
export const JOURNALS = "_journal";
const DATE_FOLDER = /^date=(\d{4}-\d\d-\d\d)$/;
const SEALED = /^(\d{9})-(\d{9})-[0-9a-f]{12}\.parquet$/;

/** One detector's frames that began on one day, in UTC. */
export interface Partition {
  detector: number;
  date: string;
}

/** The starts of the first frame and of the last, with both included. */
export interface Extent {
  firstMs: number;
  lastMs: number;
}

export interface SealedFile extends Extent {
  path: string;
}

export const dateOf = (ms: number): string => new Date(ms).toISOString().slice(0, 10);
export const randomId = (): string => randomBytes(6).toString("hex");
export const overlap = (a: Extent, b: Extent): boolean => a.firstMs <= b.lastMs && b.firstMs <= a.lastMs;

export function dayOf(date: string): Extent {
  return { firstMs: Date.parse(date), lastMs: Date.parse(date) + DAY_MS - 1 };
}

export function partitionFolder(root: string, { detector, date }: Partition): string {
  return join(root, `detector=${detector}`, `date=${date}`);
}

/** The name says which times the file holds, so that a reader opens only the files that it needs. */
export function sealedName({ firstMs, lastMs }: Extent): string {
  const clock = (ms: number): string => new Date(ms).toISOString().slice(11).replace(/\D/g, "");
  return `${clock(firstMs)}-${clock(lastMs)}-${randomId()}.parquet`;
}

export async function sealedDetectors(root: string): Promise<number[]> {
  const names = await namesIn(root);
  return names.flatMap((name) => (name.startsWith("detector=") ? (detectorNamed(name.slice(9)) ?? []) : []));
}

/** In order. */
export async function sealedDates(root: string, detector: number): Promise<string[]> {
  const names = await namesIn(join(root, `detector=${detector}`));
  return names.flatMap((name) => DATE_FOLDER.exec(name)?.[1] ?? []).sort();
}

/** A Parquet file with a name of another form may hold any time of its day. */
export async function sealedFiles(root: string, partition: Partition): Promise<SealedFile[]> {
  const folder = partitionFolder(root, partition);
  const timeOf = (clock: string): number =>
    Date.parse(clock.replace(/(..)(..)(..)(...)/, `${partition.date}T$1:$2:$3.$4Z`));
  return (await namesIn(folder))
    .filter((name) => /^[^._].*\.parquet$/.test(name))
    .map((name) => {
      const [, first, last] = SEALED.exec(name) ?? [];
      const extent = first && last ? { firstMs: timeOf(first), lastMs: timeOf(last) } : dayOf(partition.date);
      return { path: join(folder, name), ...extent };
    });
}
