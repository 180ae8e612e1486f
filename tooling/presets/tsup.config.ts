import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { defineConfig } from "tsup";

/** Each export of the package in the working folder is one entry: `./node` is `src/node/index.ts`. */
function entries(): Record<string, string> {
  const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync("package.json", "utf8"));
  const subpaths = Object.keys(manifest.exports).filter((subpath) => !subpath.endsWith(".json"));
  return Object.fromEntries(
    subpaths.map((subpath) => [
      subpath === "." ? "index" : posix.basename(subpath),
      posix.join("src", subpath, "index.ts"),
    ]),
  );
}

export default defineConfig((options) => ({
  entry: entries(),
  format: ["esm", "cjs"],
  target: "es2022",
  tsconfig: "../../tooling/presets/tsconfig.json",
  // Subpaths share their classes with the main entry, in CommonJS too.
  splitting: true,
  removeNodeProtocol: false,
  // Code and declarations are built by separate tasks, and neither may delete the other's files.
  clean: options.dts ? false : ["!**/*.d.{ts,cts}"],
}));
