import { energyKevAt, readMca, rebin } from "@dppkit/spectrum";
import { describe, expect, test } from "vitest";
import { readSample } from "../../../tooling/testing/samples";
import { miscalibrated } from "../testing/spectra";
import { calibrateFromSource, fitSpectrum, identify } from "./index";

const [headings, ...rows] = new TextDecoder()
  .decode(readSample("known/truth.tsv"))
  .trim()
  .split(/\r?\n/)
  .map((row) => row.split("\t"));

/** The truth is model-labelled. */
const KNOWN = rows.map((cells) => {
  const row = Object.fromEntries(headings.map((heading, at) => [heading, cells[at]]));
  const calibration = { coefficientsKev: [Number(row.offset_kev), Number(row.kev_per_channel)] };
  return {
    file: row.file,
    spectrum: { ...readMca(readSample(`known/${row.file}`)), calibration },
    must: row.must_name.split(" "),
    may: row.may_name.split(" "),
    anchors: [...row.evidence.matchAll(/([\d.]+)=([\d.]+)/g)].map(([, channel, kev]) => [
      Number(channel),
      Number(kev),
    ]),
    tolerance: /NaI|scintillator/.test(row.detector) ? 0.03 : 0.01,
  };
});
const known = (file) => KNOWN.find((one) => one.file === file).spectrum;

describe.each(KNOWN)("$file", ({ spectrum, must, may, anchors, tolerance }) => {
  test("is named, also 1% off and with half the channels, and nothing false is sure", () => {
    const halved =
      spectrum.counts.length >= 1024 && spectrum.counts.length % 2 === 0 ? [rebin(spectrum, 2)] : [];
    for (const one of [spectrum, miscalibrated(spectrum, 0.99), miscalibrated(spectrum, 1.01), ...halved]) {
      const { found, warnings } = identify(one);
      expect(found.map(({ name }) => name)).toEqual(expect.arrayContaining(must));
      expect(
        found.filter(({ name, confidence }) => confidence === "sure" && ![...must, ...may].includes(name)),
      ).toEqual([]);
      expect(warnings).toEqual([]);
    }
  });

  test("is calibrated from its names alone", () => {
    const { calibration } = calibrateFromSource({ ...spectrum, calibration: undefined }, must);
    const errors = anchors.map(
      ([channel, kev]) => Math.abs(energyKevAt(calibration, channel) - kev) / Math.max(0.05, tolerance * kev),
    );
    expect(Math.max(...errors)).toBeLessThan(1);
  });
});

test("the steel's net counts agree with PyMca 5.8's", () => {
  const fit = fitSpectrum(readMca(readSample("known/steel-316.mca")), {
    names: ["Cr", "Mn", "Fe", "Ni", "Cu", "Mo"],
  });
  const net = (name) => fit.groups.find((one) => one.name === name && one.family === "K").netCounts;
  for (const [name, counts] of Object.entries({ Cr: 32_320, Fe: 88_183, Ni: 11_876, Mo: 33_146 }))
    expect(Math.abs(net(name) / counts - 1), name).toBeLessThan(0.03);
  expect(net("Mn")).toBeGreaterThan(2800);
  expect(net("Mn")).toBeLessThan(4100);
  expect(Math.abs(net("Cu") / 242 - 1)).toBeLessThan(0.3);
  expect(fit.reducedChiSquare).toBeLessThan(2);
});

test("the lead's overflow channel stays out of its fit", () => {
  expect(fitSpectrum(known("lead.mca")).reducedChiSquare).toBeLessThan(5);
});

test("the scintillator's noise peak is put down to its threshold", () => {
  expect(identify(known("na22-scintillator.mca")).peaks[0].artefact).toBe("threshold");
});

test("barium's K and L lines in silicon are barium before they are Cs-137", () => {
  expect(identify(known("barium-am241-excited.mca")).found[0]).toMatchObject({
    name: "Ba",
    rivals: ["Cs-137"],
  });
});

test.each([
  ["steel-316.mca", "Au"],
  ["steel-316.mca", "Cs-137"],
  ["chromium.mca", "Ba-133"],
  ["lead.mca", "Au"],
  ["fe55-si.mca", "Co-57"],
  ["cs137-nai.mca", "Co-60"],
  ["cs137-nai.mca", "Eu-152"],
  ["na22-scintillator.mca", "Eu-152"],
])("%s is not calibrated as %s", (file, name) => {
  expect(() => calibrateFromSource(known(file), [name])).toThrow(/match/);
});

test.each([
  ["na22-scintillator.mca", "Fe-55"],
  ["cu-ni-zn.mca", "Cu,Zn,Ga"],
])("a sum or an escape peak does not vouch for %s as %s", (file, names) => {
  expect(calibrateFromSource(known(file), names.split(",")).warnings[0].code).toBe("FEW_LINES");
});

test.each([
  ["chromium.mca", 1.08],
  ["gold-anode-beam.mca", 0.975],
  ["fe55-si.mca", 0.92],
])("%s at %f times its gain is not surely its neighbour", (file, factor) => {
  const { found, warnings } = identify(miscalibrated(known(file), factor));
  expect(found.filter(({ confidence }) => confidence === "sure")).toEqual([]);
  expect(warnings).toMatchObject([{ code: "CALIBRATION_SUSPECT" }]);
});
