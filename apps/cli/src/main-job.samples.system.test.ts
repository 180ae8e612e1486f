import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { describe, expect, test } from "vitest";
import { samplePath } from "../../../tooling/testing/samples";
import { scratchFolder } from "../../../tooling/testing/scratch";
import { started } from "../../../tooling/testing/started";
import { CLI } from "../../../tooling/testing/workspace";

const PYMCA =
  "from PyMca5.PyMcaIO import specfilewrapper as s; import sys; print([int(c) for c in s.Specfile(sys.argv[1])[0].mca(1)])";

const dppkit = (...args: string[]) =>
  execFileSync(process.execPath, [CLI, ...args], { encoding: "utf8", stdio: "pipe" });

describe("the main job, with real files", () => {
  const source = samplePath("mca/dp5-2k-steel-notes-roi.mca");
  const config = samplePath("config/dp5-fastsdd-values-differ.txt");

  test("against dppkit simulate: the file holds the device's counts, at -110 V, and PyMca agrees", async () => {
    const simulator = started(process.execPath, [
      CLI,
      "simulate",
      "--udp",
      "127.0.0.1:0",
      "--source",
      source,
    ]);
    const [address] = await simulator.printed(/udp:\/\/[\d.]+:\d+/);
    const file = scratchFolder()("steel.mca");
    dppkit("acquire", "-d", address, "--config", config, "--time", "2", "-o", file);
    const status = JSON.parse(dppkit("status", "-d", address, "--json"));
    expect(status).toMatchObject({ highVoltageV: -110, accumulationTimeS: 2, mcaEnabled: false });
    const spectrum = readSpectrum(readFileSync(file));
    expect(spectrum.status).toMatchObject({ highVoltageV: -110, slowCount: status.slowCount });
    expect(JSON.parse(execFileSync("/usr/bin/python3", ["-c", PYMCA, file], { encoding: "utf8" }))).toEqual([
      ...spectrum.counts,
    ]);
  });

  test("against a simulator whose memory can be seen: exactly its counts, and no flash write", async () => {
    const device = simulateDetector({ source: readSpectrum(readFileSync(source)).counts });
    await using server = await serveUdp(device, { port: 0 });
    const file = scratchFolder()("steel.mca");
    const args = ["acquire", "-d", server.address, "--config", config, "--time", "2", "-o", file];
    expect(await started(process.execPath, [CLI, ...args]).ended).toBe(0);
    expect(device.truth).toMatchObject({ flashWrites: 0, errorAcks: [] });
    expect(device.truth.acceptedTotal).toBeGreaterThan(10_000);
    expect(readSpectrum(readFileSync(file)).counts).toEqual(device.truth.counts);
  });
});
