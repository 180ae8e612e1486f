import { expect, test } from "vitest";
import { listSamples, readSample } from "../../../../tooling/testing/samples";
import { bench } from "../../testing/bench";

const FIELDS = [/^HVSE=(-?\d+)/m, /^TECS=(\d+)/m, /^HV Volt: (-?\d+)/m, /^TEC Temp: (\d+)/m];

test("every real cooled detector's readings settle, and its bias can be ramped", async () => {
  const files = listSamples("mca").map((name) => new TextDecoder().decode(readSample(name)));
  const readings = files.map((text) => FIELDS.map((field) => Number(field.exec(text)?.[1])));
  const cooled = readings.filter((values) => values.every(Number.isFinite));
  expect(cooled.length).toBeGreaterThanOrEqual(13);
  for (const [setV, setK, readV, readK] of cooled) {
    const { detector, run, warnings } = await bench({
      configured: false,
      hardware: { hvPolarity: setV > 0 ? "positive" : "negative" },
      quirks: { monitorOffsetV: readV - setV, coolerOffsetK: readK - setK },
    });
    await run(detector.configure({ highVoltageV: setV, coolerTemperatureK: setK }, { rampVPerS: 100 }));
    expect(await run(detector.settle())).toMatchObject({ highVoltageV: readV, detectorTemperatureK: readK });
    expect(warnings.map(({ code }) => code)).toEqual(Math.abs(readK - setK) > 2 ? ["COOLER_OFFSET"] : []);
  }
});
