#!/usr/bin/env node
// This runs as CommonJS, beside the bundle of `process.ts` that build.mjs makes.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { version } from "../package.json";

/** Each takes Node milliseconds to load, and many commands import it without ever using it. */
const DEFERRED = /^node:(child_process|crypto|dgram|dns\/promises|fs\/promises|os|timers\/promises|zlib)$/;

function requireOnUse(name: string): unknown {
  if (!DEFERRED.test(name)) return require(name);
  let loaded: object | undefined;
  const real = (): object => (loaded ??= require(name) as object);
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(real(), key),
      ownKeys: () => Reflect.ownKeys(real()),
      getOwnPropertyDescriptor(_, key) {
        const found = Reflect.getOwnPropertyDescriptor(real(), key);
        return found && { ...found, configurable: true };
      },
    },
  );
}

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
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (process.env.DPPKIT_STORE_BYTECODE)
    process.on("exit", () => writeFileSync(stored, script.createCachedData()));
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, requireOnUse, __dirname);
  return loaded.exports as typeof import("./process");
}

// Scripts ask for the version often, so that path loads nothing else.
if (process.argv.length === 3 && process.argv[2] === "--version") process.stdout.write(`${version}\n`);
else void load().runInProcess();
