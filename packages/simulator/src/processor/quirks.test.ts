import { expect, test } from "vitest";
import { simulatorPlugin } from "../plugin/plugin";
import { simulateDetector } from "./detector";

test("a device has no quirk unless it is asked for, and a seed always gives the same ones", () => {
  expect(simulateDetector().truth.quirks).toEqual({});
  const chosen = (seed) => simulateDetector({ seed, quirks: "random" }).truth.quirks;
  expect(chosen(5)).toEqual(chosen(5));
  const seen = Array.from({ length: 40 }, (_, seed) => Object.keys(chosen(seed))).flat();
  expect(new Set(seen).size).toBe(12);
});

test("an address names quirks, with or without their values", () => {
  const { truth } = simulatorPlugin().detector(
    "sim:?quirks=longStatus,unreadable:MCAC+HVSE,coolerOffsetK:-4",
  );
  expect(truth.quirks).toEqual({
    longStatus: expect.any(Number),
    unreadable: ["MCAC", "HVSE"],
    coolerOffsetK: -4,
  });
  expect(truth.status.detectorTemperatureK).toBe(221);
});

test.each(["slow", "longStatus:0", "unreadable:mcac", "deviceId:2", "inhibited:3", "stalePreset:PREL", ","])(
  "the quirk %s is refused",
  (quirks) => expect(() => simulatorPlugin().detector(`sim:?quirks=${quirks}`)).toThrow(/must/),
);
