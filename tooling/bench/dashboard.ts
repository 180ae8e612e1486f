import { join } from "node:path";
import { launchBrowser } from "../testing/browser";
import { background, freePort } from "../testing/process";
import { ROOT } from "../testing/workspace";
import { compare, inScratch } from "./measure";

const TIME_MS = 15_000;

/** The simulated HPGe detector has 8192 channels, and the flow sends two spectra a second. */
export function dashboard(): Promise<void> {
  return inScratch(async (folder) => {
    const port = await freePort();
    const args = ["--port", String(port), "--user-dir", folder, "-d", "sim:px5?hpgeOption=true"];
    const palette = background(process.execPath, [join(ROOT, "tooling/setup/palette.mjs"), ...args], {
      TSX_TSCONFIG_PATH: undefined,
    });
    const browser = await launchBrowser();
    try {
      await palette.printed(/Started flows/);
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${port}/dashboard/spectrum`);
      await page.waitForTimeout(2000);
      await page.getByRole("button", { name: "Start" }).click();
      await page.waitForFunction(
        'document.querySelector("dppkit-spectrum")?.spectrum?.counts.length === 8192',
      );
      const devTools = await page.context().newCDPSession(page);
      await devTools.send("Performance.enable");
      const busyS = async (): Promise<number> =>
        (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
          ?.value ?? Number.NaN;
      const before = await busyS();
      await page.waitForTimeout(TIME_MS);
      compare(
        "the page's thread is busy, against the time that passed",
        [(await busyS()) - before, TIME_MS / 1000],
        "s",
        0.25,
      );
    } finally {
      await Promise.all([browser.close(), palette.end()]);
    }
  });
}
