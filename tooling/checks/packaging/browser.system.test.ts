import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { readMca } from "@dppkit/spectrum";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, watchedPage } from "../../testing/browser";
import { packedPackages, run } from "./packed.fixture";

const { install } = packedPackages();

const PROGRAM = `
import { parseConfig } from "@dppkit/config-dsl";
import { resolveAddress } from "@dppkit/core";
import { openDetector } from "@dppkit/detector";
import { startListMode, toSpectrum } from "@dppkit/listmode";
import { openTube } from "@dppkit/minix";
import { describeDevice } from "@dppkit/protocol";
import { simulatorPlugin } from "@dppkit/simulator";
import { writeMca } from "@dppkit/spectrum";

globalThis.measure = async () => {
  const simulator = simulatorPlugin();
  const detector = await openDetector(resolveAddress("sim:", [simulator]));
  await detector.configure(parseConfig("MCAC=1024;"));
  const listed = await toSpectrum(await startListMode(detector.link, { timeS: 0.2 }));
  const tube = await openTube(resolveAddress("sim:minix2", [simulator]), { onWarning() {} });
  const setting = { voltageKv: 30, currentUa: 20, maxTimeS: 60 };
  const spectrum = await tube.expose(setting, (signal) => detector.acquire({ timeS: 1, signal }));
  await Promise.all([tube.close(), detector.close()]);
  const { counts } = simulator.detector("sim:").truth;
  const name = describeDevice(detector.identity);
  return { name, listed: Math.max(...listed.counts), file: [...writeMca(spectrum)], counts: [...counts] };
};`;

test("the packed packages bundle for a browser, and acquire a spectrum in Chromium", async () => {
  const names = ["detector", "listmode", "minix", "simulator"].map((name) => `@dppkit/${name}`);
  const project = await install(...names, "esbuild@0.27");
  writeFileSync(join(project, "main.js"), PROGRAM);
  const esbuild = join(project, "node_modules", ".bin", "esbuild");
  const { stdout: bundle } = await run(project, esbuild, "main.js", "--bundle", "--platform=browser");
  const server = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  const [browser] = await Promise.all([launchBrowser(), once(server, "listening")]);
  onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));

  const { page, errors } = await watchedPage(browser);
  await page.goto(`http://127.0.0.1:${server.address().port}`);
  await page.addScriptTag({ content: bundle });
  const { name, listed, file, counts } = await page.evaluate("measure()");
  expect({ name, errors, channels: counts.length }).toEqual({
    name: "DP5 10001",
    errors: [],
    channels: 1024,
  });
  expect(Math.min(listed, Math.max(...counts))).toBeGreaterThan(10);
  expect([...readMca(Uint8Array.from(file)).counts]).toEqual(counts);
});
