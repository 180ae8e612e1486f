import { subtractBackground } from "@dppkit/spectrum";
import { expect, test } from "vitest";
import { HPGE, measure, miscalibrated, SDD, STEEL, seeded, tubeContinuum } from "../../testing/spectra";
import { fitSpectrum, prepareFit } from "../index";

const names = ["Cr", "Mn", "Fe", "Ni", "Mo"];
const steel = measure(seeded("steel"), SDD, STEEL);
const group = ({ groups }, name) => groups.find((one) => one.name === name && one.family !== "L");

/** In standard deviations, with an allowance for the photons that went to escape peaks. */
function expectNear({ netCounts, netUncertainty }, truth) {
  expect(Math.abs(netCounts - truth)).toBeLessThan(4 * netUncertainty + 0.005 * truth);
}

test("steel's families are fitted to their drawn counts, from a calibration that is 1% off", () => {
  const fit = fitSpectrum(miscalibrated(steel, 1.01), { names });
  for (const name of names) expectNear(group(fit, name), STEEL.photons[`${name} K`]);
  expect(fit.reducedChiSquare).toBeLessThan(1.25);
  expect(fit.calibration.coefficientsKev[1] / (40 / 2048)).toBeCloseTo(1, 3);
  expect(fit.resolution.fwhmKev / SDD.fwhmKev(6.4)).toBeCloseTo(1, 1);
  const iron = group(fit, "Fe");
  expect(iron.netRateCps).toBe(iron.netCounts / 50);
  // The overlap with Cr Kβ costs precision.
  expect(group(fit, "Mn").netUncertainty).toBeGreaterThan(1.3 * Math.sqrt(1700));
});

test("without names it fits what is identified, and with some it still allows for the rest", () => {
  expect(fitSpectrum(steel).groups.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Cr", "Fe", "Ni", "Mo"]),
  );
  const { groups } = fitSpectrum(steel, { names: ["Mn"] });
  expect(groups).toHaveLength(1);
  expectNear(groups[0], 1700);
});

test("what is absent is near 0, with a limit that grows as the root of the background", () => {
  const [low, high] = [50, 800].map((level) =>
    group(
      fitSpectrum(measure(seeded("blank"), SDD, { photons: { "Fe K": 20_000 }, background: () => level }), {
        names: ["Se"],
      }),
      "Se",
    ),
  );
  expectNear(high, 0);
  expect(high.detectionLimitCounts / low.detectionLimitCounts).toBeCloseTo(4, 0);
  expect(high.detectionLimitCounts / high.netUncertainty).toBeGreaterThan(3);
  expect(high.detectionLimitCounts / high.netUncertainty).toBeLessThan(6);
});

test("sum peaks and an overflow channel do not spoil the fit", () => {
  const spectrum = measure(seeded("pile-up"), SDD, { ...STEEL, pileUp: 0.03 });
  spectrum.counts.fill(0, 1900);
  spectrum.counts[1900] = 3000;
  const fit = fitSpectrum(spectrum, { names });
  expect(fit.reducedChiSquare).toBeLessThan(1.4);
  expect(fit.model[1900]).toBeNaN();
});

test("a subtracted background's noise is in the uncertainty", () => {
  const blank = { background: tubeContinuum(2000) };
  const [gross, empty] = [{ ...blank, photons: { "Fe K": 30_000, "Zr K": 5000 } }, blank].map((recipe, at) =>
    measure(seeded(`subtract ${at}`), SDD, recipe),
  );
  const [before, after] = [gross, subtractBackground(gross, empty)].map((one) =>
    group(fitSpectrum(one, { names: ["Fe", "Zr"] }), "Zr"),
  );
  expectNear(after, 5000);
  expect(after.netUncertainty / before.netUncertainty).toBeGreaterThan(1.1);
});

test("a nuclide's lines are fitted one by one", () => {
  const instrument = { ...HPGE, efficiency: undefined, deposit: undefined };
  const spectrum = measure(seeded("cobalt"), instrument, {
    photons: { "Co-60": 10_000 },
    background: () => 5,
  });
  const cobalt = group(fitSpectrum(spectrum, { names: ["60co"] }), "Co-60");
  expectNear(cobalt, 10_000);
  expect(cobalt.lines.map(({ label }) => label)).toEqual(["1173.2", "1332.5"]);
});

test("a prepared model fits like and unlike spectra, which need no calibration", () => {
  const prepared = prepareFit(steel, { names });
  expect(group(prepared.fit(steel), "Fe").netCounts / group(prepared.reference, "Fe").netCounts).toBeCloseTo(
    1,
    2,
  );
  for (const photons of [STEEL.photons, { "Ni K": 30_000, "Cr K": 300 }, { "Fe K": 200 }]) {
    const fit = prepared.fit({
      counts: measure(seeded("series"), SDD, { photons, background: tubeContinuum(2) }).counts,
    });
    for (const name of names)
      expect(Math.abs(group(fit, name).netCounts - (photons[`${name} K`] ?? 0))).toBeLessThan(
        4 * group(fit, name).netUncertainty + 0.02 * (photons[`${name} K`] ?? 0),
      );
    expect(fit.groups[0].netRateCps).toBeUndefined();
  }
  expect(group(prepared.fit({ counts: new Uint32Array(2048) }), "Fe").netCounts).toBeCloseTo(0, 0);
  expect(() => prepared.fit({ counts: new Uint32Array(1024) })).toThrow("prepared for 2048 channels");
});

test("a prepared model warns when the gain has moved", () => {
  const moved = measure(seeded("moved"), { ...SDD, fullScaleKev: 40.4 }, STEEL);
  expect(prepareFit(steel, { names }).fit(moved).warnings).toMatchObject([{ code: "POOR_FIT" }]);
});

test("names without a line in range, unknown names and a flat spectrum get their cause", () => {
  expect(fitSpectrum(steel, { names: ["Fe", "Co-60"], kind: "xrf" }).warnings).toMatchObject([
    { code: "OUT_OF_RANGE" },
  ]);
  expect(() => fitSpectrum(steel, { names: ["Co-60"] })).toThrow("Co-60: no line lies between");
  expect(() => fitSpectrum(steel, { names: ["Iron"] })).toThrow('No lines are known for "Iron"');
  expect(() => fitSpectrum({ ...steel, counts: new Uint32Array(2048).fill(9) })).toThrow("nothing to fit");
});
