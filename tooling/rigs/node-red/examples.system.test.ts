import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { PALETTE, typeOf } from "../../../packages/node-red-nodes/src/declarations/nodes";
import { packedPackages } from "../../checks/packaging/packed.fixture";
import { launchBrowser, watchedPage } from "../../testing/browser";
import { DASHBOARD, dashboardUser, examplesIn, poll, RED_JS, startNodeRed } from "./node-red.fixture";

const NODES = "@dppkit/node-red-nodes";
const PLOT = "Spectrum plot.json";
const { install } = packedPackages();

const RUNTIMES = {
  "Node-RED 4": async () => [process.execPath, RED_JS],
  "Node-RED 5 under Node 22": async () => {
    const modules = join(await install("node@22.23.3", "node-red@5"), "node_modules");
    return [join(modules, "node/bin/node"), join(modules, "node-red/red.js")];
  },
};

test.each(Object.entries(RUNTIMES))(
  "%s: the tarball installs alone, and every example runs",
  async (name, runtime) => {
    const [userDir, [node, redJs]] = await Promise.all([install(NODES), runtime()]);
    expect(readdirSync(join(userDir, "node_modules", "@dppkit"))).toEqual(["node-red-nodes"]);
    const red = await startNodeRed(node, redJs, userDir);
    onTestFinished(() => red.end().then(() => undefined));
    expect(red.output()).toContain(`Node-RED version: v${name[9]}.`);

    const examples = examplesIn(join(userDir, "node_modules", NODES));
    const used = examples.flatMap(({ nodes }) => nodes.map(({ type }) => type));
    expect(used).toEqual(expect.arrayContaining(PALETTE.map(typeOf)));
    // All at once, each on a simulated device of its own.
    const flows = examples
      .filter(({ file }) => file !== PLOT)
      .flatMap(({ nodes }, index) =>
        nodes.map((one) => ({
          ...one,
          ...(one.type === "debug" && { name: one.id, console: true }),
          ...(one.address === "sim:" && { address: `sim:?seed=${index}` }),
        })),
      );
    expect((await red.post("flows", flows)).ok).toBe(true);
    await red.printed(/Started flows[\s\S]*Started flows/);
    // A tube node trusts no message for this long after a deploy.
    await wait(3200);
    for (const { id } of flows.filter(({ id }) => id.endsWith("-press")))
      expect((await red.post(`inject/${id}`, {})).ok).toBe(true);
    for (const { id } of flows.filter(({ type }) => type === "debug"))
      expect((await red.printed(new RegExp(`\\[debug:${id}\\]\\s*(\\S+)`)))[1]).not.toBe("undefined");
    expect(red.output()).not.toMatch(/\[error\]/);
  },
);

test("with the dashboard beside them, the packed nodes show a live spectrum in the widget", async () => {
  const userDir = await install(NODES);
  const red = await startNodeRed(process.execPath, RED_JS, userDir, { nodesDir: [DASHBOARD] });
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([browser.close(), red.end()]).then(() => undefined));
  const { nodes } = examplesIn(join(userDir, "node_modules", NODES)).find(({ file }) => file === PLOT);
  expect((await red.post("flows", nodes)).ok).toBe(true);
  await red.printed(/Started flows[\s\S]*Started flows/);
  const { page, errors } = await watchedPage(browser);
  await page.goto(`${red.url}/dashboard`);
  const { highest } = dashboardUser(() => page);
  await poll(highest).toBeGreaterThan(100);
  await poll(highest).toBeGreaterThan(await highest());
  expect(errors).toEqual([]);
});
