import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { background, freePort } from "../../testing/process";
import { ROOT } from "../../testing/workspace";

export const NODES = join(ROOT, "packages/node-red-nodes");
export const DASHBOARD = join(ROOT, "apps/flow-palette/node_modules/@flowfuse/node-red-dashboard");
export const RED_JS = join(NODES, "node_modules/node-red/red.js");

/** Starts a Node-RED on loopback, with the nodes that are installed in its user folder. */
export async function startNodeRed(node: string, redJs: string, userDir: string, more = {}, env = {}) {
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
    ...env,
  });
  await red.printed(/Started flows/);
  const url = `http://127.0.0.1:${port}`;
  const post = (path: string, body: unknown, headers = {}) =>
    fetch(`${url}/${path}`, {
      method: "POST",
      headers: { "Content-Type": "application/json", ...headers },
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

/** What a user does on a page of the dashboard, and reads there. */
export function dashboardUser(page: () => Page) {
  const text = (label: string) => page().locator(`dt:text-is("${label}") + dd`).innerText();
  const plotted = (read) => page().locator("dppkit-spectrum").evaluate(read);
  return {
    text,
    plotted,
    press: (name: string) => page().getByRole("button", { name, exact: true }).click(),
    figure: async (label: string) => Number.parseFloat((await text(label)).replaceAll(",", "")),
    highest: () => plotted((plot) => Math.max(0, ...(plot.spectrum?.counts ?? []))),
    /** Key by key, over what the field holds. */
    async type(label: string, value: string) {
      const field = page().getByLabel(label, { exact: true });
      await field.click();
      await page().keyboard.press("Control+A");
      await page().keyboard.type(value);
      await page().keyboard.press("Enter");
    },
  };
}

export const poll = (read) => expect.poll(read, { timeout: 60_000 });
