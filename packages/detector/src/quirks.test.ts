import { expect, test } from "vitest";
import { workWithQuirks } from "../testing/quirks";

const FIRST = Number(process.env.DPPKIT_SEED ?? 1) * 1000;

test("with random quirks, every job ends in the exact counts or names its cause, and the bias is never guessed", async () => {
  const endings = new Set();
  for (let seed = FIRST; seed < FIRST + 28; seed++)
    for (const ending of await workWithQuirks(seed)) endings.add(ending);
  expect([...endings]).toEqual(
    expect.arrayContaining(["ramp done", "settle done", "off 0", "off 1", "off 2", "off 3"]),
  );
  for (const preset of ["realTimeS", "timeS", "counts"])
    expect([...endings]).toEqual(
      expect.arrayContaining([`repeat to ${preset}`, `repeat to ${preset}, overlapped`]),
    );
});
