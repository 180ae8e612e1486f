import { createSpectrum } from "@dppkit/spectrum";
import { expect, test } from "vitest";
import {
  CDTE,
  HPGE,
  measure,
  miscalibrated,
  NAI,
  SDD,
  STEEL,
  seeded,
  tubeContinuum,
} from "../../testing/spectra";
import { identify } from "../index";

const sure = ({ found }) =>
  found
    .filter((one) => one.confidence === "sure")
    .map((one) => one.name)
    .sort();
const named = ({ found }, name) => found.find((one) => one.name === name);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const peakNear = ({ peaks }, kev, within = 0.02 * kev) =>
  peaks.find(({ energyKev }) => Math.abs(energyKev - kev) < within);
const sample = (photons, more = {}) =>
  measure(seeded("sample"), SDD, { photons, background: tubeContinuum(10), ...more });
const source = (instrument, photons) =>
  measure(seeded("source"), instrument, { photons, background: (kev) => 3 * Math.exp(-kev / 400) });
const steel = measure(seeded("steel"), SDD, STEEL);

test.each([0.99, 1.01])("steel is named under %f times its calibration, which is put right", (factor) => {
  const result = identify(miscalibrated(steel, factor));
  expect(sure(result)).toEqual(expect.arrayContaining(["Cr", "Fe", "Mo", "Ni"]));
  expect(sure(result).filter((name) => !STEEL.photons[`${name} K`])).toEqual([]);
  expect(result).toMatchObject({ kind: "xrf", detector: "Si", warnings: [] });
  expect(result.calibration.coefficientsKev[1] / (40 / 2048)).toBeCloseTo(1, 2);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test("manganese is found under chromium's Kβ, and the peak has both names", () => {
  const result = identify(sample({ ...STEEL.photons, "Mn K": 3000 }));
  expect(named(result, "Mn").peaksKev[0]).toBeCloseTo(5.92, 1);
  expect(peakNear(result, 5.92).label.split(" + ").sort()).toEqual(["Cr Kβ", "Mn Kα"]);
});

test("chromium's escape peak is not calcium, and its sum peak is not bismuth", () => {
  const result = identify(sample({ "Cr K": 150_000 }, { pileUp: 0.01 }));
  expect(sure(result)).toEqual(["Cr"]);
  expect([named(result, "Ca"), named(result, "Bi")]).toEqual([undefined, undefined]);
  expect(peakNear(result, 3.67).label).toBe("escape of Cr Kα");
  expect(peakNear(result, 10.82).label).toBe("sum of Cr Kα and Cr Kα");
});

test.each([
  ["As K", "As"],
  ["Pb L", "Pb"],
])("the peak at 10.5 keV is told to be %s by the rest of its family", (family, name) => {
  expect(sure(identify(sample({ [family]: 20_000 })))).toEqual([name]);
});

test("manganese X-rays alone may be Fe-55, until the kind is given", () => {
  const spectrum = measure(seeded("Fe-55"), SDD, { photons: { "Fe-55": 20_000 } });
  const result = identify(spectrum);
  expect(result.kind).toBeUndefined();
  expect(sure(result)).toEqual([]);
  expect(named(result, "Mn").rivals).toContain("Fe-55");
  expect(named(result, "Fe-55").rivals).toContain("Mn");
  expect(sure(identify(spectrum, { kind: "xrf" }))).toEqual(["Mn"]);
  expect(identify(spectrum, { kind: "gamma" }).found[0].name).toBe("Fe-55");
});

test("silver's L lines beside its K lines do not make it Cd-109", () => {
  const result = identify(measure(seeded("silver"), SDD, { photons: { "Ag K": 20_000, "Ag L": 3000 } }));
  expect(result.found.slice(0, 2).map(({ name, confidence }) => [name, confidence])).toEqual([
    ["Ag", "possible"],
    ["Cd-109", "possible"],
  ]);
});

test("one source's X-rays above another's are no sign of a tube", () => {
  const result = identify(measure(seeded("two"), SDD, { photons: { "Fe-55": 30_000, "Cd-109": 25_000 } }));
  expect(sure(result)).toEqual([]);
  expect(result.found.map(({ name }) => name)).toEqual(expect.arrayContaining(["Fe-55", "Cd-109"]));
});

test("the air's argon and the anode's rhodium are not the sample's", () => {
  const result = identify(sample({ "Cu K": 50_000, "Ar K": 1500, "Rh K": 2500 }));
  expect(sure(result)).toEqual(["Cu"]);
  expect([named(result, "Ar").origin, named(result, "Rh").origin]).toEqual(["air", "anode"]);
});

test("a scintillator's Compton edge and backscatter are no lines", () => {
  const result = identify(source(NAI, { "Cs-137": 300_000 }));
  expect(result).toMatchObject({ kind: "gamma", detector: "scintillator", unexplained: [] });
  expect(sure(result)).toEqual(["Cs-137"]);
  expect(result.peaks.map(({ artefact }) => artefact)).toEqual(
    expect.arrayContaining(["compton-edge", "backscatter"]),
  );
});

test("CdTe's escape peaks are no lines", () => {
  const result = identify(source(CDTE, { "Am-241": 60_000 }));
  expect(result.detector).toBe("CdTe");
  expect(sure(result)).toEqual(["Am-241"]);
  expect(peakNear(result, 36.4).label).toBe("escape of Am-241 59.5");
});

test("HPGe tells a mixture apart, natural chains included", () => {
  const result = identify(
    miscalibrated(source(HPGE, { "Eu-152": 40_000, "Th-232": 40_000, "Co-60": 15_000 }), 1.01),
  );
  expect(result.detector).toBe("HPGe");
  expect(sure(result)).toEqual(["Co-60", "Eu-152", "Th-232"]);
});

test("a line that nothing has is unexplained, until it is added", () => {
  const spectrum = source(HPGE, { "Co-60": 40_000 });
  for (let at = -9; at <= 9; at++)
    spectrum.counts[6499 + at] += Math.round(90 * Math.exp(-((at / 2.9) ** 2) / 2));
  expect(identify(spectrum).unexplained.map(({ energyKev }) => Math.round(energyKev))).toEqual([2222]);
  const lines = [{ name: "Mine", family: "gamma", lines: [{ energyKev: 2221.9, intensity: 1 }] }];
  expect(peakNear(identify(spectrum, { lines }), 2222).name).toBe("Mine");
});

test("the noise at the threshold and the overflow channel are no lines", () => {
  const spectrum = source({ ...NAI, channels: 256 }, { "K-40": 40_000 });
  spectrum.counts.set([0, 0, 0, 0, 0, 1e6, 1e7, 1.2e7, 1.4e6, 3e4]);
  spectrum.counts[255] = 5000;
  const result = identify(spectrum);
  expect(result.found[0].name).toBe("K-40");
  expect(result.peaks.filter(({ channel, netCounts }) => channel > 10 && netCounts > 40_000)).toEqual([]);
  expect(result.found).toHaveLength(1);
  expect(result.peaks.at(-1).artefact).toBe("overflow");
});

test.each([0.5, 1.03])("a calibration that is %f times the true one is called wrong", (factor) => {
  const result = identify(miscalibrated(steel, factor));
  expect(codes(result)).toEqual(["CALIBRATION_SUSPECT"]);
  expect(sure(result)).toEqual([]);
});

test("chromium that a wrong gain puts on manganese is given away by the small peaks", () => {
  const result = identify(miscalibrated(sample({ "Cr K": 60_000, "Ar K": 900, "Mo K": 900 }), 1.089));
  expect(result.warnings).toMatchObject([{ message: expect.stringMatching(/(8\.[89]|9\.0)% too high/) }]);
  expect(sure(result)).toEqual([]);
});

test("an added family replaces the built-in one in any spelling", () => {
  const lines = [{ name: "fe", family: "K", lines: [{ energyKev: 6.4, intensity: 1, label: "own" }] }];
  expect(peakNear(identify(steel, { lines, kind: "xrf" }), 6.4).label).toBe("Fe own");
});

test("a flat spectrum has no lines, and says so", () => {
  const result = identify({ ...steel, counts: new Uint32Array(2048).fill(100) });
  expect([result.found, codes(result)]).toEqual([[], ["NO_PEAKS"]]);
});

const own = { name: "X", family: "K", lines: [{ energyKev: 1, intensity: 1 }] };

test.each([
  [{ counts: new Uint32Array(512) }, {}, "NO_DATA", "empty"],
  [{ counts: [1, 2, 3] }, {}, "NO_DATA", "only 3 channels"],
  [{ channelTimeS: 1 }, {}, "NO_DATA", "times, not energies"],
  [{ calibration: undefined }, {}, "NO_CALIBRATION", "--source"],
  [{ calibration: { coefficientsKev: [40, -0.01] } }, {}, "NO_CALIBRATION", "does not rise"],
  [{ calibration: { coefficientsKev: [0, 0.000_02] } }, {}, "NO_CALIBRATION", "unit may be wrong"],
  [{}, { lines: [{ ...own, lines: [{ ...own.lines[0], label: 5 }] }] }, "INVALID_ARGUMENT", "label"],
  [{}, { lines: [{ ...own, rarity: "2" }] }, "INVALID_ARGUMENT", "rarity"],
  [{}, { lines: [own, { ...own, name: "x" }] }, "INVALID_ARGUMENT", "earlier one"],
  [{}, { kind: "beta" }, "INVALID_ARGUMENT", "xrf or gamma"],
  [{}, { detector: "NaI" }, "INVALID_ARGUMENT", "scintillator"],
  [{}, { lines: [{ name: "X", family: "K", lines: [{ energyKev: 1 }] }] }, "INVALID_ARGUMENT", "intensity"],
])("bad input %# is refused with its cause", (fields, options, code, words) => {
  expect(() => identify(createSpectrum({ ...steel, ...fields }), options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});
