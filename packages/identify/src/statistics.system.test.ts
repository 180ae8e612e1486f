import { expect, test } from "vitest";
import { CDTE, HPGE, measure, NAI, SDD, seeded, tubeContinuum } from "../testing/spectra";
import { fitSpectrum, identify, prepareFit } from "./index";

/** Every photon goes to its peak, so that the true net counts are known. */
const ideal = (instrument) => ({ ...instrument, deposit: undefined, efficiency: undefined });
const ALLOY = { "Cr K": 4000, "Mn K": 450, "Fe K": 11_000, "Ni K": 1500, "Cu K": 150, "Mo K": 2000 };
const SOURCES = { "Co-60": 6000, "K-40": 1500, "Mn-54": 2000 };

function drawer(instrument, photons, background) {
  const random = seeded("coverage");
  const names = Object.keys(photons).map((key) => key.split(" ")[0]);
  const draw = (times = 1) =>
    measure(random, instrument, {
      photons: Object.fromEntries(Object.entries(photons).map(([key, mean]) => [key, times * mean])),
      background: (kev) => times * background(kev),
    });
  return { names, draw };
}

/** The share of all the intervals that hold the truth. */
function coverage(fits, truths) {
  const hits = fits.flatMap(({ groups }) =>
    groups.flatMap(({ name, family, netCounts, netUncertainty }) => {
      const truth = truths[family === "gamma" ? name : `${name} ${family}`];
      return truth ? [Math.abs(netCounts - truth) < netUncertainty] : [];
    }),
  );
  expect(hits).toHaveLength(fits.length * Object.keys(truths).length);
  return hits.filter(Boolean).length / hits.length;
}

// Mn-54's X-rays, a fifth of its photons, are under the threshold.
const CASES = [
  [
    "an alloy in silicon",
    { ...ideal(SDD), channels: 1024, fullScaleKev: 25 },
    ALLOY,
    tubeContinuum(20),
    ALLOY,
    300,
  ],
  [
    "sources in a scintillator",
    ideal(NAI),
    SOURCES,
    (kev) => 60 * Math.exp(-kev / 700),
    { ...SOURCES, "Mn-54": (2000 * 99.98) / (99.98 + 25.7) },
    500,
  ],
];

test.each(CASES)(
  "one-sigma intervals hold the truth 63 to 73 times in 100, for %s",
  (_, instrument, photons, background, truths, draws) => {
    const { names, draw } = drawer(instrument, photons, background);
    const prepared = prepareFit(draw(200), { names });
    const spectra = Array.from({ length: draws }, () => draw());
    const shares = [(one) => fitSpectrum(one, { names }), prepared.fit].map((fit) =>
      coverage(spectra.map(fit), truths),
    );

    expect(Math.min(...shares)).toBeGreaterThan(0.63);
    expect(Math.max(...shares)).toBeLessThan(0.73);
  },
);

test("1,000 spectra of background alone give nothing sure", () => {
  const random = seeded("background");
  const falling = (scaleKev) => (height) => (kev) => height * Math.exp(-kev / scaleKev);
  const kinds = [
    [SDD, tubeContinuum],
    [SDD, (height) => () => height],
    [CDTE, falling(60)],
    [NAI, falling(300)],
    [{ ...HPGE, channels: 4096 }, falling(300)],
  ];
  const found = Array.from({ length: 1000 }, (_, at) => {
    const [instrument, shape] = kinds[at % kinds.length];
    return identify(measure(random, instrument, { background: shape(10 ** random.between(0, 5)) })).found;
  });

  expect(found.flat().filter(({ confidence }) => confidence === "sure")).toEqual([]);
  expect(found.filter((names) => names.length > 0).length).toBeLessThan(100);
});
