import { openLink } from "@dppkit/core";
import { describe, expect, it } from "vitest";
import { drivenClock } from "../clock/driven-clock";
import { simulatorPlugin } from "../plugin/plugin";

const DETECTOR = "sim:?rate=1000";

async function bench() {
  const clock = drivenClock();
  const plugin = simulatorPlugin({ clock });
  const detectorLink = await clock.run(openLink(plugin.resolve(DETECTOR, {})));
  const tubeLink = await clock.run(openLink(plugin.resolve("sim:", { kind: "tube" })));
  await clock.run(detectorLink.request({ type: "enableMca" }));
  return {
    clock,
    tube: plugin.tube("sim:minix2"),
    send: (data) => clock.run(tubeLink.request({ type: "configure", data })),
    counts: () => plugin.detector(DETECTOR).truth.status.fastCount,
  };
}

describe("a detector that is paired with a tube", () => {
  it("counts from the on command to the watchdog, though nobody looks at the tube", async () => {
    const { clock, send, counts } = await bench();
    await clock.advance(10_000);
    expect(counts()).toBe(0);
    await send("HVSE=30;CUSE=40;");
    await clock.advance(60_000);
    expect(Math.abs(counts() - 6000)).toBeLessThan(4 * Math.sqrt(6000));
  });

  it("stops counting as the interlock opens", async () => {
    const { clock, send, counts, tube } = await bench();
    await send("HVSE=30;CUSE=20;");
    await clock.advance(1000);
    tube.setInterlock("open");
    const then = counts();
    await clock.advance(10_000);
    expect(then).toBeGreaterThan(850);
    expect(counts()).toBe(then);
  });
});

it.each([
  ["sim:minix2?rate=5", /one of variant.*not "rate"/],
  ["sim:minix2?variant=90kV", /50kV10W, 50kV4W, 70kV10W/],
  ["sim:minix2?interlock=ajar", /closed, open, shorted/],
  ["sim:minix2?offDays=long", /offDays/],
  ["sim:px5", /pulse processor/],
])("refuses %s as a tube's address", (address, message) => {
  expect(() => simulatorPlugin().tube(address)).toThrow(message);
});
