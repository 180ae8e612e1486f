import fc from "fast-check";
import { expect, test } from "vitest";
import { alignment, decimated, fitted, horizontalAxis, zoomed } from "./geometry";

test("a peak or a dip of one channel survives any decimation", () => {
  const channel = fc.integer({ min: 0, max: 8190 });
  fc.assert(
    fc.property(channel, fc.integer({ min: 50, max: 20_000 }), (at, pixels) => {
      const values = new Uint32Array(8192).fill(10);
      [values[at], values[at + 1]] = [1000, 0];
      const corners = decimated(values, 0, 8191, (place) => (place * pixels) / 8192);
      const heights = corners.filter((_, index) => index % 2);
      expect([heights.includes(1000), heights.includes(0), heights.length <= 2 * pixels + 2]).toEqual([
        true,
        true,
        true,
      ]);
    }),
  );
});

test("a range stays within the spectrum, and zooming keeps its centre in place", () => {
  expect(fitted({ low: -50, high: 50 }, 1024)).toEqual({ low: 0, high: 100 });
  expect(fitted({ low: 1000, high: 1100 }, 1024)).toEqual({ low: 923, high: 1023 });
  expect(fitted(zoomed({ low: 0, high: 100 }, Infinity, 0), 1024)).toBeUndefined();
  expect(zoomed({ low: 0, high: 100 }, 0.5, 20)).toEqual({ low: 10, high: 60 });
  expect(zoomed({ low: 0, high: 16 }, 0.01, 8)).toEqual({ low: 4, high: 12 });
});

test("overlays line up by energy, or else by their share of the channels", () => {
  const spectrum = (length, gain) => ({
    counts: Array(length),
    calibration: gain && { coefficientsKev: [0, gain] },
  });
  expect(alignment(spectrum(2048, 0.02), spectrum(1024, 0.05))(100)).toBeCloseTo(250);
  expect(alignment(spectrum(2048, 0.02), spectrum(1024))(100)).toBe(200.5);
});

test("the axis marks round energies at their channels", () => {
  const spectrum = { counts: [], calibration: { coefficientsKev: [1, 0.02] } };
  const { title, ticks } = horizontalAxis(spectrum, "kev", { low: 0, high: 1000 }, 4);
  expect([title, ticks[0].label, Math.round(ticks[0].channel)]).toEqual(["Energy (keV)", "5", 200]);
  expect(horizontalAxis(spectrum, "channels", { low: 0, high: 1000 }, 4).title).toBe("Channel");
});
