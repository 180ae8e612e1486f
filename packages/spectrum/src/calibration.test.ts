import { expect, test } from "vitest";
import { failure, fullSpectrum } from "../testing/spectra";
import { readCalibration } from "./formats";
import {
  calibrationResiduals,
  channelAt,
  createSpectrum,
  energyKevAt,
  fitCalibration,
  writeCalibration,
  writeMca,
} from "./index";

const points = (...pairs) => pairs.map(([channel, energyKev]) => ({ channel, energyKev }));
const near = (...values) => values.map((value) => expect.closeTo(value, 9));

test("a line is the least-squares one, and its residuals are known less fitted", () => {
  const calibration = fitCalibration(points([0, 1], [100, 4], [200, 5]));
  expect(calibration.coefficientsKev).toEqual(near(4 / 3, 0.02));
  expect(calibrationResiduals(calibration).map((point) => point.residualKev)).toEqual(
    near(-1 / 3, 2 / 3, -1 / 3),
  );
});

test("one point gives a line through zero", () => {
  expect(fitCalibration(points([320, 6.4])).coefficientsKev).toEqual(near(0, 0.02));
});

test("a parabola is found again from points at high channels, and can be inverted", () => {
  const truth = { coefficientsKev: [-3, 0.4, 2e-6] };
  const known = points(
    ...[5000, 6100, 7000, 8191].map((channel) => [channel, -3 + 0.4 * channel + 2e-6 * channel ** 2]),
  );
  expect(fitCalibration(known, { degree: 2 }).coefficientsKev).toEqual(near(...truth.coefficientsKev));
  for (const { channel, energyKev } of known) expect(channelAt(truth, energyKev)).toBeCloseTo(channel, 8);
  expect(channelAt({ coefficientsKev: [0, 1, -0.01] }, 26)).toBeUndefined();
});

test.each([
  [points(), 1, "two points"],
  [points([0, 0]), 1, "not at zero"],
  [points([5, 1], [5, 2]), 1, "different channels"],
  [points([1, 1], [2, 2]), 2, "three points"],
  [points([100, 17], [300, 6]), 1, "must rise"],
  [points([100, 6], [200, 17], [300, 8], [900, 30]), 1, "must rise"],
  [points([1, Number.NaN]), 1, "points[0].energyKev"],
  [points([1, 1]), 3, "1 or 2"],
])("%j at degree %i is refused", (given, degree, cause) => {
  expect(() => fitCalibration(given, { degree })).toThrow(cause);
});

test("a calibration is read from its own file or from a spectrum's, with the channels it was made for", () => {
  const saved = { ...fullSpectrum().calibration, channelCount: 256 };
  expect(readCalibration(writeCalibration(saved))).toEqual(saved);
  expect(readCalibration(writeMca(fullSpectrum()))).toEqual(saved);
  expect(failure(() => readCalibration("<<DATA>>\n1\n<<END>>"))).toMatchObject({ code: "NO_CALIBRATION" });
});

test.each([
  [256, 100, undefined],
  [512, 200.5, "scaled to match"],
  [128, 49.75, "scaled to match"],
  [255, 100, "used as it is"],
])(
  "a calibration for 256 channels puts channel 100's energy, among %i, at %d",
  (length, channel, warning) => {
    const calibration = { coefficientsKev: [1, 0.1, 1e-4], channelCount: 256 };
    const spectrum = createSpectrum({ counts: new Uint32Array(length), calibration });
    expect(energyKevAt(spectrum.calibration, channel)).toBeCloseTo(12, 9);
    expect(spectrum.warnings?.map(({ message }) => message)).toEqual(
      warning && [expect.stringContaining(warning)],
    );
  },
);

test("one point gives an offset of exactly zero", () => {
  expect(fitCalibration([{ channel: 1000, energyKev: 19.53 }]).coefficientsKev[0]).toBe(0);
});
