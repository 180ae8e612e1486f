import { once } from "node:events";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { simulateDetector } from "@dppkit/simulator";
import { serveStream, serveUdp } from "@dppkit/simulator/node";
import { createSpectrum, writeMca } from "@dppkit/spectrum";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../testing/workspace";
import { packedPackages, run } from "./packed.fixture";

const { install } = packedPackages();

/** Compiles an example against the packed packages and their own type declarations. */
async function build(example: string, ...packages: string[]) {
  const project = await install(...packages, "@types/node@20");
  copyFileSync(join(ROOT, "examples", `${example}.ts`), join(project, "main.ts"));
  const flags = "--strict --module nodenext --target es2022 --lib es2023,esnext.disposable".split(" ");
  await run(project, join(ROOT, "node_modules", ".bin", "tsc"), ...flags, "main.ts");
  return { project, start: (...args: string[]) => run(project, process.execPath, "main.js", ...args) };
}

test("a developer measures with detector and one transport", async () => {
  const { start } = await build("measure", "@dppkit/detector", "@dppkit/transport-udp");
  const device = simulateDetector();
  await using server = await serveUdp(device, { port: 0 });
  const counts = (await start(server.host, String(server.port), "0.5")).stdout.trim().split("\n").map(Number);
  expect(counts).toEqual([...device.truth.counts]);
  expect(Math.max(...counts)).toBeGreaterThan(0);
});

test("a vendor reads a status with protocol alone", async () => {
  const { start } = await build("raw-status", "@dppkit/protocol");
  await using server = await serveUdp(simulateDetector({ model: "px5", serialNumber: 2718 }), { port: 0 });
  const { stdout } = await start(server.host, String(server.port));
  expect(JSON.parse(stdout)).toMatchObject({ model: "px5", serialNumber: 2718 });
});

test("a vendor's own transport passes the conformance suite", async () => {
  const { start } = await build("tcp-transport", "@dppkit/core");
  const device = simulateDetector();
  const server = createServer({ noDelay: true }, (socket) =>
    serveStream(
      device,
      socket.on("error", () => {}),
      socket,
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { stdout } = await start("127.0.0.1", String(server.address().port));
  expect(stdout).toMatch(/^passed/m);
  expect(stdout).not.toMatch(/^failed/m);
});

test("an analyst finds a peak with spectrum alone", async () => {
  const { project, start } = await build("peak-report", "@dppkit/spectrum");
  const counts = Uint32Array.from(
    { length: 1024 },
    (_, channel) => 50 + 4000 * Math.exp(-((channel - 640) ** 2) / 72),
  );
  writeFileSync(
    join(project, "iron.mca"),
    writeMca(createSpectrum({ counts, calibration: { coefficientsKev: [0, 0.01] } })),
  );
  expect((await start("iron.mca", "iron.svg")).stdout).toMatch(/^6.40 keV: 60\d{3} ± \d+ counts\n$/);
  expect(readFileSync(join(project, "iron.svg"), "utf8")).toContain("<svg");
});
