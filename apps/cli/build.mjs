// The command line is one CommonJS file with its sibling packages inside, and V8's bytecode for it. Finding and
// compiling dozens of modules would take Node longer than most commands take.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesOf } from "../../tooling/presets/notices.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/**
 * @param {string} outdir
 * @param {{ tsconfig: string, page: string }} parts the tsconfig says where the siblings are
 * @returns {Promise<void>}
 */
export async function buildCli(outdir, { tsconfig, page }) {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir);
  const { metafile } = await build({
    absWorkingDir: HERE,
    entryPoints: { main: "src/main.ts", process: "src/process.ts" },
    outdir,
    tsconfig,
    bundle: true,
    metafile: true,
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    platform: "node",
    target: "node20",
    format: "cjs",
    external: ["mqtt", "serialport", "usb", "ws"],
    // Code that is run from stored bytecode cannot import, but it can require.
    supported: { "dynamic-import": false },
    logLevel: "warning",
  });
  // main.ts then has nothing to decode or to join. esbuild leaves other characters only in patterns.
  const bundle = readFileSync(join(outdir, "process.js"), "utf8").replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  writeFileSync(join(outdir, "process.js"), `(function (module, require, __dirname) {${bundle}\n})`);
  writeFileSync(join(outdir, "package.json"), '{ "type": "commonjs" }\n');
  writeFileSync(join(outdir, "NOTICES.txt"), noticesOf(metafile, HERE));
  writeFileSync(join(outdir, "spectrometer.html"), page);
  const env = { ...process.env, DPPKIT_STORE_BYTECODE: "1" };
  execFileSync(process.execPath, [join(outdir, "main.js"), "status", "-d", "sim:"], { env });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const page = readFileSync(join(HERE, "../spectrometer/dist/index.html"), "utf8");
  await buildCli(join(HERE, "dist"), { tsconfig: join(HERE, "../../tooling/presets/tsconfig.json"), page });
}
