import { readFileSync, writeFileSync } from "node:fs";
import { openDetector } from "@dppkit/detector";
import { simulatorPlugin } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { expect, test, vi } from "vitest";
import { dppkit, scratchFolder } from "../../testing/cli";

const DEVICE = "sim:?speed=50";

function bench() {
  const plugin = simulatorPlugin();
  const file = scratchFolder()("a.mca");
  const read = (...args) => dppkit(["read", "-d", DEVICE, "-o", file, ...args], { plugins: [plugin] });
  return { device: plugin.detector(DEVICE), file, read };
}

test("it saves a run in progress with its settings, and the device counts on", async () => {
  const { device, file, read } = bench();
  const detector = await openDetector(device.transport());
  await detector.start();
  await detector.close();
  await vi.waitUntil(() => device.truth.acceptedTotal > 0);
  const before = device.truth.acceptedTotal;
  const { status, stderr, json } = await read("--json");
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/still counting/) });
  expect(json().totalCounts).toBeGreaterThanOrEqual(before);
  expect(readSpectrum(readFileSync(file)).configuration).toContainEqual({ command: "MCAC", value: "2048" });
  const { counts, status: now } = device.truth;
  expect(now.mcaEnabled).toBe(true);
  expect(counts.reduce((a, b) => a + b)).toBeGreaterThanOrEqual(json().totalCounts);
});

test("an empty device does not replace a file", async () => {
  const { file, read } = bench();
  writeFileSync(file, "kept");
  expect(await read("--force")).toMatchObject({ status: 2, stderr: expect.stringMatching(/empty/) });
  expect(readFileSync(file, "utf8")).toBe("kept");
});
