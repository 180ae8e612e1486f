import { expect, test } from "vitest";
import { checkSequences } from "../testing/model";

test.each([true, false])(
  "in 150 random sequences, the tube is on only while someone means it to be (watchdog: %s)",
  async (watchdog) => {
    expect((await checkSequences(150, watchdog)).endings.command).toBeGreaterThan(25);
  },
);
