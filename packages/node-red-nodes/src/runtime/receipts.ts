import { isRecord } from "../declarations/fields";
import type { Message, RedNode } from "./node-red";

/** The ids of the running nodes that put spectra on a disk. */
export const keepers = new Set<string>();
/** By a result's id: hears that a node has begun to store it. */
export const awaited = new Map<string, (nodeId: string, storing: Promise<unknown>) => void>();

export function registerKeeper({ id }: RedNode, closing: AbortSignal): void {
  keepers.add(id);
  closing.addEventListener("abort", () => keepers.delete(id));
}

/** The acquire node has sent this result before, or meant to. It may be old. */
export const isRepeated = ({ run }: Message): boolean => isRecord(run) && run.repeated === true;

/** Lets the acquire node that sent this message know when it need no longer keep its own copy. */
export function receipted<T>({ id }: RedNode, { run }: Message, storing: Promise<T>): Promise<T> {
  if (isRecord(run)) awaited.get(String(run.id))?.(id, storing);
  return storing;
}
