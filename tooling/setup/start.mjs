// `npm start` measures a spectrum on the simulator. `npm start -- ARGS` is `dppkit ARGS`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { prepareWorkspace, ROOT } from "./workspace.mjs";

/**
 * A name that no earlier run has taken.
 * @returns {string}
 */
function unusedName() {
  let name = "spectrum.mca";
  for (let number = 2; existsSync(name); number++) name = `spectrum-${number}.mca`;
  return name;
}

prepareWorkspace();
// npm runs scripts in the project's root, but the user's paths start where the command was typed.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) process.argv.push("acquire", "-d", "sim:", "--time", "5", "-o", unusedName());
// In this process, so that signals reach the command itself.
await import(pathToFileURL(join(ROOT, "apps", "cli", "dist", "main.js")).href);
