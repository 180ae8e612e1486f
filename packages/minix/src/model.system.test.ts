import { expect, test } from "vitest";
import { checkSequences } from "./model.fixture";

test("in 10,000 random sequences, the tube is on only while someone means it to be", async () => {
  const endings = await checkSequences(10_000);
  console.log(endings);
  // The sequences do reach each way of going off.
  expect(Object.keys(endings).length).toBeGreaterThan(6);
});
