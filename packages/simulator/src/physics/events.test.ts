import { describe, expect, it } from "vitest";
import { drivenClock } from "../clock/driven-clock";
import { benchOf } from "../processor/bench";
import { specificationOf } from "../processor/options";
import { Processor } from "../processor/processor";

async function count(text, { timeMs = 1000, room = Infinity, ramp = "off", rateCps = 100_000 } = {}) {
  const clock = drivenClock();
  const bench = benchOf(specificationOf({ clock, rateCps }));
  const processor = new Processor(bench);
  bench.supplies.settle(0);
  const events = { accepted: [], piledUp: [], slowRise: [], reset: [] };
  processor.sink = {
    get listening() {
      return events.accepted.length < room;
    },
    event: (atMs, amplitude, fate) => events[fate].push({ atMs, amplitude }),
    elapsed() {},
    risingEdges() {},
  };
  processor.frontEnd.setStreamingTest(ramp, 0);
  expect(processor.configure(`${text}MCAE=ON;`).code).toBe("ok");
  for (let step = 0; step < 7; step++) await clock.advance(timeMs / 7).then(() => processor.catchUp());
  return { ...events, counts: processor.mca.counts(), status: processor.peekStatus() };
}

describe("events one by one", () => {
  it("are the spectrum's own, and never closer than pile-up rejection allows", async () => {
    const { accepted, counts } = await count("TLLD=100;");
    const histogram = new Uint32Array(2048);
    for (const { amplitude } of accepted) histogram[amplitude >> 3]++;
    expect(histogram).toEqual(counts);
    expect(accepted.length).toBeGreaterThan(30_000);
    expect(accepted.slice(1).filter(({ atMs }, at) => atMs - accepted[at].atMs < 0.0042)).toEqual([]);
  });

  it.each(["", "PURE=OFF;", "RTDE=ON;", "RESL=3000;", "GAIN=100;THFA=200;", "MCAS=PUR;"])(
    "with %s come at the rates of the bulk path",
    async (text) => {
      const single = await count(`${text}GPIN=PILEUP;`, { timeMs: 2000 });
      const bulk = await count(`${text}GPIN=PILEUP;`, { timeMs: 2000, room: 0 });
      // The resets are few, and their chance spread passes into every count.
      const spread = text.startsWith("RESL") ? 0.1 : 0.02;
      for (const counter of ["slowCount", "fastCount", "generalPurposeCount"]) {
        expect(Math.abs(single.status[counter] - bulk.status[counter])).toBeLessThanOrEqual(
          spread * bulk.status[counter],
        );
      }
      expect(bulk.accepted).toEqual([]);
    },
  );

  it("stop at a count preset", async () => {
    const { accepted, status } = await count("PREC=5000;");
    expect([accepted.length, status.slowCount, status.presetCountsReached]).toEqual([5000, 5000, true]);
    expect(status.realTimeS).toBe(Math.floor(accepted.at(-1).atMs) / 1000);
  });

  it("give way to bulk when the sink is full, with no event of the ramp lost or doubled", async () => {
    const ramp = { minAmplitude: 80, maxAmplitude: 100, increment: 8, periodClocks: 79 };
    const { accepted, counts } = await count("", { ramp, room: 4, timeMs: 3000.0005 });
    expect(accepted.map(({ atMs, amplitude }) => [Math.round(atMs * 1e6), amplitude])).toEqual([
      [1000, 80],
      [2000, 88],
      [3000, 96],
      [4000, 80],
    ]);
    expect([...counts.subarray(9, 14)]).toEqual([0, 1e6, 1e6, 1e6, 0]);
  });
});
