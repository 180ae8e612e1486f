import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { simulatorPlugin } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { describe, expect, test } from "vitest";
import { silentAddress } from "../../../../../tooling/testing/silent-port";
import { dppkit, scratchFolder } from "../../../testing/cli";

const DEVICE = "sim:?speed=50";

function bench(address = DEVICE) {
  const plugin = simulatorPlugin();
  const path = scratchFolder();
  return {
    path,
    device: plugin.detector(address),
    acquire: (args, io = {}) =>
      dppkit(["acquire", "-d", address, "-o", path("a.mca"), ...args], { plugins: [plugin], ...io }),
    saved: (name = "a.mca") => readSpectrum(readFileSync(path(name))),
  };
}

test.each([
  [["--time", "2"], { accumulationTimeS: 2 }],
  [["--real-time", "1.5"], { realTimeS: 1.5 }],
  [["--counts", "5000"], { presetCountsReached: true }],
])("%j stops the device there, and saves exactly its counts", async (args, status) => {
  const { acquire, device, saved } = bench();
  const result = await acquire([...args, "--json"]);
  expect(result.status).toBe(0);
  expect(device.truth.status).toMatchObject(status);
  expect(saved().counts).toEqual(device.truth.counts);
  expect(result.json().totalCounts).toBe(device.truth.acceptedTotal);
  expect(result.stdout + result.stderr).not.toContain("\x1b");
});

test("on a terminal it redraws a bar, the rates and a plot", async () => {
  const { stderr } = await bench().acquire(["--time", "5"], { tty: true });
  expect(stderr).toMatch(/█.*dead/s);
  expect(stderr).toContain("\x1b[");
});

test("Ctrl-C stops the device, saves what was counted, and exits with 130", async () => {
  const { acquire, device, saved } = bench();
  const interrupt = new AbortController();
  const onError = () => device.truth.acceptedTotal > 0 && interrupt.abort();
  expect((await acquire(["--time", "1h"], { signal: interrupt.signal, onError })).status).toBe(130);
  expect(device.truth.status.mcaEnabled).toBe(false);
  expect(saved().counts).toEqual(device.truth.counts);
});

test("with --force, a run that ends early does not replace the file", async () => {
  const { acquire, device, path, saved } = bench();
  writeFileSync(path("a.mca"), "complete");
  const interrupt = new AbortController();
  const onError = () => device.truth.acceptedTotal > 0 && interrupt.abort();
  await acquire(["--time", "1h", "--force"], { signal: interrupt.signal, onError });
  expect(readFileSync(path("a.mca"), "utf8")).toBe("complete");
  expect(saved("a.partial.mca").counts).toEqual(device.truth.counts);
});

test("a restart of the device exits with 1, and saves the last good spectrum", async () => {
  const { acquire, device, saved } = bench();
  const onError = () => device.truth.status.realTimeS > 3 && device.reboot();
  const { status, stderr } = await acquire(["--time", "1h"], { onError });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/restarted/) });
  expect(saved().realTimeS).toBeGreaterThan(2);
});

test("--repeat numbers its files", async () => {
  const { acquire, path, saved, device } = bench();
  await acquire(["--time", "1", "--repeat", "3"]);
  expect(readdirSync(path())).toEqual(["a-001.mca", "a-002.mca", "a-003.mca"]);
  expect(saved("a-003.mca").counts).toEqual(device.truth.counts);
});

describe("bad input gives one message, and costs no measurement", () => {
  test.each([
    [[], /Say when to stop/],
    [["--time", "1,5"], /1,5/],
    [["--time", "0.05"], /steps of 0\.1/],
    [["--live-time", "1"], /MCA8000D/],
    [["--time", "1", "--config", "missing.txt"], /missing\.txt/],
    [["--time", "1", "-o", "no/such/folder/a.mca"], /no.such.folder/],
    [["--time", "1", "-o", "a.xyz"], /\.mca/],
    [["--time", "1", "-d", "192.0.2.1"], /sim:/],
  ])("%j", async (args, message) => {
    const { acquire, device, path } = bench();
    const { status, stderr, stdout } = await acquire(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([device.truth.acceptedTotal, readdirSync(path())]).toEqual([0, []]);
  });

  test("a file that exists is replaced only with --force", async () => {
    const { acquire, path, saved } = bench();
    writeFileSync(path("a.mca"), "kept");
    expect((await acquire(["--time", "1"])).stderr).toMatch(/--force/);
    expect(readFileSync(path("a.mca"), "utf8")).toBe("kept");
    await acquire(["--time", "1", "--force"]);
    expect(saved().counts).toHaveLength(2048);
  });

  test("a configuration of the wrong polarity never reaches the device", async () => {
    const { acquire, path, device } = bench();
    writeFileSync(path("pin.txt"), "MCAC=512;\nHVSE=180;\n");
    const { status, stderr } = await acquire(["--time", "1", "--config", path("pin.txt")]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/pin\.txt:2/) });
    expect(device.truth.settings).toMatchObject({ channels: 2048, highVoltageV: -135 });
  });

  test("a silent device exits with 1, and says what to check", async () => {
    const output = scratchFolder()("a.mca");
    const { status, stderr } = await dppkit([
      "acquire",
      "-d",
      await silentAddress(),
      "--time",
      "1",
      "-o",
      output,
    ]);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^dppkit: .*127\.0\.0\.1.*Check/s),
    });
    expect(existsSync(output)).toBe(false);
  });
});
