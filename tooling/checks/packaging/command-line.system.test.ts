import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { expect, test } from "vitest";
import { started } from "../../testing/started";
import { ROOT } from "../../testing/workspace";
import { packedPackages, run } from "./packed.fixture";

const { install, scratch } = packedPackages();
const GIT_URL = `git+${pathToFileURL(ROOT)}`;

test("the manual's global install from git gives a command that works", async () => {
  const prefix = join(scratch, "global");
  await run(scratch, "npm", "install", "--global", "--install-links", "--prefix", prefix, GIT_URL);
  const { stdout } = await run(scratch, join(prefix, "bin", "dppkit"), "status", "-d", "sim:", "--json");
  expect(JSON.parse(stdout).model).toBe("dp5");
});

test.each([
  ["the packed tarballs", "dppkit"],
  ["git, as last committed", GIT_URL],
])("installed from %s, the command line does the main job", async (_, specifier) => {
  const project = await install(specifier);
  const dppkit = (...args: string[]) =>
    run(project, join(project, "node_modules", ".bin", "dppkit"), ...args);
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0 });
  writeFileSync(join(project, "dp5.txt"), "MCAC=1024;\r\nHVSE=-110;\r\n");
  await dppkit("acquire", "-d", server.address, "--config", "dp5.txt", "--time", "1", "-o", "a.n42");
  const spectrum = readSpectrum(readFileSync(join(project, "a.n42")));
  expect(spectrum.counts).toEqual(device.truth.counts);
  expect(spectrum.status.highVoltageV).toBe(-110);

  const ui = started(join(project, "node_modules", ".bin", "dppkit"), ["ui", "--port", "0"]);
  const page = await fetch((await ui.printed(/^http.*$/m))[0]);
  expect(await page.text()).toContain("Try the simulator");

  // These load their libraries only when they run.
  await dppkit("listmode", "record", "-d", "sim:?rate=100", "--time", "0.2", "-o", "a.dppl");
  await dppkit("listmode", "export", "a.dppl", "a.parquet");
  await expect(dppkit("status", "-d", "serial:/no/such/port")).rejects.toThrow(/dppkit discover/);
  await expect(dppkit("status", "-d", "usb:4000000")).rejects.toThrow(/dppkit: (?!.*cannot load)/);
});
