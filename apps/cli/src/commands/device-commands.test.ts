import { writeFileSync } from "node:fs";
import { DETECTOR_MODELS } from "@dppkit/protocol";
import { simulatorPlugin } from "@dppkit/simulator";
import { describe, expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../testing/cli";

function bench(address = "sim:?speed=50") {
  const plugin = simulatorPlugin();
  return {
    device: plugin.detector(address),
    run: (...args) => dppkit([...args, "-d", address], { plugins: [plugin] }),
  };
}

test.each(DETECTOR_MODELS)("status and diagnostics report on a %s", async (model) => {
  const { run, device } = bench(`sim:${model}?speed=50`);
  const { serialNumber } = device.identity;
  expect((await run("status", "--json")).json()).toMatchObject({ model, serialNumber });
  expect((await run("status")).stdout).toContain(String(serialNumber));
  expect((await run("diagnostics")).status).toBe(0);
});

describe("config", () => {
  test("check lists every problem with its line, and exits with 2", async () => {
    const file = scratchFolder()("bad.txt");
    writeFileSync(file, "TPAE=4;\nMCAC=1000;\n");
    const { status, stdout } = await dppkit(["config", "check", file, "--model", "dp5"]);
    expect(status).toBe(2);
    expect(stdout).toMatch(/bad\.txt:1.*TPEA.*bad\.txt:2.*1024.*2 errors/s);
  });

  test("apply writes flash only with --save, and diff tells rounding from a difference", async () => {
    const { run, device } = bench();
    const file = scratchFolder()("a.txt");
    writeFileSync(file, "TPEA=4.13;\nMCAC=512;\n");
    expect((await run("config", "diff", file, "--exit-code")).status).toBe(1);
    await run("config", "apply", file);
    expect(device.truth).toMatchObject({ settings: { channels: 512 }, flashWrites: 0 });
    expect((await run("config", "diff", file, "--json")).json()).toMatchObject({
      matches: true,
      differences: [{ setting: "peakingTimeUs", kind: "rounding" }],
    });
    await run("config", "apply", file, "--save");
    expect(device.truth.flashWrites).toBe(1);
  });

  test.each(["txt", "json"])("what read saves as .%s applies to another device", async (extension) => {
    const [first, second] = [bench(), bench("sim:?speed=50&configured=false")];
    const file = scratchFolder()(`a.${extension}`);
    await first.run("config", "read", "-o", file);
    expect((await second.run("config", "apply", file)).status).toBe(0);
    expect((await second.run("config", "read")).stdout).toBe((await first.run("config", "read")).stdout);
  });
});

test("scope, sca and network report as JSON", async () => {
  const { run } = bench();
  expect((await run("scope", "--json")).json().samples).toHaveLength(2048);
  expect((await run("sca", "--json")).json().scas).toHaveLength(16);
  expect((await run("network", "--json")).json()).toHaveProperty("ipAddress");
});

test("--trace prints each packet on standard error, and leaves the result alone", async () => {
  const result = await bench().run("status", "--json", "--trace");
  expect(result.stderr).toMatch(/> status f5fa01010000fe0f\n.*< status f5fa8001/);
  expect(result.json().model).toBe("dp5");
});
