import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The path of a real user's file, such as `mca/tb5-1k-cs137.mca`, in the folder that DPPKIT_SAMPLES names. */
export function samplePath(name: string): string {
  const folder = process.env.DPPKIT_SAMPLES;
  if (!folder) throw new Error("Set DPPKIT_SAMPLES to the folder of sample files.");
  return resolve(folder, name);
}

export function readSample(name: string): Uint8Array {
  return new Uint8Array(readFileSync(samplePath(name)));
}

/** The names, as `readSample` takes them, of every sample of one kind. */
export function listSamples(kind: "mca" | "config"): string[] {
  return readdirSync(samplePath(kind)).map((file) => `${kind}/${file}`);
}
