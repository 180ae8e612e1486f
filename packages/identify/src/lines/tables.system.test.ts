import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../tooling/testing/scratch";
import { elementLines, nuclideLines } from "../index";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const python = (...args) => execFileSync("/usr/bin/python3", args, { encoding: "utf8" });
const total = (lines) => lines.reduce((sum, line) => sum + line.intensity, 0);

const XRAYLIB = `
import json, xraylib as x
def known(call, *args):
    try: return call(*args)
    except ValueError: return None
LINES = {"Kα1": x.KL3_LINE, "Kα2": x.KL2_LINE, "Kβ1": x.KM3_LINE, "Lα1": x.L3M5_LINE, "Lβ1": x.L2M4_LINE,
         "Lγ1": x.L2N4_LINE, "Ll": x.L3M1_LINE, "Mα": x.M5N7_LINE, "Mβ": x.M4N6_LINE}
elements = {x.AtomicNumberToSymbol(z): {
    "kev": {label: known(x.LineEnergy, z, line) for label, line in LINES.items()},
    "beta": known(x.RadRate, z, x.KB_LINE)} for z in range(11, 93)}
nuclides = []
for data in map(x.GetRadioNuclideDataByName, x.GetRadioNuclideDataList()):
    k = [(x.LineEnergy(data["Z_xray"], line), share) for line, share in zip(data["XrayLines"], data["XrayIntensities"])
         if x.KP5_LINE <= line <= x.KL1_LINE and share > 0.001]
    nuclides.append({"name": "%s-%d" % (x.AtomicNumberToSymbol(data["Z"]), data["A"]), "k": k,
                     "gammas": list(zip(data["GammaEnergies"], data["GammaIntensities"]))})
print(json.dumps({"elements": elements, "nuclides": nuclides}))`;
const { elements, nuclides } = JSON.parse(python("-c", XRAYLIB));

test("the X-ray tables are what the script makes of XrayDB", () => {
  const folder = dirname(scratchFolder()("table"));
  python(here("../../../../tooling/line-data/generate.py"), folder);
  expect(readdirSync(folder)).toHaveLength(3);
  for (const file of readdirSync(folder))
    expect(readFileSync(here(file), "utf8")).toBe(readFileSync(join(folder, file), "utf8"));
});

test("the main lines of every element from Na to U lie within 25 eV or 0.1% of xraylib's", () => {
  expect([...new Set(elementLines().map(({ name }) => name))]).toEqual(Object.keys(elements));
  const pairs = elementLines().flatMap(({ name, lines }) =>
    lines
      .map(({ label, energyKev }) => ({ name, label, energyKev, theirs: elements[name].kev[label] }))
      .filter(({ theirs }) => theirs),
  );
  expect(pairs.length).toBeGreaterThan(500);
  expect(
    pairs.filter(({ energyKev, theirs }) => Math.abs(energyKev - theirs) > Math.max(0.025, theirs / 1000)),
  ).toEqual([]);
});

test("from calcium up, Kβ's share is within a tenth of xraylib's", () => {
  const shares = elementLines()
    .filter(({ family, lines }) => family === "K" && lines[0].energyKev > 3.6)
    .map(({ name, lines }) => ({
      name,
      ratio: total(lines.filter(({ label }) => label.startsWith("Kβ"))) / total(lines) / elements[name].beta,
    }));
  expect(shares).toHaveLength(73);
  expect(shares.filter(({ ratio }) => !(Math.abs(ratio - 1) < 0.1))).toEqual([]);
});

test.each(nuclides)("$name has xraylib's gamma rays and K X-rays", ({ name, gammas, k }) => {
  const { lines } = nuclideLines().find((one) => one.name === name);
  for (const [kev, share] of gammas.filter(([, share]) => share > 0.005)) {
    const own = lines.find(({ shell, energyKev }) => !shell && Math.abs(energyKev - kev) < 0.03);
    expect(Math.abs(own?.intensity / (100 * share) - 1), `${kev} keV`).toBeLessThan(0.06);
  }
  for (const { energyKev } of lines.filter(({ shell }) => !shell))
    expect(
      gammas.some(([kev]) => Math.abs(energyKev - kev) < 0.03),
      `${energyKev} keV`,
    ).toBe(true);
  const theirs = 100 * k.reduce((sum, [, share]) => sum + share, 0);
  expect(Math.abs(total(lines.filter(({ shell }) => shell === "K")) - theirs)).toBeLessThan(
    0.06 * theirs + 0.1,
  );
});
