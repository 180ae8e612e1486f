import { diffConfig, parseConfig, planConfig } from "@dppkit/config-dsl";
import { readMca } from "@dppkit/spectrum";
import { describe, expect, it } from "vitest";
import { listSamples, readSample } from "../../../../tooling/testing/samples";
import { hostOf, peakOf, sum } from "../../testing/host";

/** The files that need other than a standard build: an HV supply's polarity is soldered or jumpered. */
const HARDWARE = {
  "config/dp5-cdte-headerless-readback.txt": { hvPolarity: "positive" },
  "config/px5-sca-sections.txt": { hvPolarity: "positive" },
  "config/px5-hpge.txt": { hpgeOption: true },
};

describe("real files", () => {
  it.each(listSamples("config"))(
    "%s applies with no error ACK, reads back as planned and counts",
    async (name) => {
      const model = /\/([^-]+)/.exec(name)[1];
      const { set, run, status, clock, truth } = hostOf({ model, hardware: HARDWARE[name] });
      const plan = planConfig(parseConfig(readSample(name)), await status());
      for (const { text } of plan.packets) await set(text);
      expect(diffConfig(plan.predicted, truth.settings, truth.status)).toEqual([]);
      await clock.advance(60_000);
      expect(sum((await run("", 1)).counts)).toBeGreaterThan(500);
      expect([truth.errorAcks, truth.flashWrites]).toEqual([[], 0]);
    },
  );

  it("a real spectrum as the source comes back with its peak in place, as does the built-in steel", async () => {
    const { counts } = readMca(readSample("mca/dp5-2k-steel-notes-roi.mca"));
    const real = peakOf(Uint32Array.from(counts));
    expect(peakOf((await hostOf({ source: counts }).run("", 100)).counts)).toBeCloseTo(real, 1);
    expect(Math.abs(peakOf((await hostOf().run("", 100)).counts) - real)).toBeLessThan(3);
  });
});
