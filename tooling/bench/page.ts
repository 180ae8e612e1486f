import { setTimeout as wait } from "node:timers/promises";
import { launchBrowser } from "../testing/browser";
import { overUdp, withSimulator } from "./links";
import { compare, dppkit } from "./measure";

const TIME_S = 20;

/** The spectrometer page through `dppkit ui`, with 8192 channels five times a second and their peaks named. */
export function spectrometerPage(): Promise<void> {
  return withSimulator(overUdp(), 10_000, async (port) => {
    const ui = dppkit("ui", "-d", `udp://127.0.0.1:${port}`, "--port", "0");
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
      const press = (name: string, role: "button" | "tab" = "button"): Promise<void> =>
        page.getByRole(role, { name, exact: true }).click();
      await page.goto((await ui.printed(/^http.*$/m))[0]);
      await press("Settings", "tab");
      await page.locator("#channels").selectOption("8192");
      await press("Apply");
      await press("Start");
      await wait(3000);
      await press("Calibrate", "tab");
      await page.getByLabel("What is in this spectrum?").fill("Fe, Cr, Ni");
      await press("Calibrate");
      await press("Peaks", "tab");
      await page.getByRole("table", { name: "Found" }).waitFor();
      const session = await page.context().newCDPSession(page);
      await session.send("Performance.enable", { timeDomain: "threadTicks" });
      const busyS = async (): Promise<number> =>
        (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
          ?.value ?? Number.NaN;
      const beforeS = await busyS();
      await wait(TIME_S * 1000);
      compare(
        "the main thread's busy time, against the time that passed",
        [(await busyS()) - beforeS, TIME_S],
        "s",
        0.1,
      );
    } finally {
      await Promise.all([browser.close(), ui.end()]);
    }
  });
}
