// The built command line, as a process of its own.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { background } from "../../../tooling/testing/process";
import { ptyAdapter } from "../../../tooling/testing/pty";
import { scratchFolder } from "../../../tooling/testing/scratch";
import { CLI } from "../../../tooling/testing/workspace";

const { DPPKIT_SAMPLES = "" } = process.env;
const PYMCA =
  "from PyMca5.PyMcaIO import specfilewrapper as s; import sys; print([int(c) for c in s.Specfile(sys.argv[1])[0].mca(1)])";
/** Runs a program on a terminal, and prints its process id first. */
const ON_A_PTY =
  "import pty, sys, os; sys.exit(os.waitstatus_to_exitcode(pty.spawn(['sh', '-c', 'echo pid $$; exec \"$@\"', 'sh', *sys.argv[1:]])) & 255)";

function start(program: string, args: string[]) {
  const running = background(program, args);
  onTestFinished(async () => void (await running.end("SIGKILL")));
  return running;
}

const dppkit = (...args: string[]) =>
  execFileSync(process.execPath, [CLI, ...args], { encoding: "utf8", stdio: "pipe" });

describe.runIf(DPPKIT_SAMPLES)("the main job, with real files", () => {
  const source = join(DPPKIT_SAMPLES, "mca", "dp5-2k-steel-notes-roi.mca");
  const config = join(DPPKIT_SAMPLES, "config", "dp5-fastsdd-values-differ.txt");

  test("against dppkit simulate: the file holds the device's counts, at -110 V, and PyMca agrees", async () => {
    const simulator = start(process.execPath, [CLI, "simulate", "--udp", "127.0.0.1:0", "--source", source]);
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
    expect(await start(process.execPath, [CLI, ...args]).ended).toBe(0);
    expect(device.truth).toMatchObject({ flashWrites: 0, errorAcks: [] });
    expect(device.truth.acceptedTotal).toBeGreaterThan(10_000);
    expect(readSpectrum(readFileSync(file)).counts).toEqual(device.truth.counts);
  });
});

describe("on a terminal, with a tube on a serial line", () => {
  async function exposing(...command: string[]) {
    const tube = simulateTube({ lastOn: new Date() });
    const { path } = await ptyAdapter(tube);
    const args = [...command, `serial:${path}`, "--kv", "30", "--ua", "20", "--time", "600"];
    const terminal = start("/usr/bin/python3", ["-c", ON_A_PTY, process.execPath, CLI, ...args]);
    const pid = Number((await terminal.printed(/pid (\d+)/))[1]);
    await terminal.printed(/\[y\/N\]/);
    expect(tube.periods).toEqual([]);
    terminal.child.stdin.write("y\n");
    await vi.waitUntil(() => tube.on && tube.clock.now() > tube.periods[0].startMs + 1500, 60_000);
    /** How long after the signal the tube went off, and why. */
    async function after(send: () => unknown) {
      const sentMs = tube.clock.now();
      send();
      await vi.waitUntil(() => !tube.on, 60_000);
      const [{ endMs, endedBy }, ...later] = tube.periods;
      return { delayMs: endMs - sentMs, endedBy, later, status: await terminal.ended };
    }
    return { pid, terminal, after };
  }

  // The limit is the safety promise itself, and some fifty times what the program takes.
  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s turns it off within half a second", async (signal) => {
    const { pid, after } = await exposing("tube", "expose", "-d");
    const { delayMs, ...outcome } = await after(() => process.kill(pid, signal));
    console.log(`${signal}: off after ${delayMs.toFixed(0)} ms`);
    expect(outcome).toEqual({ endedBy: "command", later: [], status: 130 });
    expect(delayMs).toBeLessThan(500);
  });

  test("after SIGKILL its watchdog turns it off", async () => {
    const { pid, after } = await exposing("tube", "expose", "-d");
    const { delayMs, endedBy } = await after(() => process.kill(pid, "SIGKILL"));
    expect(endedBy).toBe("noCommunication");
    expect(delayMs).toBeLessThan(3500);
  });

  test("Ctrl-C in an XRF measurement turns it off, and saves the counts", async () => {
    const file = scratchFolder()("xrf.mca");
    const { terminal, after } = await exposing("acquire", "-d", "sim:", "-o", file, "--tube");
    await terminal.printed(/dead/);
    expect(await after(() => terminal.child.stdin.write("\x03"))).toMatchObject({
      endedBy: "command",
      status: 130,
    });
    expect(existsSync(file) && readSpectrum(readFileSync(file)).tube).toEqual({
      voltageKv: 30,
      currentUa: 20,
    });
  });
});
