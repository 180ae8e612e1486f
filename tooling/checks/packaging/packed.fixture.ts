import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { packageManager } from "../../../package.json";
import { publishedPackages } from "../../testing/workspace";

export const PACKAGES = publishedPackages();

/** As a user's shell would have it, without what pnpm and vitest have added. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig))|pnpm_|vitest|NODE_PATH$|INIT_CWD$)/i.test(name),
  ),
);

/** Runs a program. If it fails, the error has what it printed. */
export async function run(cwd: string, program: string, ...args: string[]) {
  try {
    return await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Tarballs of the built packages, and empty projects outside the checkout to install them in. */
export function packedPackages() {
  const scratch = mkdtempSync(join(tmpdir(), "dppkit-packed-"));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  const find = (name: string) => PACKAGES.find((one) => one.name === name);

  async function tarball(name: string) {
    const file = join(process.env.DPPKIT_TARBALLS, `${name.replace(/\W/g, "")}.tgz`);
    if (!existsSync(file)) {
      // Another test may be packing it too, so it gets its name only once it is whole.
      const folder = mkdtempSync(`${file}-`);
      await run(find(name).folder, "npx", "--yes", packageManager, "pack", "--pack-destination", folder);
      renameSync(join(folder, readdirSync(folder)[0]), file);
    }
    return file;
  }

  /** A package and the siblings that its manifest asks for, which the registry would supply. */
  const withSiblings = (name: string): string[] => [
    name,
    ...Object.keys(find(name).manifest.dependencies ?? {})
      .filter(find)
      .flatMap(withSiblings),
  ];

  async function install(...specifiers: string[]) {
    const project = join(mkdtempSync(join(scratch, "project-")), "app");
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
    const files = specifiers.filter((specifier) => !find(specifier));
    for (const name of new Set(specifiers.filter(find).flatMap(withSiblings)))
      files.push(await tarball(name));
    await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...files);
    return project;
  }

  return { scratch, tarball, install };
}
