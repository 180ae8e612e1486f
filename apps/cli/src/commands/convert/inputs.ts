// Windows expands no `*`, so a folder stands for the spectra in it.

import { readdir, stat } from "node:fs/promises";
import { extname, join, parse } from "node:path";
import { isDppError } from "@dppkit/core";
import type { Counts, ReadOptions } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import type { Context } from "../../context";
import { readInput } from "../../files/input";
import { fileError } from "../../files/system-error";
import { usageError } from "../../options";
import { type Input, identityOf } from "./jobs";

/** The likeliest original first. Those that dppkit cannot read are listed so that each gets its advice. */
const SPECTRUM_EXTENSIONS = [".mca", ".chn", ".tka", ".spe", ".n42", ".msa", ".emsa", ".cnf", ".spc", ".iec"];
/** A file with one of these may be anything. */
const OPEN_EXTENSIONS = [".json", ".csv", ".tsv", ".txt", ".dat", ".xy", ".asc", ".spec", ".xml"];
const EXTENSIONS = [...SPECTRUM_EXTENSIONS, ...OPEN_EXTENSIONS];

interface Search {
  context: Context;
  options: ReadOptions;
  /** An extension to pass over. */
  except?: string;
}

const extensionOf = (name: string): string => extname(name).toLowerCase();
const sameCounts = (a: Counts, b: Counts): boolean =>
  a.length === b.length && a.every((count, at) => count === b[at]);

/** Of the files that differ only in their extension, those that are spectra and no copy of an earlier one. */
async function distinctSpectra(paths: readonly string[], { context, options }: Search): Promise<Input[]> {
  const kept: { path: string; counts?: Counts }[] = [];
  for (const path of paths) {
    context.signal.throwIfAborted();
    const open = OPEN_EXTENSIONS.includes(extensionOf(path));
    if (!open && paths.length === 1) return [{ path }];
    try {
      const { counts } = await readInput(path, (bytes) =>
        readSpectrum(bytes, { ...options, fileName: path }),
      );
      const original = kept.find((one) => one.counts && sameCounts(one.counts, counts));
      if (original) context.note(`Passed over ${path}: It has the same counts as ${original.path}.`);
      else kept.push({ path, counts });
    } catch (error) {
      if (!isDppError(error)) throw error;
      // A damaged spectrum stays, and fails in its turn.
      if (open && error.code === "UNKNOWN_FORMAT") context.note(`Passed over ${error.message}`);
      else kept.push({ path });
    }
  }
  return kept.map(({ path }, index) => ({ path, keepsExtension: index > 0 }));
}

async function inputsAt(path: string, search: Search): Promise<Input[]> {
  if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [{ path }];
  const entries = await readdir(path, { withFileTypes: true }).catch((cause: unknown) => {
    throw fileError("read", path, cause);
  });
  const wanted = EXTENSIONS.filter((extension) => extension !== search.except);
  const rank = (name: string): number => wanted.indexOf(extensionOf(name));
  const names = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  const byStem = new Map<string, string[]>();
  for (const name of names.filter((one) => !one.startsWith(".") && rank(one) >= 0).sort()) {
    const stem = parse(name).name;
    byStem.set(stem, [...(byStem.get(stem) ?? []), join(path, name)]);
  }
  const inputs: Input[] = [];
  for (const paths of byStem.values())
    inputs.push(
      ...(await distinctSpectra(
        paths.sort((a, b) => rank(a) - rank(b)),
        search,
      )),
    );
  if (inputs.length > 0) return inputs;
  throw usageError(
    `The folder ${path} has no spectrum that ends in ${wanted.join(" ")}. To write into it, put -o before it.`,
  );
}

/** The files that the paths name, each once. */
export async function listInputs(paths: readonly string[], search: Search): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const path of paths) {
    for (const input of await inputsAt(path, search)) {
      const identity = await identityOf(input.path);
      if (!inputs.has(identity)) inputs.set(identity, input);
    }
  }
  return [...inputs.values()];
}
