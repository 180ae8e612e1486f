// Each run of a writer has a folder. A frame goes from a log, which all detectors share so that one flush serves
// many, to its partition's part, and from there into Parquet. It leaves each place only once the next has it.
import { join } from "node:path";
import { namesIn } from "../../files/folders";
import { JOURNALS, type Partition } from "../layout";

/** Is there while the folder's first writer may still acknowledge frames. Whoever takes the folder removes it. */
export const OWNED = "owned";
const LOG = /^\d+\.log$/;
const PART = /^(\d+)_(\d{4}-\d\d-\d\d)_\d+\.part$/;

export interface PartFile extends Partition {
  path: string;
}

export const logName = (number: number): string => `${number}.log`;
export const partName = ({ detector, date }: Partition, number: number): string =>
  `${detector}_${date}_${number}.part`;

export async function journalFolders(root: string): Promise<string[]> {
  const names = await namesIn(join(root, JOURNALS));
  return names.filter((name) => /^[0-9a-f]{12}$/.test(name)).map((name) => join(root, JOURNALS, name));
}

export async function logsIn(folder: string): Promise<string[]> {
  return (await namesIn(folder)).filter((name) => LOG.test(name)).map((name) => join(folder, name));
}

export async function partsIn(folder: string): Promise<PartFile[]> {
  return (await namesIn(folder)).flatMap((name) => {
    const [, detector, date] = PART.exec(name) ?? [];
    return date ? { detector: Number(detector), date, path: join(folder, name) } : [];
  });
}
