import { expect, test } from "vitest";
import { Random } from "./random";

test.each([0.05, 3, 11.9, 12, 200, 1e9])("Poisson numbers of mean %d have that mean and variance", (mean) => {
  const random = new Random(1, "test");
  const draws = 40_000;
  const errors = Array.from({ length: draws }, () => random.poisson(mean) - mean);
  expect(Math.abs(errors.reduce((sum, error) => sum + error) / Math.sqrt(mean * draws))).toBeLessThan(4);
  expect(errors.reduce((sum, error) => sum + error ** 2, 0) / draws / mean).toBeCloseTo(1, 1);
});

test("a seed repeats, and its streams differ", () => {
  expect(new Random(7, "a").next()).toBe(new Random(7, "a").next());
  expect(new Random(7, "a").next()).not.toBe(new Random(7, "b").next());
  expect(new Random(7, "a").next()).not.toBe(new Random(8, "a").next());
});
