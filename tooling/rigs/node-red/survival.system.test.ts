import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { sumSpectra } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { sumFrames } from "@dppkit/store/archive";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../testing/browser";
import { ROOT } from "../../testing/workspace";
import { DASHBOARD, dashboardUser, NODES, poll, RED_JS, startNodeRed } from "./node-red.fixture";

const SHIPPED = join(ROOT, "apps/flow-palette/flows");
const RELEASED = join(import.meta.dirname, "released-flows");
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

/** A Node-RED with these flows that can be ended and started again, and a page of its dashboard. */
async function lab(folder: string, names: string[], address?: string) {
  const userDir = mkdtempSync(join(tmpdir(), "dppkit-survival-"));
  const nodes = names.flatMap((name) => JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8")));
  const flows = [...new Map(nodes.map((node) => [node.id, node])).values()];
  writeFileSync(join(userDir, "flows.json"), JSON.stringify(flows));
  const settings = { nodesDir: [NODES, DASHBOARD] };
  const start = () => startNodeRed(process.execPath, RED_JS, userDir, settings, { DPPKIT_DEVICE: address });
  let red = await start();
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  onTestFinished(async ({ task }) => {
    if (task.result.state === "fail") console.error(red.output(), await page.locator("body").innerText());
    await Promise.all([page.close(), red.end()]);
    rmSync(userDir, { recursive: true, force: true });
  });
  return {
    ...{ userDir, page, ...dashboardUser(() => page) },
    output: () => red.output(),
    open: (path: string) => page.goto(`${red.url}/dashboard/${path}`),
    files: () => readdirSync(userDir, { recursive: true }).filter((path) => path.endsWith(".mca")),
    async deploy(kind: string, changedType: string) {
      for (const node of flows.filter(({ type }) => type === changedType)) node.name += "x";
      expect((await red.post("flows", flows, { "Node-RED-Deployment-Type": kind })).ok).toBe(true);
    },
    async restart(signal: NodeJS.Signals) {
      await red.end(signal);
      red = await start();
    },
  };
}

test("logging through every kind of deploy, SIGTERM and SIGKILL adds up to the device's counts", async () => {
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0 });
  const { userDir, page, open, type, files, deploy, restart } = await lab(
    SHIPPED,
    ["logging"],
    server.address,
  );
  const goesOn = (before = files().length) => poll(() => files().length).toBeGreaterThan(before + 1);
  await open("logging");
  await type("Seconds in each file", "1");
  await page.locator(".v-switch input").click();
  await goesOn();
  for (const [kind, changed] of [
    ["full", "dppkit-acquire"],
    ["flows", "dppkit-acquire"],
    ["nodes", "dppkit-acquire"],
    ["nodes", "dppkit-file-out"],
    ["nodes", "dppkit-device"],
  ]) {
    await deploy(kind, changed);
    await goesOn();
  }
  for (const signal of ["SIGTERM", "SIGKILL"] as const) {
    await restart(signal);
    await open("logging");
    await type("Seconds in each file", "1");
    await goesOn();
  }
  expect(await page.locator(".v-switch input").isChecked()).toBe(true);
  await page.locator(".v-switch input").click();
  await poll(() => page.locator(".dppkit-run").innerText()).toBe("Stopped");
  expect(await page.locator(".v-switch input").isChecked()).toBe(false);

  const truth = [...device.truth.acceptedCounts];
  const inFiles = () => sumSpectra(files().map((path) => readSpectrum(readFileSync(join(userDir, path)))));
  await poll(() => [...inFiles().counts]).toEqual(truth);
  await poll(async () => [...(await sumFrames(join(userDir, "archive"))).spectrum.counts]).toEqual(truth);
}, 300_000);

test("a run carries on through a deploy and a kill, and a lost device shows no readings", async () => {
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0 });
  const { page, open, type, press, text, figure, deploy, restart } = await lab(
    SHIPPED,
    ["spectrum"],
    server.address,
  );
  const grows = async () => {
    const { realTimeS } = device.truth.status;
    await poll(() => figure("Live time")).toBeGreaterThan(realTimeS + 1);
  };
  await open("spectrum");
  await type("Time (s)", "600");
  await press("Start");
  await grows();
  await deploy("full", "dppkit-acquire");
  await grows();
  await restart("SIGKILL");
  await open("spectrum");
  await grows();
  await press("Stop");
  await poll(() => page.locator(".dppkit-run").innerText()).toBe("Stopped");
  await poll(() => figure("Counts")).toBe(device.truth.acceptedCounts.reduce((sum, count) => sum + count));

  expect(await figure("High voltage")).toBe(-135);
  device.unplug();
  await poll(() => text("State")).toBe("offline");
  expect([await text("High voltage"), await text("Detector")]).toEqual(["–", "–"]);
  await poll(() => page.getByLabel("Gain", { exact: true }).inputValue()).toBe("");
}, 300_000);

test("the flows of the first release still run", async () => {
  const names = readdirSync(RELEASED).flatMap((file) => (file === "fleet.json" ? [] : [file.slice(0, -5)]));
  const { page, open, press, figure, files, output } = await lab(RELEASED, names);
  const fill = async (label: string, value: string) => {
    await page.getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press("Enter");
  };
  await open("spectrum");
  await poll(() => page.getByLabel("Time (s)", { exact: true }).inputValue()).toMatch(/^60/);
  await press("Start");
  await poll(() => page.locator("tbody").innerText()).toMatch(/Fe Kα.*6\.(39|40|41)/s);
  await press("Stop");
  await open("alarm");
  await page.locator(".v-switch input").click();
  await poll(() => page.locator(".dppkit-alarm").innerText()).toMatch(/^BELOW/);
  await open("rate");
  await press("Start");
  await poll(() => figure("Events")).toBeGreaterThan(1000);
  await press("Stop");
  await open("xrf");
  await fill("Time (s)", "1");
  await press("Measure with X-rays");
  await poll(files).toHaveLength(1);
  await open("logging");
  await fill("Seconds in each file", "1");
  await page.locator(".v-switch input").click();
  await poll(() => files().length).toBeGreaterThan(2);
  expect(output()).not.toMatch(/\[error\]/);
});
