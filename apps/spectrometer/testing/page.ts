import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser, watchedPage } from "../../../tooling/testing/browser";
import { started } from "../../../tooling/testing/started";
import { CLI, ROOT } from "../../../tooling/testing/workspace";

export const PAGE_FILE = join(ROOT, "apps", "spectrometer", "dist", "index.html");
export const poll = (read) => expect.poll(read, { timeout: 60_000 });

/** A detector on loopback, and the real `dppkit ui` in front of it. */
export async function served(options = {}) {
  const device = simulateDetector(options);
  const server = await serveUdp(device, { port: 0 });
  onTestFinished(() => server.close());
  const ui = started(process.execPath, [CLI, "ui", "-d", server.address, "--port", "0"]);
  const [url] = await ui.printed(/^http.*$/m);
  return { device, ui, url };
}

/** What a user does with the page. */
export function handsOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const tab = (name) => page.getByRole("tab", { name }).click();
  return {
    page,
    button,
    tab,
    plot: page.locator("dppkit-spectrum"),
    sees: (text) => page.getByText(text).first().waitFor({ timeout: 60_000 }),
    async start(limit) {
      await page.getByLabel("Limit").fill(String(limit));
      await button("Start").click();
    },
    async download(format = "mca") {
      await tab("Files");
      await page.getByLabel("Format").selectOption(format);
      const [file] = await Promise.all([page.waitForEvent("download"), button("Download").click()]);
      return readFileSync(await file.path());
    },
    async spectrum() {
      return readSpectrum(await this.download());
    },
    async faultsOfAccess() {
      await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
      const { violations } = await page.evaluate("axe.run({ preload: false })");
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`);
    },
  };
}

/** Opens pages in one Chromium. Each test fails if its page has had an error that it has not taken off `errors`. */
export function pages() {
  const world = { browser: undefined, opened: [] };
  beforeAll(async () => {
    world.browser = await launchBrowser();
  });
  afterEach(async () => {
    const opened = world.opened.splice(0);
    await Promise.all(opened.map(({ page }) => page.close()));
    expect(opened.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(() => world.browser.close());
  return async (url = pathToFileURL(PAGE_FILE).href, before = async (_page) => undefined) => {
    const { page, errors } = await watchedPage(world.browser);
    world.opened.push({ page, errors });
    await before(page);
    await page.goto(url);
    return { ...handsOn(page), errors };
  };
}
