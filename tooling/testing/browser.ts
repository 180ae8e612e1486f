import { type Browser, chromium, type Page } from "playwright-core";

/** Debian's Chromium, or the one that CHROMIUM names. It can resolve no host but loopback. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"],
  });
}

/** A new page, with a list that collects its uncaught errors and those on its console. */
export async function watchedPage(browser: Browser): Promise<{ page: Page; errors: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (entry) => {
    if (entry.type() === "error") errors.push(`${entry.text()} (${entry.location().url})`);
  });
  return { page, errors };
}
