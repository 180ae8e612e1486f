import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The built command line. */
export const CLI = join(ROOT, "apps", "cli", "dist", "main.js");

/** A package of the workspace that is published. */
export interface Published {
  name: string;
  folder: string;
  /** What can be imported, each with its source file. */
  entries: { specifier: string; source: string }[];
  manifest: { dependencies?: Record<string, string>; engines?: Record<string, string>; license?: string };
}

export function publishedPackages(): Published[] {
  const folders = ["packages", "apps"].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)),
  );
  return folders
    .filter((folder) => existsSync(join(folder, "package.json")))
    .flatMap((folder) => {
      const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const entries = Object.keys(manifest.exports ?? {})
        .map((subpath) => ({
          specifier: manifest.name + subpath.slice(1),
          source: join(folder, "src", subpath, "index.ts"),
        }))
        .filter(({ source }) => existsSync(source));
      return manifest.private ? [] : [{ name: manifest.name, folder, entries, manifest }];
    });
}

/** The workspace's compiler options, under which `@dppkit/…` is read from source. */
export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  // Some packages and samples are for a browser.
  config.compilerOptions.lib = ["ES2023", "ESNext.Disposable", "DOM", "DOM.Iterable"];
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT, undefined, join(ROOT, "tsconfig.json")).options;
}
