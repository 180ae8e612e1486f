import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../testing/scratch";
import { ROOT } from "../testing/workspace";

const AS_A_PI = 'data:text/javascript,Object.defineProperty(process, "arch", { value: "arm" })';

/** Builds a workspace in which `a` needs `b`, as a 32-bit Pi would. */
function build(more = "") {
  const at = scratchFolder();
  writeFileSync(at("package.json"), "{}");
  writeFileSync(at("pnpm-workspace.yaml"), "packages: [a, b]\nlinkWorkspacePackages: true\n");
  for (const name of ["a", "b"]) {
    const log = (task: string) => `echo ${task} ${name} >> ../log${more}`;
    const scripts = { bundle: log("bundle"), types: log("types") };
    const dependencies = name === "a" ? { b: "^1.0.0" } : {};
    mkdirSync(at(name));
    writeFileSync(
      at(`${name}/package.json`),
      JSON.stringify({ name, version: "1.0.0", scripts, dependencies }),
    );
  }
  const command = [
    join(ROOT, "tooling/setup/turbo.mjs"),
    "run",
    "bundle",
    "types",
    "--output-logs=errors-only",
  ];
  const { status } = spawnSync(process.execPath, ["--import", AS_A_PI, ...command], { cwd: at() });
  return { status, log: readFileSync(at("log"), "utf8").trim().split("\n") };
}

test("where turbo has no binary, pnpm runs each task in the order of the dependencies", () => {
  expect(build()).toEqual({ status: 0, log: ["bundle b", "bundle a", "types b", "types a"] });
});

test("a package that fails there fails the build", () => {
  expect(build(" && exit 3")).toEqual({ status: 3, log: ["bundle b"] });
});

test("the other build tools have a binary for 32-bit Arm", () => {
  const lock = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8");
  for (const tool of [
    "@esbuild/linux-arm@",
    "@rollup/rollup-linux-arm-gnueabihf@",
    "@rolldown/binding-linux-arm-gnueabihf@",
  ])
    expect(lock).toContain(tool);
});
