import { cpSync, readdirSync, readFileSync } from "node:fs";
import { drivenClock, simulatorPlugin } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";

const stored = (path) => new URL(`../../../../../packages/${path}`, import.meta.url);

function copyOf(fixture) {
  const path = scratchFolder();
  cpSync(stored(fixture), path("in"), { recursive: true });
  return path;
}

test("a recording prints each frame, and its sum is what the device counted", async () => {
  const plugin = simulatorPlugin({ clock: drivenClock() });
  const device = plugin.detector("sim:");
  const path = scratchFolder();
  const args = ["series", "record", "-d", "sim:", "--time", "1", "--count", "5", "-o", path("a"), "--json"];
  const { status, stdout } = await device.clock.run(dppkit(args, { plugins: [plugin] }));
  const lines = stdout.trim().split("\n");
  expect([status, lines.map((line) => JSON.parse(line).frame.index)]).toEqual([0, [0, 1, 2, 3, 4]]);
  await dppkit(["series", "sum", path("a"), "-o", path("sum.mca")]);
  expect([...readSpectrum(readFileSync(path("sum.mca"))).counts]).toEqual([...device.truth.acceptedCounts]);
});

test("the stored archive of version 1 opens whole, with the frames that only its journal has", async () => {
  const path = copyOf("store/fixtures/archive-v1");
  const { series } = (await dppkit(["series", "list", path("in"), "--json"])).json();
  expect(series).toMatchObject([
    { detector: 10001, frameCount: 4, unsealedFrames: 0, missing: [] },
    { detector: 10001, frameCount: 2, unsealedFrames: 2, missing: [] },
  ]);
  const sum = await dppkit(["series", "sum", path("in"), "-o", path("s.json"), "--json"]);
  expect(sum.json().totalCounts).toBe(16597);
});

test("a trend of a fitted element agrees with one of its ROI", async () => {
  const path = copyOf("store/fixtures/archive-v1");
  const args = ["--elements", "fe", "--roi", "window=6.1-6.7keV", "--every", "1000h", "-o", path("t.csv")];
  expect((await dppkit(["series", "trend", path("in"), ...args])).status).toBe(0);
  const [names, values] = readFileSync(path("t.csv"), "utf8")
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const of = (name) => Number(values[names.indexOf(name)]);
  // The fit has K-beta too.
  expect(of("Fe_net_cps") / of("window_gross_cps")).toBeGreaterThan(1);
  expect(of("Fe_net_cps") / of("window_gross_cps")).toBeLessThan(1.25);
  expect(of("Fe_net_uncertainty_cps")).toBeGreaterThan(0);
  const unknown = await dppkit(["series", "trend", path("in"), "--elements", "Xx", "-o", path("u.csv")]);
  expect([unknown.status, unknown.stderr]).toEqual([2, expect.stringContaining("Xx")]);
});

test("an import leaves the released folder as it is, and the two give one sum", async () => {
  const path = copyOf("mqtt/fixtures/collection-v1");
  const before = readdirSync(path("in"), { recursive: true });
  const imports = () => dppkit(["series", "import", path("in"), path("a"), "--json"]);
  expect([(await imports()).json().stored, (await imports()).json().duplicates]).toEqual([4, 4]);
  expect(readdirSync(path("in"), { recursive: true })).toEqual(before);
  for (const name of ["in", "a"]) await dppkit(["series", "sum", path(name), "-o", path(`${name}.json`)]);
  expect(readFileSync(path("a.json"), "utf8")).toBe(readFileSync(path("in.json"), "utf8"));
});
