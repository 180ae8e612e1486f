import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { allFlows } from "./flows";

const require = createRequire(import.meta.url);
const NODE_PACKAGES = ["@dppkit/node-red-nodes", "@flowfuse/node-red-dashboard"];

/** Where the packages of nodes lie changes with the checkout, so the user's settings get it from here. */
export const NODES_VARIABLE = "DPPKIT_PALETTE_NODES";

const SETTINGS = `// Node-RED's settings. This file is yours: dppkit writes it only when it is missing.
module.exports = {
  // Whoever reaches the editor can run code and operate the devices. Set adminAuth before you widen this.
  uiHost: "127.0.0.1",
  flowFile: "flows.json",
  flowFilePretty: true,
  nodesDir: JSON.parse(process.env.${NODES_VARIABLE}),
  fileWorkingDirectory: __dirname,
  // What the dashboard is set to outlasts a restart. It is kept for each address, so that a real detector never
  // gets the simulator's calibration, or starts to log because the simulator did.
  contextStorage: {
    default: {
      module: "localfilesystem",
      config: { base: "context-" + (process.env.DPPKIT_DEVICE ?? "simulator").replace(/\\W/g, "_"), flushInterval: 5 },
    },
  },
  telemetry: { enabled: false, updateNotification: false },
  // Remove "catalogues" to browse other people's nodes, which the editor then fetches from the internet.
  editorTheme: { page: { title: "dppkit" }, header: { title: "dppkit" }, tours: false, palette: { catalogues: [] } },
};
`;

export function nodeFolders(): string[] {
  return NODE_PACKAGES.map((name) => dirname(require.resolve(`${name}/package.json`)));
}

/** Writes what is missing, and never touches what the user has. Gives the path of the settings. */
export function prepareUserFolder(folder: string): string {
  const files = {
    "package.json": JSON.stringify({ name: "dppkit-palette", private: true, dependencies: {} }, null, 2),
    "settings.js": SETTINGS,
    "flows.json": JSON.stringify(allFlows(), null, 2),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files))
    if (!existsSync(join(folder, name))) writeFileSync(join(folder, name), content);
  return join(folder, "settings.js");
}
