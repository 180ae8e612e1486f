// `npm install git+URL` runs this, and installs the workspace's root alone. So the command line is bundled with
// its sibling packages into dist/, and the root's dependencies are what those need from other people.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  // In a global install, npm passes --global on to this clone's own install, which then leaves out the tools.
  if (!existsSync("node_modules/esbuild"))
    execSync(
      "npm install --global=false --location=project --prefix . --include=dev --ignore-scripts --no-save",
      { stdio: "inherit" },
    );
  const tsconfig = resolve("tsconfig.json");
  const { buildPage } = await import("../../apps/spectrometer/build.mjs");
  const { buildCli } = await import("../../apps/cli/build.mjs");
  await buildCli(resolve("dist"), { tsconfig, page: await buildPage(tsconfig) });
}
