import { existsSync, readFileSync } from "node:fs";
import { checkConformance } from "@dppkit/core/conformance";
import { encodeRequest } from "@dppkit/protocol";
import { drivenClock, simulateRecorded, simulatorPlugin } from "@dppkit/simulator";
import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../testing/cli";

function run(...argv: string[]) {
  const clock = drivenClock();
  return clock.run(dppkit(argv, { plugins: [simulatorPlugin({ clock })] }));
}

test("--report lists the odd answers, and saves a file that gives the device back", async () => {
  const file = scratchFolder()("report.json");
  const address = "sim:px5?serial=77&quirks=deviceId:9,unreadable:MCAC";
  const { status, stdout } = await run("diagnostics", "-d", address, "--treat-as", "PX5", "--report", file);
  expect(stdout).toMatch(/^Unknown model 77.*2 answers.*id 9.*MCAC.*9 passed, 0 failed.*Saved/s);
  expect(status).toBe(0);
  const text = readFileSync(file, "utf8");
  const { treatAs, ...report } = JSON.parse(text);
  expect(report).toMatchObject({ format: "dppkit-report", version: 1, selfTest: false });
  expect(simulateRecorded(text, { treatAs }).truth.status).toMatchObject({
    model: "px5",
    unknownDeviceId: 9,
  });
  expect((await run("diagnostics", "-d", address, "--report", file)).status).toBe(2);
  expect(readFileSync(file, "utf8")).toBe(text);
});

test("--report takes a tube, and saves nothing for an address that is none", async () => {
  const path = scratchFolder();
  expect((await run("diagnostics", "-d", "sim:minix2", "--report", path("tube.json"))).stdout).toMatch(
    /^Mini-X2.*No answers are otherwise/s,
  );
  expect((await run("diagnostics", "-d", "sim:dp9", "--report", path("none.json"))).status).toBe(2);
  expect(existsSync(path("none.json"))).toBe(false);
});

test("--report turns off a tube that was left on, and the link checks alone refuse to keep it alive", async () => {
  const clock = drivenClock();
  const plugin = simulatorPlugin({ clock });
  const address = "sim:minix2?watchdog=false";
  const tube = plugin.tube(address);
  const port = tube.attach({ serial: true, send: () => undefined });
  port.receive(encodeRequest({ type: "configure", data: "HVSE=30;CUSE=20;" }));
  await clock.advance(1000);
  await expect(clock.run(checkConformance(tube.transport()))).rejects.toMatchObject({ code: "TUBE_ON" });
  expect(tube.on).toBe(true);

  const argv = ["diagnostics", "-d", address, "--report", scratchFolder()("on.json")];
  const { stdout, stderr } = await clock.run(dppkit(argv, { plugins: [plugin] }));
  expect(tube.on).toBe(false);
  expect(stderr).toMatch(/found making X-rays.*is off/s);
  expect(stdout).toMatch(/was making X-rays.*0 failed.*tables and records/s);
});

test("sca shows the counts of windows that do not read back", async () => {
  const { stdout, stderr } = await run("sca", "-d", "sim:?quirks=refusedReadback:SCAL");
  expect(stdout).toMatch(/16 +\? +\? +9,\d{3} /);
  expect(stderr).not.toContain("No SCA has a window");
});

test("an unknown model shows its status, and is used only once a model is named", async () => {
  const device = ["-d", "sim:dp5?quirks=deviceId:9"];
  const shown = await run("status", ...device);
  expect(shown).toMatchObject({ status: 0, stderr: expect.stringContaining("--treat-as") });
  expect(shown.stdout).toMatch(/unknown \(id 9\).*10001.*6\.09\.07/s);
  expect(shown.stdout).not.toMatch(/voltage|DP5/);
  expect((await run("config", "set", "GAIN=20", ...device)).status).toBe(1);
  expect((await run("config", "set", "GAIN=20", ...device, "--treat-as", "dp5")).status).toBe(0);
  expect((await run("status", ...device, "--treat-as", "minix2")).status).toBe(2);
  expect((await run("tube", "status", ...device, "--treat-as", "dp5")).stderr).toMatch(/not an X-ray tube/);
});

test("--bias-tolerance admits a monitor that is further out", async () => {
  const raise = ["config", "set", "HVSE=-140", "-d", "sim:?quirks=monitorOffsetV:20"];
  expect(await run(...raise)).toMatchObject({ status: 1, stderr: expect.stringContaining("reads -115 V") });
  expect((await run(...raise, "--bias-tolerance", "25")).status).toBe(0);
});
