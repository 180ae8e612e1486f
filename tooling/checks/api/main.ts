// Compares each package's exports with its committed api.txt. With --write, it updates the files.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { compilerOptions, publishedPackages, ROOT } from "../../testing/workspace";
import { listEntries } from "./listing";

const packages = publishedPackages().filter(({ entries }) => entries.length > 0);
const sources = packages.flatMap(({ entries }) => entries.map(({ source }) => source));
const listings = listEntries(ts.createProgram(sources, compilerOptions()), sources);

const faults: string[] = [];
for (const { folder, entries } of packages) {
  const lines = entries.flatMap(({ specifier, source }) => {
    const { lines = [], undocumented = [] } = listings.get(source) ?? {};
    for (const name of undocumented) faults.push(`${specifier} exports ${name} with no doc comment.`);
    return [`# ${specifier}`, ...lines, ""];
  });
  const path = join(folder, "api.txt");
  if (process.argv.includes("--write")) writeFileSync(path, lines.join("\n"));
  const committed = existsSync(path) ? readFileSync(path, "utf8").split("\n") : [];
  if (committed.join("\n") === lines.join("\n")) continue;
  faults.push(
    `${relative(ROOT, path)} is out of date. If the change keeps every existing program working, run "pnpm api --write".`,
    ...committed.filter((line) => !lines.includes(line)).map((line) => `- ${line}`),
    ...lines.filter((line) => !committed.includes(line)).map((line) => `+ ${line}`),
  );
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
