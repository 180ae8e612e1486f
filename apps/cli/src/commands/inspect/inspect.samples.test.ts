import { expect, test } from "vitest";
import { listSamples, readSample, samplePath } from "../../../../../tooling/testing/samples";
import { dppkit } from "../../../testing/cli";

const expected = JSON.parse(new TextDecoder().decode(readSample("expected.json")));

test.each(listSamples("mca"))("%s is reported as an independent reader found it", async (name) => {
  const { channels, totalCounts, liveTime, realTime } = expected[name];
  const report = (await dppkit(["inspect", samplePath(name), "--json"])).json();
  expect(report).toMatchObject({ channelCount: channels, totalCounts });
  expect([report.liveTimeS ?? null, report.realTimeS ?? null]).toEqual([liveTime ?? null, realTime ?? null]);
  expect((await dppkit(["inspect", samplePath(name)])).stdout).not.toMatch(/NaN|undefined|Infinity/);
});
