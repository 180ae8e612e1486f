import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { AWKWARD_TEXTS, spectrumSaying } from "../../testing/spectra";
import { createSpectrum, plotSvg } from "../index";

const elements = (svg) => parseXml(svg).root.children.filter((node) => node.name);
const texts = (svg) => elements(svg).filter(({ name }) => name === "text");
const words = (svg) => texts(svg).map((node) => node.text);
const labelled = (svg, label) => texts(svg).find((node) => node.text === label).attributes;
const paths = (svg, kind) => elements(svg).filter(({ attributes }) => attributes.class === kind);

/** A peak of 1000 counts at channel 50, which is 6 keV. */
const line = createSpectrum({
  counts: Array.from({ length: 100 }, (_, channel) =>
    Math.round(1000 * Math.exp(-((channel - 50) ** 2) / 8)),
  ),
  calibration: { coefficientsKev: [1, 0.1] },
  rois: [
    { low: 40, high: 60 },
    { low: 80, high: 500 },
  ],
});

test.each([
  ["linear", "1000"],
  ["log", "10³"],
])("on a %s scale, a peak is drawn at the ticks of its energy and its counts", (scale, tick) => {
  const svg = plotSvg(line, { scale });
  const steps = [...paths(svg, "counts")[0].attributes.d.matchAll(/V([\d.]+)H([\d.]+)/g)].map(([, y, x]) => [
    +y,
    +x,
  ]);
  const top = steps.findIndex(([y]) => y === Math.min(...steps.map(([height]) => height)));
  expect((steps[top - 1][1] + steps[top][1]) / 2).toBeCloseTo(Number(labelled(svg, "6").x), 1);
  // A label's baseline lies a little under its tick.
  expect(Math.abs(steps[top][0] - Number(labelled(svg, tick).y))).toBeLessThan(5);
});

test("ROIs are filled, and named by their energy if they hold a peak", () => {
  expect(paths(plotSvg(line), "roi")).toHaveLength(2);
  expect(words(plotSvg(line))).toEqual(expect.arrayContaining(["6.00 keV", "ROI 2"]));
  expect(paths(plotSvg(line, { range: { low: 0, high: 45 } }), "roi")).toHaveLength(1);
});

test.each([
  [line, "Energy (keV)"],
  [{ ...line, calibration: undefined }, "Channel"],
  [{ ...line, channelTimeS: 0.1 }, "Time (s)"],
])("the axis is named for what it shows (%#)", (spectrum, name) => {
  expect(words(plotSvg(spectrum))).toContain(name);
});

test("a user's text adds no element", () => {
  const names = (text) => elements(plotSvg(spectrumSaying(text))).map(({ name }) => name);
  for (const text of [...AWKWARD_TEXTS, "</text><script/>"]) expect(names(text)).toEqual(names("plain"));
});

test.each([[[0]], [[0, 0, 0]], [[-5, 3.5]], [[-2, -9]], [[2 ** 53 - 1, 0]]])(
  "the counts %j stay on the page",
  (counts) => {
    for (const scale of ["linear", "log"]) {
      const numbers = paths(plotSvg(createSpectrum({ counts }), { scale }), "counts")[0]
        .attributes.d.split(/[MVH ]/)
        .slice(1);
      expect(numbers.filter((number) => !(Number(number) > 50 && Number(number) < 900))).toEqual([]);
    }
  },
);

test("a bad scale or range is refused", () => {
  expect(() => plotSvg(line, { scale: "sqrt" })).toThrow('"linear" or "log"');
  expect(() => plotSvg(line, { range: { low: 0, high: 100 } })).toThrow("last channel, 99");
});
