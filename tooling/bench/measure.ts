import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Background, background } from "../testing/process";
import { CLI } from "../testing/workspace";

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/**
 * The median time of each piece of work, in microseconds. They take turns, so that a busy moment of the
 * machine falls on all alike. A first round warms them up, and does not count. Nor does `before`.
 */
export async function race<Name extends string>(
  { repeats = 1, rounds = 21 }: { repeats?: number; rounds?: number },
  works: Record<Name, () => unknown>,
  before?: (name: string) => Promise<unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(works).map(([name, work]) => ({
    name,
    work,
    timesUs: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { name, work, timesUs } of entries) {
      await before?.(name);
      const startMs = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) {
        const result = work();
        if (result instanceof Promise) await result;
      }
      if (round > 0) timesUs.push(((performance.now() - startMs) * 1000) / repeats);
    }
  }
  return Object.fromEntries(entries.map(({ name, timesUs }) => [name, median(timesUs)])) as Record<
    Name,
    number
  >;
}

/** Prints a figure against its baseline, and whether it is within its target, if it has one. */
export function compare(
  what: string,
  [value, baseline]: [number, number],
  unit: string,
  target?: number,
): void {
  const ratio = value / baseline;
  const verdict = target === undefined ? "" : `, target ${target}x: ${ratio <= target ? "met" : "MISSED"}`;
  const shown = (figure: number): string => `${Number(figure.toPrecision(3))} ${unit}`;
  console.log(`  ${what}: ${ratio.toFixed(2)}x (${shown(value)} against ${shown(baseline)})${verdict}`);
}

export function judge(what: string, met: boolean): void {
  console.log(`  ${what}: ${met ? "met" : "MISSED"}`);
}

export async function inScratch(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "dppkit-bench-"));
  await work(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** Runs one of this folder's programs in a process of its own. */
export function script(file: string, argument: string): Background {
  return background(process.execPath, [
    ...process.execArgv,
    fileURLToPath(new URL(file, import.meta.url)),
    argument,
  ]);
}

export interface Usage {
  cpuS: number;
  peakMb: number;
}

const REPORTER = `const tell = () => console.error("usage", JSON.stringify(process.resourceUsage()));
process.on("SIGUSR2", tell).on("exit", tell);`;

/** Runs the built command line. `usage` asks what it has used so far, or in all once it has ended. */
export function dppkit(...args: string[]): Background & { usage(): Promise<Usage> } {
  const hook = `data:text/javascript,${encodeURIComponent(REPORTER)}`;
  const running = background(process.execPath, ["--import", hook, CLI, ...args]);
  let asked = 0;
  return {
    ...running,
    async usage() {
      running.child.kill("SIGUSR2");
      const [, json = ""] = await running.printed(new RegExp(`(?:[^]*?usage (.*)\n){${++asked}}`));
      const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(json);
      return { cpuS: (userCPUTime + systemCPUTime) / 1e6, peakMb: (maxRSS * 1024) / 1e6 };
    },
  };
}
