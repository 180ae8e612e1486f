import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { afterAll, beforeAll, expect, test } from "vitest";
import root from "../../../package.json";
import nodes from "../../../packages/node-red-nodes/package.json";
import { packedPackages, run } from "../../checks/packaging/packed.fixture";
import { freePort } from "../../testing/process";
import { ROOT } from "../../testing/workspace";
import { startWindows } from "./wine.fixture";

const { install, scratch } = packedPackages();
let windows: Awaited<ReturnType<typeof startWindows>>;
beforeAll(async () => {
  windows = await startWindows(scratch);
});
afterAll(() => windows?.stop());

const countsIn = (...path: string[]) => readSpectrum(readFileSync(join(windows.driveC, ...path))).counts;

test("the packed command line measures, records and converts, in a drive's root too", async () => {
  const project = await install("dppkit");
  const dppkit = (...args: string[]) =>
    windows.node(project, "node_modules/dppkit/dist/main.js", ...args).ended;
  const succeeds = async (...args: string[]) => {
    const { status, output } = await dppkit(...args);
    expect(status, output).toBe(0);
  };
  expect((await windows.node(project, "-p", "process.platform").ended).output.trim()).toBe("win32");
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0 });
  const acquire = ["acquire", "-d", server.address, "--time", "0.5", "-o", "C:\\a b.mca"];
  await succeeds(...acquire);
  expect(await dppkit(...acquire)).toMatchObject({ status: 2, output: expect.stringContaining("--force") });
  await succeeds(...acquire, "--force");
  expect(countsIn("a b.mca")).toEqual(device.truth.counts);
  await succeeds("convert", "C:\\a b.mca", "--to", "n42", "-o", "C:\\");
  expect(countsIn("a b.n42")).toEqual(device.truth.counts);

  const record = [
    "listmode",
    "record",
    "-d",
    "sim:?rate=100",
    "--time",
    "0.2",
    "-o",
    "C:\\a.dppl",
    "--force",
  ];
  await succeeds(...record);
  await succeeds(...record);
  await succeeds("listmode", "export", "C:\\a.dppl", "C:\\a.parquet");
  const files = readdirSync(windows.driveC, { withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.map(({ name }) => name).sort()).toEqual(["a b.mca", "a b.n42", "a.dppl", "a.parquet"]);
  expect((await dppkit("status", "-d", "serial:COM99")).output).toMatch(/dppkit: (?!.*cannot load).*COM99/);
});

test("the tests of store pass", async () => {
  const project = join(scratch, "tests");
  const filter = (path: string) => !["node_modules", "dist", ".turbo"].includes(basename(path));
  for (const path of ["packages", "tooling", "vitest.config.ts", "tsconfig.json"])
    cpSync(join(ROOT, path), join(project, path), { recursive: true, filter });
  const { vitest, "fast-check": fastCheck } = root.devDependencies;
  const store = JSON.parse(readFileSync(join(ROOT, "packages/store/package.json"), "utf8"));
  const { usb, serialport, ...libraries } = { ...root.dependencies, ...store.devDependencies };
  const manifest = {
    type: "module",
    dependencies: { ...libraries, vitest, "fast-check": fastCheck, vite: "7.1.12" },
    // Wine 8 lacks a library that today's Go and Rust programs need, so these are their makers' portable builds.
    overrides: { rollup: "npm:@rollup/wasm-node@4.52.5", esbuild: "npm:esbuild-wasm@0.25.11" },
  };
  writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts");
  const command = ["node_modules/vitest/vitest.mjs", "run", "packages/store/", "--reporter=dot"];
  const { status, output } = await windows.node(project, ...command).ended;
  expect(status, output).toBe(0);
  expect(output).toMatch(/Tests +\d\d+ passed/);
});

test("a Node-RED flow measures and saves, in a drive's root and in a new folder", async () => {
  const userDir = await install(nodes.name, `node-red@${nodes.devDependencies["node-red"]}`);
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0 });
  const save = { type: "dppkit-file-out", filename: "flow.mca" };
  const flow = [
    { id: "start", type: "inject", props: [], once: true, wires: [["acquire"]] },
    { id: "acquire", type: "dppkit-acquire", device: "dp5", timeS: "0.5", wires: [["root"], []] },
    { id: "root", ...save, folder: "C:\\", wires: [["deep"]] },
    { id: "deep", ...save, folder: "C:\\runs\\day 1", wires: [["done"]] },
    { id: "done", type: "debug", name: "done", active: true, console: true, complete: "file", wires: [] },
  ].map((node) => ({ ...node, z: "tab", x: 0, y: 0 }));
  const shared = [
    { id: "tab", type: "tab" },
    { id: "dp5", type: "dppkit-device", kind: "detector", address: server.address },
  ];
  writeFileSync(join(userDir, "flows.json"), JSON.stringify([...shared, ...flow]));
  const settings = {
    uiHost: "127.0.0.1",
    uiPort: await freePort(),
    flowFile: "flows.json",
    telemetry: { enabled: false, updateNotification: false },
    externalModules: { palette: { allowInstall: false } },
  };
  writeFileSync(join(userDir, "settings.cjs"), `module.exports = ${JSON.stringify(settings)};`);
  const red = windows.node(
    userDir,
    "node_modules/node-red/red.js",
    "--userDir",
    `Z:${userDir}`,
    "--settings",
    `Z:${userDir}/settings.cjs`,
  );
  try {
    await expect.poll(red.output, { timeout: 120_000 }).toMatch(/debug:done|\[error\]|Error/);
    expect(red.output()).toContain("C:\\runs\\day 1\\flow.mca");
    expect(red.output()).toContain("Windows_NT");
    expect([countsIn("flow.mca"), countsIn("runs", "day 1", "flow.mca")]).toEqual([
      device.truth.counts,
      device.truth.counts,
    ]);
  } finally {
    red.kill();
  }
});
