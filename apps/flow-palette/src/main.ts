import { createRequire } from "node:module";
import { parseOptions, USAGE } from "./options";
import { NODES_VARIABLE, nodeFolders, prepareUserFolder } from "./user-folder";

function start(): void {
  const options = parseOptions(process.argv.slice(2), process.env.INIT_CWD ?? ".");
  if (!options) return void console.log(USAGE);
  const { port, userDir, env } = options;
  const settings = prepareUserFolder(userDir);
  for (const [name, value] of Object.entries(env)) if (value) process.env[name] = value;
  process.env[NODES_VARIABLE] = JSON.stringify(nodeFolders());
  process.env.NODE_RED_DISABLE_TELEMETRY = "1";
  console.log(`Dashboard:  http://127.0.0.1:${port}/dashboard`);
  console.log(`Editor:     http://127.0.0.1:${port}`);
  console.log(`Your files: ${userDir}`);
  process.argv.splice(2, Infinity, "--userDir", userDir, "--settings", settings, "--port", String(port));
  // In this process, so that a signal reaches Node-RED itself, which then turns a tube off.
  createRequire(import.meta.url)("node-red/red.js");
}

try {
  start();
} catch (error) {
  console.error(`dppkit: ${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
