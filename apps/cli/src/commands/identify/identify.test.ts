import { readFileSync, writeFileSync } from "node:fs";
import { writeMca } from "@dppkit/spectrum";
import { expect, test } from "vitest";
import {
  measure,
  miscalibrated,
  NAI,
  SDD,
  STEEL,
  seeded,
} from "../../../../../packages/identify/testing/spectra";
import { dppkit, scratchFolder } from "../../../testing/cli";

const steel = measure(seeded("steel"), SDD, STEEL);

function folderWith(spectra) {
  const at = scratchFolder();
  for (const [name, spectrum] of Object.entries(spectra)) writeFileSync(at(name), writeMca(spectrum));
  return at;
}

test("an uncalibrated spectrum is calibrated from its source, and then named and plotted", async () => {
  const at = folderWith({ "a.mca": { ...steel, calibration: undefined } });
  expect((await dppkit(["identify", at("a.mca")])).stderr).toContain("dppkit calibrate --from FILE --source");
  const { stdout } = await dppkit([
    "calibrate",
    "--from",
    at("a.mca"),
    "--source",
    "Fe,Cr,Ni",
    "-o",
    at("c.json"),
  ]);
  expect(stdout).toMatch(/6\.4008 +-?0\.00\d+ +Fe Kα/);
  const named = await dppkit([
    "identify",
    at("a.mca"),
    "--calibration",
    at("c.json"),
    "-o",
    at("a.svg"),
    "--json",
  ]);
  expect(named.json().found[0]).toMatchObject({ name: "Fe", confidence: "sure" });
  expect(readFileSync(at("a.svg"), "utf8")).toContain(">Fe Kα<");
});

test("inspect names a calibrated spectrum's peaks, and a Compton edge as such", async () => {
  const at = folderWith({ "a.mca": measure(seeded("caesium"), NAI, { photons: { "Cs-137": 200_000 } }) });
  const { stdout } = await dppkit(["inspect", at("a.mca")]);
  expect(stdout).toMatch(/\d +Cs-137 661\.7\n/);
  expect(stdout).toContain("Compton edge of Cs-137");
});

test("a fit gives its groups and χ², and a plot with residuals", async () => {
  const at = folderWith({ "a.mca": steel });
  const { groups, reducedChiSquare } = (
    await dppkit(["fit", at("a.mca"), "--elements", "Fe", "-o", at("a.svg"), "--json"])
  ).json();
  expect(groups).toMatchObject([{ name: "Fe", family: "K" }]);
  expect(Math.abs(groups[0].netCounts - 44_000)).toBeLessThan(5 * groups[0].netUncertainty);
  expect(reducedChiSquare).toBeLessThan(1.3);
  expect(readFileSync(at("a.svg"), "utf8")).toMatch(/class="model".*class="residuals"/s);
});

test("several files give one table, with the same rows for each", async () => {
  const copper = measure(seeded("copper"), SDD, { ...STEEL, photons: { "Cu K": 9000 } });
  const at = folderWith({ "a.mca": steel, "b.mca": copper });
  await dppkit(["fit", at("a.mca"), at("b.mca"), "-o", at("t.csv")]);
  const rows = readFileSync(at("t.csv"), "utf8")
    .split("\n")
    .map((row) => row.split(","));
  const [a, b] = ["a.mca", "b.mca"].map((file) =>
    rows.filter(([path]) => path.endsWith(file)).map(([, name]) => name),
  );
  expect(a).toEqual(b);
  expect(a).toEqual(expect.arrayContaining(["Fe", "Cu"]));
});

test("a file of lines adds a name", async () => {
  const at = folderWith({ "a.mca": steel });
  const families = [{ name: "Mine", family: "K", lines: [{ energyKev: 12, intensity: 1 }] }];
  writeFileSync(at("l.json"), JSON.stringify({ format: "dppkit-lines", version: 1, families }));
  expect((await dppkit(["fit", at("a.mca"), "--elements", "Mine", "--lines", at("l.json")])).stdout).toMatch(
    /^Mine K /m,
  );
  expect((await dppkit(["fit", at("a.mca"), "--elements", "Mine"])).stderr).toContain(
    'No lines are known for "Mine"',
  );
});

test("bad files do not cost a table its good ones, and a mistyped name is no file's fault", async () => {
  const at = folderWith({ "raw.mca": { ...steel, calibration: undefined }, "a.mca": steel });
  const files = ["raw.mca", "gone.mca", "a.mca"].map((name) => at(name));
  const result = await dppkit(["fit", ...files, "-o", at("t.csv"), "--json"]);
  expect(result.status).toBe(2);
  expect(result.json().skipped).toMatchObject([{ code: "NO_CALIBRATION" }, { file: at("gone.mca") }]);
  expect(result.stderr).toContain("leaves out 2 of the 3 files");
  expect(readFileSync(at("t.csv"), "utf8")).toContain("a.mca,Fe,K,");
  expect((await dppkit(["fit", ...files, "--elements", "Xx"])).stderr).toMatch(/^dppkit: No lines are known/);
  expect((await dppkit(["fit", ...files.slice(0, 2)])).stderr).toContain("None of the 2 files");
});

test("inspect warns of a wrong calibration, with --json too", async () => {
  const at = folderWith({ "a.mca": miscalibrated(steel, 1.03) });
  expect((await dppkit(["inspect", at("a.mca"), "--json"])).stderr).toContain("calibration looks wrong");
});
