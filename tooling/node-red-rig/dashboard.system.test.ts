import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { launchBrowser, watchedPage } from "../testing/browser";
import { startMosquitto } from "../testing/mosquitto";
import { background, freePort } from "../testing/process";
import { CLI, ROOT } from "../testing/workspace";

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
const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
const poll = (read) => expect.poll(read, { timeout: 60_000 });
const figure = async (label: string) =>
  Number.parseFloat((await page.locator(`dt:text-is("${label}") + dd`).innerText()).replaceAll(",", ""));
const drawn = () => page.locator("canvas").getAttribute("aria-label");
const highest = async () => Number(/highest with (\d+)/.exec(await drawn())?.[1] ?? 0);
const logged = () =>
  readdirSync(userDir, { recursive: true }).filter((path) => /^spectra.\d+.*\.mca$/.test(path));

async function type(label: string, value: string) {
  await page.getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press("Enter");
}

test("spectrum: a run draws a growing spectrum, which zooms, and downloads as an .mca file", async () => {
  await open("spectrum");
  await poll(() => page.getByLabel("Time (s)", { exact: true }).inputValue()).toMatch(/^60/);
  await press("Start");
  await poll(highest).toBeGreaterThan(100);
  await poll(highest).toBeGreaterThan(3000 + (await highest()));
  expect(await drawn()).toMatch(/^2048 channels from 0 to 40\.0\d* keV/);
  expect(await figure("High voltage")).toBe(-135);
  expect(await page.locator("tbody").innerText()).toMatch(/Fe Kα.*6\.(39|40|41)/s);

  await page.locator("canvas").hover({ position: { x: 100, y: 100 } });
  await page.mouse.down();
  await page.locator("canvas").hover({ position: { x: 480, y: 100 } });
  await page.mouse.up();
  await press("Log");
  expect(Number.parseInt(await drawn(), 10)).toBeLessThan(1500);

  await press("Stop");
  await page.waitForTimeout(1500);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText(".mca").click()]);
  const spectrum = readSpectrum(readFileSync(await download.path()));
  expect(download.suggestedFilename()).toMatch(/^spectrum-[\d-]+\.mca$/);
  expect(spectrum.counts.reduce((sum, count) => sum + count)).toBe(await figure("Counts"));
  expect(spectrum.rois).toHaveLength(3);
});

test("alarm: it follows the limit", async () => {
  await open("alarm");
  await page.locator(".v-switch input").click();
  await poll(() => page.locator(".dppkit-alarm").innerText()).toMatch(/^BELOW/);
  await type("Limit (net counts/s)", "1000");
  await poll(() => page.locator(".dppkit-alarm").innerText()).toMatch(/^ALARM/);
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
  await press("Turn off");
  await page.locator(".dppkit-banner").waitFor({ state: "detached" });
  await open("xrf");
  await poll(sign).toMatch(/X-rays off/);
  await type("Time (s)", "1");
  await press("Measure with X-rays");
  await poll(() => readdirSync(join(userDir, "spectra")).filter((name) => /^xrf/.test(name))).toHaveLength(2);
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

test("logging: it writes file after file, and carries on after a restart", async () => {
  await open("logging");
  await type("Seconds in each file", "1");
  await page.locator(".v-switch input").click();
  await poll(() => logged().length).toBeGreaterThan(1);
  await page.goto("about:blank");
  await palette.end();
  const before = logged().length;
  await startPalette();
  await poll(() => logged().length).toBeGreaterThan(before + 1);
  await open("logging");
  await poll(highest).toBeGreaterThan(100);
});

test("address: another detector inherits neither the simulator's calibration nor its logging", async () => {
  await page.goto("about:blank");
  await palette.end();
  const before = logged().length;
  await startPalette("-d", "sim:px5");
  await open("spectrum");
  await poll(() => page.getByLabel("eV per channel (0: unknown)", { exact: true }).inputValue()).toMatch(
    /^0/,
  );
  await press("Start");
  await poll(() => figure("Live time")).toBeGreaterThan(3);
  expect(await drawn()).toMatch(/ channel, /);
  expect(logged()).toHaveLength(before);
});
