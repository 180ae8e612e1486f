import { expect, test } from "vitest";
import { workWithQuirks } from "../testing/quirks";

test("250 devices with random quirks, among which every refusal occurs", async () => {
  const endings = new Set();
  for (let seed = 0; seed < 250; seed++) for (const ending of await workWithQuirks(seed)) endings.add(ending);
  expect([...endings].filter((ending) => / [A-Z]/.test(ending)).sort()).toEqual([
    "ramp BIAS_DISAGREES",
    "ramp BIAS_INHIBITED",
    "ramp BIAS_NOT_FOLLOWING",
    "ramp BIAS_UNKNOWN",
    "settle BIAS_INHIBITED",
    "settle BIAS_NOT_FOLLOWING",
    "settle NOT_COOLING",
  ]);
});
