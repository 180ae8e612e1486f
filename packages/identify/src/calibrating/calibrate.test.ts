import { energyKevAt } from "@dppkit/spectrum";
import { expect, test } from "vitest";
import { CDTE, HPGE, measure, NAI, SDD, STEEL, seeded } from "../../testing/spectra";
import { calibrateFromSource } from "../index";

const uncalibrated = (instrument, recipe) => ({
  counts: measure(seeded("calibrate"), instrument, recipe).counts,
});
const source = (instrument, photons) =>
  uncalibrated(instrument, { photons, background: (kev) => 3 * Math.exp(-kev / 400) });
const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringMatching(words) });

/** The worst error, as a share, at the channels where the instrument puts these energies. */
function worstError({ calibration }, { channels, fullScaleKev, offsetKev, light = (kev) => kev }, energies) {
  const read = (kev) => energyKevAt(calibration, ((light(kev) - offsetKev) * channels) / fullScaleKev);
  return Math.max(...energies.map((kev) => Math.abs(read(kev) / kev - 1)));
}

test.each([
  [512, 25, 0.1],

  [8192, 120, -0.3],
])("steel calibrates %i channels of %i keV", (channels, fullScaleKev, offsetKev) => {
  const instrument = { ...SDD, channels, fullScaleKev, offsetKev };
  const result = calibrateFromSource(uncalibrated(instrument, STEEL), ["Fe", "Cr", "Ni"]);
  expect(worstError(result, instrument, [5.41, 7.47, 17.44])).toBeLessThan(0.003);
  expect(result.warnings).toEqual([]);
  const iron = result.lines.find(({ label }) => label === "Fe Kα");
  expect(iron.energyKev).toBeCloseTo(6.4, 2);
  expect(iron.residualKev).toBeCloseTo(iron.energyKev - energyKevAt(result.calibration, iron.channel), 9);
  expect(result.calibration).toMatchObject({ channelCount: channels });
});

test.each([
  ["Eu-152", HPGE, [122, 1408], 0.001],
  ["Ba-133", SDD, [31, 35], 0.003],
  ["Cd-109", SDD, [22.1, 25], 0.003],
  ["Am-241", CDTE, [13.9, 59.5], 0.005],
  ["Eu-152", NAI, [122, 344, 1408], 0.02],
  ["Co-60", NAI, [1173, 1332], 0.01],
  ["Cs-137", NAI, [662], 0.01],
])("%s calibrates a detector (%#)", (name, instrument, energies, within) => {
  const result = calibrateFromSource(source(instrument, { [name]: 40_000 }), [name]);
  expect(worstError(result, instrument, energies)).toBeLessThan(within);
});

test("a scintillator whose light is not in proportion gets a parabola, unless a line is asked for", () => {
  const instrument = { ...NAI, light: (kev) => kev * (1.04 - kev / 25_000) };
  const spectrum = source(instrument, { "Bi-207": 200_000 });
  const result = calibrateFromSource(spectrum, ["207Bi"]);
  expect(result.calibration.coefficientsKev).toHaveLength(3);
  expect(worstError(result, instrument, [570, 1064, 1770])).toBeLessThan(0.01);
  expect(calibrateFromSource(spectrum, ["Bi-207"], { degree: 1 }).calibration.coefficientsKev).toHaveLength(
    2,
  );
});

test("one line gives a warning, and no parabola", () => {
  const spectrum = source(NAI, { "K-40": 30_000 });
  expect(calibrateFromSource(spectrum, ["K-40"]).warnings).toMatchObject([{ code: "ONE_LINE" }]);
  expect(() => calibrateFromSource(spectrum, ["K-40"], { degree: 2 })).toThrow(
    refusal("NO_MATCH", /three peaks/),
  );
});

test("a scintillator's blend of X-rays is taken at its top, and not at its mean", () => {
  const instrument = { ...NAI, fullScaleKev: 3000 };
  const result = calibrateFromSource(source(instrument, { "Th-232": 100_000 }), ["Th-232"]);
  expect(worstError(result, instrument, [77, 239, 911])).toBeLessThan(0.02);
});

test("one element's X-rays cannot check its name, and say so", () => {
  const { warnings } = calibrateFromSource(uncalibrated(SDD, { photons: { "Pb L": 20_000 } }), ["Pb"]);
  expect(warnings).toMatchObject([{ code: "FEW_LINES", message: expect.stringContaining("Pb alone") }]);
});

test.each([
  ["Cd-109", "Eu-152", { ...SDD, fwhmKev: (kev) => Math.sqrt(0.06 + 0.0024 * kev) }, 5000],
  ["Cs-137", "Am-241", NAI, 100_000],
])("%s is not taken for %s in silence", (name, wrong, instrument, photons) => {
  let codes: string[];
  try {
    codes = calibrateFromSource(source(instrument, { [name]: photons }), [wrong]).warnings.map(
      ({ code }) => code,
    );
  } catch (error) {
    codes = [error.code];
  }
  expect(codes).toContainEqual(expect.stringMatching(/MATCH|LINE/));
});

test.each(["Pb", "Cs-137"])("steel is not taken for %s", (names) => {
  expect(() => calibrateFromSource(uncalibrated(SDD, STEEL), names.split(","))).toThrow(
    refusal(expect.stringMatching(/MATCH/), /Check the source/),
  );
});

test("two like peaks for a source of one line are refused", () => {
  const instrument = { ...HPGE, channels: 4096, fullScaleKev: 1600, deposit: undefined };
  const spectrum = source(instrument, { "Co-60": 8000 });
  const lines = [{ name: "Mine", family: "gamma", lines: [{ energyKev: 1000, intensity: 100 }] }];
  expect(() => calibrateFromSource(spectrum, ["Mine"], { lines })).toThrow(
    refusal(expect.stringMatching(/MATCH/), /Mine/),
  );
});

test.each([
  [["Xx"], "UNKNOWN_NAME", /"Xx"/],
  [["Cs-173"], "UNKNOWN_NAME", /Cs-134 or Cs-137/],
  [[], "INVALID_ARGUMENT", /list of names/],
  [["Fe"], "NO_DATA", /no clear peak/],
])("%j on a flat spectrum is refused with its cause", (names, code, words) => {
  expect(() => calibrateFromSource({ counts: new Uint32Array(512).fill(50) }, names)).toThrow(
    refusal(code, words),
  );
});
