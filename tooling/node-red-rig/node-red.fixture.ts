import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { background, freePort } from "../testing/process";

/** Starts a Node-RED on loopback, with the nodes that are installed in its user folder. */
export async function startNodeRed(node: string, redJs: string, userDir: string, more = {}) {
  const port = await freePort();
  const settings = {
    uiHost: "127.0.0.1",
    uiPort: port,
    flowFile: "flows.json",
    fileWorkingDirectory: userDir,
    telemetry: { enabled: false, updateNotification: false },
    editorTheme: { tours: false },
    // Otherwise the editor fetches the catalogue of nodes from the internet.
    externalModules: { palette: { allowInstall: false } },
    ...more,
  };
  const file = join(userDir, "settings.cjs");
  writeFileSync(file, `module.exports = ${JSON.stringify(settings)};`);
  const red = background(node, [redJs, "--userDir", userDir, "--settings", file], {
    NODE_RED_DISABLE_TELEMETRY: "1",
  });
  await red.printed(/Started flows/);
  const url = `http://127.0.0.1:${port}`;
  const post = (path: string, body: unknown) =>
    fetch(`${url}/${path}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  return { ...red, url, post };
}

/** The example flows of a copy of the package, by name. */
export function examplesIn(packageFolder: string) {
  const folder = join(packageFolder, "examples");
  return readdirSync(folder).map((file) => ({
    file,
    nodes: JSON.parse(readFileSync(join(folder, file), "utf8")),
  }));
}
