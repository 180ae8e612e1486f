#!/usr/bin/env node
// This runs as CommonJS, beside the bundle of `process.ts` that build.mjs makes.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { version } from "../package.json";

/** Loads the bundle as `require` would, but from stored bytecode if this Node has any. */
function load(): typeof import("./process") {
  const filename = join(__dirname, "process.js");
  const stored = join(__dirname, `${process.version}-${process.platform}-${process.arch}.bytecode`);
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(stored);
  } catch {
    // It was built with another Node, and is compiled now.
  }
  const source = `(function (module, require, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (process.env.DPPKIT_STORE_BYTECODE)
    process.on("exit", () => writeFileSync(stored, script.createCachedData()));
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, __dirname);
  return loaded.exports as typeof import("./process");
}

// Scripts ask for the version often, so that path loads nothing else.
if (process.argv.length === 3 && process.argv[2] === "--version") process.stdout.write(`${version}\n`);
else void load().runInProcess();
