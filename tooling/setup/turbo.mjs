// `turbo run TASK… [--OPTION=VALUE…]`, or the same tasks by pnpm where turbo has no binary, as on 32-bit Pi OS.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { pnpm } from "./workspace.mjs";

/**
 * Turbo's launcher, if its binary for this machine is installed. Without that it would fail, or fetch one.
 * @returns {string | undefined}
 */
function findTurbo() {
  const system = process.platform === "win32" ? "windows" : process.platform;
  try {
    const launcher = createRequire(import.meta.url).resolve("turbo/bin/turbo");
    createRequire(launcher).resolve(`@turbo/${system}-${process.arch.replace("x64", "64")}/package.json`);
    return launcher;
  } catch {
    return undefined;
  }
}

const args = process.argv.slice(2);
const turbo = findTurbo();
if (turbo) {
  // Only the environment can turn its telemetry off.
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  process.exit(spawnSync(process.execPath, [turbo, ...args], { stdio: "inherit", env }).status ?? 1);
}
console.error(
  `dppkit: turbo has no binary for ${process.platform} on ${process.arch}, so pnpm builds every package.`,
);
// One at a time, because such a machine has little memory.
for (const task of args.slice(1).filter((word) => !word.startsWith("-")))
  pnpm(["--recursive", "--workspace-concurrency=1", "run", task], process.cwd());
