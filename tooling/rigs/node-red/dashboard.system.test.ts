import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { launchBrowser, watchedPage } from "../../testing/browser";
import { startMosquitto } from "../../testing/mosquitto";
import { background, freePort } from "../../testing/process";
import { CLI, ROOT } from "../../testing/workspace";
import { dashboardUser, poll } from "./node-red.fixture";

const HTML = "<img src=x onerror=alert(1)>";
const scratch = mkdtempSync(join(tmpdir(), "dppkit-palette-"));
const userDir = join(scratch, "user");
let port: number;
let broker: Awaited<ReturnType<typeof startMosquitto>>;
let palette: ReturnType<typeof background>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let { page, errors } = {} as Awaited<ReturnType<typeof watchedPage>>;

async function startPalette(...more: string[]) {
  const args = ["--port", String(port), "--user-dir", userDir, "--broker", broker.url, ...more];
  palette = background(process.execPath, [join(ROOT, "tooling/setup/palette.mjs"), ...args]);
  await palette.printed(/Started flows/);
}

beforeAll(async () => {
  [port, broker, browser] = await Promise.all([freePort(), startMosquitto(scratch), launchBrowser()]);
  await startPalette();
  ({ page, errors } = await watchedPage(browser));
});

afterEach(async ({ task }) => {
  const name = `dashboard-${task.name.split(":")[0]}.png`;
  if (process.env.DPPKIT_SCREENSHOTS)
    await page.screenshot({ path: join(process.env.DPPKIT_SCREENSHOTS, name) });
  expect(errors.splice(0)).toEqual([]);
  expect(palette.output()).not.toMatch(/\[error\]/);
});

afterAll(async () => {
  await Promise.all([browser?.close(), palette?.end()]);
  await broker?.stop();
  rmSync(scratch, { recursive: true, force: true });
});

const open = (path: string) => page.goto(`http://127.0.0.1:${port}/dashboard/${path}`);
const { press, type, text, figure, highest, plotted } = dashboardUser(() => page);
const inField = (label: string) => page.getByLabel(label, { exact: true }).inputValue();
const runState = () => page.locator(".dppkit-run").innerText();
const gainEv = () => plotted((plot) => (plot.spectrum?.calibration?.coefficientsKev[1] ?? 0) * 1000);
const logged = () =>
  readdirSync(userDir, { recursive: true }).filter((path) => /^spectra.\d+.*\.mca$/.test(path));

test("fields: what is typed is what counts, and a wrong number is refused aloud", async () => {
  await open("spectrum");
  await poll(() => inField("Time (s)")).toBe("60");
  await type("Time (s)", "1,5");
  await page.getByText("Time (s) takes a number from 0.1").waitFor();
  await poll(() => inField("Time (s)")).toBe("60");
  await type("Time (s)", "2");
  await press("Start");
  await poll(runState).toBe("Finished");
  expect([await inField("Time (s)"), Math.round(await figure("Live time"))]).toEqual(["2", 2]);
  await press("Close");
});

test("spectrum: a run pauses, is calibrated by names, has its peaks named and measured, and downloads", async () => {
  expect(await text("Found")).toMatch(/^Calibrate/);
  await type("Time (s)", "600");
  await press("Start");
  await poll(() => figure("Live time")).toBeGreaterThan(4);
  expect(await runState()).toMatch(/^Measuring, \d+%/);
  expect(await figure("High voltage")).toBe(-135);
  await press("Pause");
  await poll(runState).toMatch(/^Paused/);

  // No new spectrum comes now, so the calibration must reach the one on show.
  await type("Calibrate: what is on show?", "Fe, Cr, Ni");
  await poll(gainEv).toBeCloseTo(19.58, 0);
  await poll(() => text("Found")).toMatch(/^Fe, Cr, .*Ni/);
  expect(await plotted((plot) => plot.labels[0].text)).toMatch(/^Fe K/);
  await plotted((plot) => {
    plot.rois = [{ low: 314, high: 340 }];
    plot.dispatchEvent(new CustomEvent("roischange", { detail: { rois: plot.rois } }));
  });
  await poll(() => page.locator("tbody").innerText()).toMatch(/ROI 1.*6\.(39|40|41)/s);

  const paused = await highest();
  await press("Resume");
  await poll(highest).toBeGreaterThan(paused);
  await press("Stop");
  await poll(runState).toBe("Stopped");
  await page.waitForTimeout(500);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText(".mca").click()]);
  await download.saveAs(join(scratch, "steel.mca"));
  const spectrum = readSpectrum(readFileSync(join(scratch, "steel.mca")));
  expect(download.suggestedFilename()).toMatch(/^spectrum-[\d-]+\.mca$/);
  expect(spectrum.counts.reduce((sum, count) => sum + count)).toBe(await figure("Counts"));
  expect([spectrum.rois.length, spectrum.warnings.map(({ code }) => code)]).toEqual([
    1,
    ["PAUSED", "INTERRUPTED"],
  ]);
});

test("deploy: the plot still gives out its spectrum when a region is drawn", async () => {
  const flows = `http://127.0.0.1:${port}/flows`;
  const body = await (await fetch(flows)).text();
  await fetch(flows, { method: "POST", headers: { "Content-Type": "application/json" }, body });
  await page.waitForTimeout(1000);
  await open("spectrum");
  await poll(highest).toBeGreaterThan(100);
  await plotted((plot) =>
    plot.dispatchEvent(new CustomEvent("roischange", { detail: { rois: [{ low: 265, high: 288 }] } })),
  );
  await poll(() => page.locator("tbody").innerText()).toMatch(/ROI 1.*5\.4[01]/s);
});

test("settings: the form changes the device, and a file opens", async () => {
  const counts = await figure("Counts");
  await type("Channels", "1024");
  await poll(() => inField("Channels")).toBe("1024");
  await type("Time (s)", "1");
  await press("Start");
  await poll(() => plotted((plot) => plot.spectrum.counts.length)).toBe(1024);
  await poll(runState).toBe("Finished");
  expect(await gainEv()).toBeCloseTo(2 * 19.58, 0);
  await page.locator("input[type=file]").setInputFiles(join(scratch, "steel.mca"));
  await press("Upload");
  await poll(() => figure("Counts")).toBe(counts);
});

test("alarm: it follows the limit, is right in a page that opens later, and is unknown once stopped", async () => {
  const sign = () => page.locator(".dppkit-alarm").innerText();
  await open("alarm");
  await poll(sign).toMatch(/^UNKNOWN.*not been started/s);
  for (const [label, value] of [
    ["From channel", "315"],
    ["To channel", "341"],
    ["Limit (net counts/s)", "100000"],
  ])
    await type(label, value);
  await page.locator(".v-switch input").click();
  await poll(sign).toMatch(/^BELOW/);
  expect(await gainEv()).toBeCloseTo(19.58, 0);
  await type("Limit (net counts/s)", "1000");
  await poll(sign).toMatch(/^ALARM/);
  await open("alarm");
  await poll(sign).toMatch(/^ALARM/);
  await page.locator(".v-switch input").click();
  await poll(sign).toMatch(/^UNKNOWN.*stopped/s);
});

test("rate: list mode draws the count rate", async () => {
  await open("rate");
  await press("Start");
  await poll(() => figure("Time")).toBeGreaterThan(4);
  await press("Stop");
  expect((await page.locator(".dppkit-rate path").getAttribute("d")).split("L").length).toBeGreaterThan(20);
  await poll(() => figure("Events")).toBeGreaterThan(4000);
});

test("xrf: the sign follows the tube, the banner's button turns it off, and a whole run is saved", async () => {
  const sign = () => page.locator(".dppkit-sign strong").innerText();
  await open("xrf");
  await poll(sign).toMatch(/X-rays off/);
  await press("Measure with X-rays");
  await poll(highest).toBeGreaterThan(100);
  expect(await sign()).toMatch(/X-RAYS ON/);
  if (process.env.DPPKIT_SCREENSHOTS)
    await page.screenshot({ path: join(process.env.DPPKIT_SCREENSHOTS, "xrays-on.png") });
  await page.getByRole("link", { name: "Logging" }).click();
  await page.setViewportSize({ width: 375, height: 667 });
  const [banner, off] = await Promise.all(
    [".dppkit-banner", ".dppkit-banner button"].map((selector) => page.locator(selector).boundingBox()),
  );
  expect([banner.y > 500, off.x + off.width < 375, off.y + off.height < 667]).toEqual([true, true, true]);
  await press("Turn off");
  await page.setViewportSize({ width: 1360, height: 860 });
  await page.locator(".dppkit-banner").waitFor({ state: "detached" });
  await open("xrf");
  await poll(sign).toMatch(/X-rays off/);
  await type("Time (s)", "1");
  await press("Measure with X-rays");
  await poll(() => readdirSync(join(userDir, "spectra")).filter((name) => /^xrf/.test(name))).toHaveLength(2);
  await poll(sign).toMatch(/X-rays off/);
  await poll(() => text("Saved as")).toContain(readdirSync(join(userDir, "spectra")).sort().at(-1));
  await type("Time (s)", "60");
  await press("Measure with X-rays");
  await poll(() => text("Saved as")).toBe("–");
  await press("X-rays off");
  await poll(sign).toMatch(/X-rays off/);
  await press("Warm up with X-rays");
  await poll(sign).toMatch(/X-RAYS ON/);
  await press("X-rays off");
  await poll(sign).toMatch(/X-rays off/);
});

test("fleet: a gateway's detectors come and go, and their words stay text", async () => {
  const devices = ["-d", "sim:", "-d", "sim:px5", "-d", `serial:/no/such/${HTML}`];
  const args = ["gateway", "--broker", broker.url, "--name", "hall-2", "--spool", join(scratch, "spool")];
  const gateway = background(process.execPath, [CLI, ...args, ...devices]);
  await open("fleet");
  const total = () => page.locator(".dppkit-fleet-total").innerText();
  await poll(total)
    .toBe("2 of 3 detectors are online.")
    .finally(() => gateway.end("SIGKILL"));
  expect(await page.locator("tbody").innerText()).toContain(HTML);
  expect(await page.locator("tbody img").count()).toBe(0);
  await poll(total).toBe("0 of 2 detectors are online.");
});

test("logging: a new length takes effect at once, and it carries on after a restart", async () => {
  await open("logging");
  await type("Seconds in each file", "3600");
  await page.locator(".v-switch input").click();
  await poll(runState).toBe("Measuring");
  await type("Seconds in each file", "1");
  await poll(() => logged().length).toBeGreaterThan(1);
  await page.goto("about:blank");
  await palette.end();
  const before = logged().length;
  await startPalette();
  await poll(() => logged().length).toBeGreaterThan(before + 1);
  await open("logging");
  await poll(highest).toBeGreaterThan(100);
  expect([await page.locator(".v-switch input").isChecked(), Math.round(await gainEv())]).toEqual([true, 20]);
  await page.waitForTimeout(1500);
});

test("editor: no node of the shipped flows is invalid, or lies on another", async () => {
  await page.goto(`http://127.0.0.1:${port}`);
  await page.waitForFunction(() => globalThis.RED?.workspaces?.active());
  const faults = [];
  for (const tab of await page.evaluate(() => RED.nodes.getWorkspaceOrder())) {
    await page.evaluate((id) => RED.workspaces.show(id), tab);
    await page.waitForFunction((z) => RED.nodes.filterNodes({ z }).every(({ w }) => w > 0), tab);
    const nodes = await page.evaluate(
      (z) =>
        RED.nodes.filterNodes({ z }).map(({ id, valid, validationErrors, x, y, w, h }) => ({
          id,
          valid,
          validationErrors,
          x,
          y,
          w,
          h,
        })),
      tab,
    );
    for (const [index, a] of nodes.entries()) {
      if (!a.valid) faults.push(`${a.id}: ${a.validationErrors}`);
      for (const b of nodes.slice(0, index))
        if (2 * Math.abs(a.x - b.x) < a.w + b.w + 10 && 2 * Math.abs(a.y - b.y) < a.h + b.h)
          faults.push(`${a.id} lies on ${b.id}`);
    }
  }
  expect(faults).toEqual([]);
});

test("address: another detector inherits neither the simulator's calibration nor its logging", async () => {
  await page.goto("about:blank");
  await palette.end();
  const before = logged().length;
  await startPalette("-d", "sim:px5");
  await open("spectrum");
  await poll(() => inField("Time (s)")).toBe("60");
  await press("Start");
  await poll(() => figure("Live time")).toBeGreaterThan(3);
  expect(await gainEv()).toBe(0);
  expect(logged()).toHaveLength(before);
});
