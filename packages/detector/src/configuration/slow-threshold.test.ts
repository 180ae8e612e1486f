import { expect, test } from "vitest";
import { bench, sum } from "../../testing/bench";

test("the slow threshold is put just above the noise", async () => {
  const source = Array.from({ length: 2048 }, (_, channel) => 1e6 * Math.exp(-((channel / 20) ** 2)));
  const { detector, run } = await bench({ source, rateCps: 2000 });
  const percent = await run(detector.autosetSlowThreshold());
  expect(percent).toBeGreaterThan(2);
  expect(percent).toBeLessThan(4);
  expect(sum((await run(detector.acquire({ timeS: 10 }))).counts)).toBeLessThan(30);
});

test("with a source it is refused, and stays as it was", async () => {
  const { detector, run, failure } = await bench();
  const before = await run(detector.readConfig({ settings: ["slowThresholdPercent"] }));
  expect((await failure(detector.autosetSlowThreshold())).code).toBe("NOT_ONLY_NOISE");
  const after = await run(detector.readConfig({ settings: ["slowThresholdPercent"] }));
  expect(after.slowThresholdPercent).toBeCloseTo(before.slowThresholdPercent, 1);
});
