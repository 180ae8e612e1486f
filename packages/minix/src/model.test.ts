import { expect, test } from "vitest";
import { checkSequences } from "./model.fixture";

test("in 300 random sequences, the tube is on only while someone means it to be", async () => {
  expect((await checkSequences(300)).command).toBeGreaterThan(50);
});
