import { expect, test } from "vitest";
import { listSamples, readSample } from "../../../../../tooling/testing/samples";
import { textOf } from "../../../testing/spectra";
import { total } from "../../counts";
import { readMca, writeMca } from "../../index";

const expected = JSON.parse(textOf(readSample("expected.json")));

test.each(listSamples("mca"))("%s gives what an independent reader found", (name) => {
  const spectrum = readMca(readSample(name));
  const want = expected[name];
  const startTime = want.startTime
    ?.replace(/^(..)\/(..)\/(....) /, "$3-$1-$2T")
    .replace(/^(..)\.(..)\.(....) (..)\.(..)\./, "$3-$2-$1T$4:$5:");
  expect(spectrum.counts).toBeInstanceOf(Uint32Array);
  expect(spectrum.counts.length).toBe(want.channels);
  expect(total(spectrum.counts)).toBe(want.totalCounts);
  expect(spectrum.liveTimeS).toBe(want.liveTime ?? undefined);
  expect(spectrum.realTimeS).toBe(want.realTime ?? undefined);
  expect(spectrum.startTime).toBe(startTime || undefined);
  expect(spectrum.calibration?.points?.length ?? 0).toBe(want.calibrationPoints);
  expect(spectrum.rois?.length ?? 0).toBe(want.rois);
  expect(spectrum.device?.model).toBe(want.deviceType ?? undefined);
  expect(spectrum.device?.serialNumber).toBe(Number(want.statusSerial ?? want.headerSerial) || undefined);
});

test.each(listSamples("mca"))("%s loses nothing when written again, and needs no annotation", (name) => {
  const spectrum = readMca(readSample(name));
  const written = writeMca(spectrum);
  expect(readMca(written)).toStrictEqual(spectrum);
  expect(textOf(written)).not.toContain("dppkit");
});

test.each(["dp5-2k-gbk-tag.mca", "dp5-4k-cdte-co57.mca", "mca8000a-512-roi.mca", "px5-4k-fw606-crlf.mca"])(
  "%s is written as Amptek's program wrote it, but for the header's serial number",
  (name) => {
    const lines = (bytes) =>
      textOf(bytes)
        .split("\n")
        .map((line) => line.trimEnd())
        .filter((line) => !line.startsWith("SERIAL_NUMBER"));
    const original = readSample(`mca/${name}`);
    expect(lines(writeMca(readMca(original)))).toEqual(lines(original));
  },
);

test("a Chinese tag reads when its code page is named", () => {
  const spectrum = readMca(readSample("mca/dp5-2k-gbk-tag.mca"), { encoding: "gbk" });
  expect(spectrum).toMatchObject({ tag: "甲醇煤", status: { boardTemperatureC: 26 } });
});
