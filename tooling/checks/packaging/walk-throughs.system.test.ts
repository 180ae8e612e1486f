import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../testing/workspace";
import { packedPackages, run } from "./packed.fixture";

const { install } = packedPackages();

function blocksOf(page: string, language: string) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, kind, code]) =>
    kind === language ? [code] : [],
  );
}

const shell = (project: string, script: string) =>
  run(
    project,
    "bash",
    "-ec",
    `export PATH="$PWD/node_modules/.bin:$PATH" XDG_STATE_HOME="$PWD/state"\n${script}`,
  );

test("the commands of getting-started.md lead to named peaks", async () => {
  const project = await install("dppkit");
  const { stdout } = await shell(project, blocksOf("getting-started.md", "sh").join(""));
  for (const element of ["Fe", "Cr", "Ni", "Mo"])
    expect(stdout).toMatch(new RegExp(`^${element} +sure`, "m"));
  expect(readFileSync(join(project, "sample.svg"), "utf8")).toContain("Fe Kα");
  expect(readFileSync(join(project, "rates.csv"), "utf8")).toContain("Fe");
});

test("the program of embedding.md prints what the page says", async () => {
  const [installation, start] = blocksOf("embedding.md", "sh");
  const project = await install(...installation.trim().split(" ").slice(2));
  writeFileSync(join(project, "main.mjs"), blocksOf("embedding.md", "js")[0]);
  expect([(await shell(project, start)).stdout]).toEqual(blocksOf("embedding.md", "text"));
});
