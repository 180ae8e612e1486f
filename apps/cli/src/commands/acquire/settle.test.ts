import { existsSync } from "node:fs";
import { drivenClock, simulatorPlugin } from "@dppkit/simulator";
import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";

test.each([
  ["coolerOffsetK:25", ["--settle"], 0, ["250 K, not 225 K"]],
  ["coolerOffsetK:25", ["--settle-kelvin", "30"], 0, []],
  ["monitorOffsetV:5", ["--settle"], 0, ["-130 V, not -135 V"]],
  ["monitorOffsetV:5", ["--settle-volts", "6"], 0, []],
  ["coolerOffsetK:25", ["--settle-timeout", "5"], 1, ["After 5 s", "250 K, not 225 K"]],
  ["deadCooler", ["--settle"], 1, ["295 K, not 225 K"]],
])("with %s, %j exits with %d", async (quirks, flags, exit, said) => {
  const clock = drivenClock();
  const file = scratchFolder()("a.mca");
  const argv = ["acquire", "-d", `sim:?quirks=${quirks}`, "--time", "1", "-o", file, ...flags];
  const { status, stderr } = await clock.run(dppkit(argv, { plugins: [simulatorPlugin({ clock })] }));
  expect([status, existsSync(file), stderr.includes("Settling")]).toEqual([exit, exit === 0, true]);
  expect(stderr.match(/After \d+ s|-?\d+ [KV], not -?\d+ [KV]/g) ?? []).toEqual(said);
});
