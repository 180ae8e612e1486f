import { expect, test } from "vitest";
import { checkSequences } from "../testing/model";

test.each([true, false])(
  "in 10,000 random sequences, the tube is on only while someone means it to be (watchdog: %s)",
  async (watchdog) => {
    const { endings, longest } = await checkSequences(10_000, watchdog);
    console.log({ watchdog, endings, longest });
    // The sequences do reach each way of going off.
    expect(Object.keys(endings).length).toBeGreaterThan(6);
    expect("noCommunication" in endings).toBe(watchdog);
  },
);
