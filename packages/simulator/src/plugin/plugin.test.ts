import { openLink, resolveAddress, sleep } from "@dppkit/core";
import { describe, expect, it, vi } from "vitest";
import { drivenClock } from "../clock/driven-clock";
import { simulatorPlugin } from "./plugin";

async function identify(address, options = {}) {
  const clock = drivenClock();
  const plugin = simulatorPlugin({ clock, ...options });
  const link = await clock.run(openLink(resolveAddress(address, [plugin])));
  return { clock, plugin, link, identity: link.identity };
}

describe("the sim: plugin", () => {
  it.each([
    ["sim:", { model: "dp5", serialNumber: 10_001 }],
    ["sim:?seed=3", { model: "dp5", serialNumber: 10_003 }],
    ["sim:TB-5?serial=77", { model: "tb5", serialNumber: 77 }],
    ["sim:dp5?firmware=6.10.04", { firmware: "6.10.04", fpga: "7.07" }],
    ["sim:dp5?firmware=6.10&fpga=7.10", { firmware: "6.10.00", fpga: "7.10" }],
    ["sim:px5?hpgeOption=true", { highVoltageV: 2500, hardware: { hpgeOption: true } }],
    [
      "sim:?hvPolarity=positive&preampSupplyV=8.5",
      { hardware: { hvPolarity: "positive", preampSupplyV: 8.5 } },
    ],
    ["sim:?configured=false", { configured: false, highVoltageV: 0 }],
  ])("serves %s", async (address, expected) => {
    expect((await identify(address)).identity).toMatchObject(expected);
  });

  it.each([
    ["sim:dp6", /no model "dp6"/],
    ["sim:?rat=5", /one of rate, seed.*not "rat"/],
    ["sim:?constructor=5", /not "constructor"/],
    ["sim:?rate=fast", /rate.*not fast/],
    ["sim:?rate=1,5", /not 1,5/],
    ["sim:?rate=-1", /from 0 to/],
    ["sim:?rate", /has no value/],
    ["sim:?rate=1&rate=2", /twice/],
    ["sim:?speed=0", /speed/],
    ["sim:?hpgeOption=true", /not "hpgeOption"/],
    ["sim:?hvPolarity=up", /negative, positive/],
    ["sim:?firmware=6.16", /no part above 15/],
    ["sim:?source=steel.mca", /steel, fe55.*loadSource/],
  ])("refuses %s", (address, message) => {
    expect(() => simulatorPlugin().resolve(address, {})).toThrow(
      expect.objectContaining({
        kind: "usage",
        code: "INVALID_ADDRESS",
        message: expect.stringMatching(message),
      }),
    );
  });

  it("keeps one device for each address, however it is spelt", () => {
    const plugin = simulatorPlugin();
    expect(plugin.detector("sim:?seed=2&rate=5")).toBe(plugin.detector("sim:dp5?rate=5&seed=2"));
    expect(plugin.detector("sim:")).not.toBe(plugin.detector("sim:?seed=2"));
    expect(plugin.detector("sim:")).not.toBe(simulatorPlugin().detector("sim:"));
  });

  it("loads a source file once, and counts from it", async () => {
    const address = "sim:?rate=1000&source=my%20runs/a+b.mca";
    const loadSource = vi.fn(async () => ({ counts: [0, 0, 1, 0] }));
    const { clock, plugin, link } = await identify(address, { loadSource });
    await clock.run(link.request({ type: "enableMca" }));
    await clock.run(link.close());
    await clock.advance(1000);
    const again = await clock.run(openLink(plugin.resolve(address, {})));
    const counts = await clock.run(again.request({ type: "spectrum" }));
    expect(loadSource.mock.calls).toEqual([["my runs/a+b.mca"]]);
    expect(counts.findIndex(Boolean)).toBeGreaterThanOrEqual(1023);
    expect(counts.findLastIndex(Boolean)).toBeLessThanOrEqual(1536);
    expect(again.identity.slowCount).toBeGreaterThan(850);
  });

  it("runs a faster clock, on which no reply misses its deadline", async () => {
    const { clock, link } = await identify("sim:?speed=100000");
    const work = async () => {
      await link.request({ type: "enableMca" }, { attempts: 1 });
      await sleep(link.clock, 3_600_000);
      return link.request({ type: "status" }, { attempts: 1 });
    };
    const startMs = clock.now();
    expect((await clock.run(work())).realTimeS).toBeCloseTo(3600, 1);
    expect(clock.now() - startMs).toBeCloseTo(36, -1);
    await clock.run(link.close());
    await clock.advance(10);
    expect(clock.pendingTimers).toBe(0);
  });
});
