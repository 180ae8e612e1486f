import { afterEach, describe, expect, it, vi } from "vitest";
import { bench } from "../testing/bench";
import { openTube } from "./index";

const HOUR_MS = 3_600_000;
const ago = (hours) => new Date(Date.now() - hours * HOUR_MS);

afterEach(() => vi.useRealTimers());

describe("the advice to warm up", () => {
  it.each([
    [23.9, undefined],
    [24.1, "daily"],
    [29.9 * 24, "daily"],
    [30.1 * 24, "monthly"],
    [-5, undefined],
    [-1000, "monthly"],
  ])("after %d hours off is %s", async (hours, due) => {
    expect((await bench({ lastOn: ago(hours) })).tube.warmupDue).toBe(due);
  });

  it("is monthly for a tube that has never been on", async () => {
    const { tube } = await bench({ lastOn: undefined });
    expect([tube.warmupDue, tube.lastOn]).toEqual(["monthly", undefined]);
  });

  it("is monthly, with no fault, for a tube whose records are erased", async () => {
    const { tube, clock, expose, device } = await bench({ erasedRecords: true });
    expect([tube.warmupDue, tube.lastOn]).toEqual(["monthly", undefined]);
    expect(await clock.run(tube.readFaultRecord())).toBeUndefined();
    expect(await expose(() => device.on)).toBe(true);
  });

  it.each([
    ["daily", ago(48), "daily"],
    ["monthly", ago(1000), "monthly"],
    ["monthly", undefined, "monthly"],
  ])("stays %s for the next program until that warm-up has run to its end", async (due, lastOn, kind) => {
    const { tube, device, clock } = await bench({ lastOn });
    const nextProgram = async () => {
      const next = await clock.run(openTube(device.transport()));
      await clock.run(next.close());
      return next.warmupDue;
    };
    const abort = new AbortController();
    clock.after(300, () => abort.abort());
    await expect(clock.run(tube.warmUp({ kind, signal: abort.signal }))).rejects.toThrow();
    expect([device.periods.length, await nextProgram()]).toEqual([1, due]);
    await clock.run(tube.warmUp({ kind: "daily" }));
    expect(await nextProgram()).toBe(due === "monthly" ? due : undefined);
    if (due === "monthly") await clock.run(tube.warmUp(), { withinMs: 2_000_000 });
    expect(await nextProgram()).toBeUndefined();
  });

  it("survives a look at the tube, which writes no timestamp", async () => {
    const { tube, device, clock } = await bench({ lastOn: ago(48) });
    await clock.run(tube.close());
    expect((await clock.run(openTube(device.transport()))).warmupDue).toBe("daily");
  });

  it("goes by the timestamp and the lag that an exposure leaves", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(2025, 2, 4, 5, 6, 7) });
    const { tube, device, clock, expose, wait, requests } = await bench({ lastOn: ago(48) });
    await expose((signal) => wait(40_000, signal));
    await clock.run(tube.close());
    const types = requests.map(({ type }) => type);
    expect(types.filter((type) => /timestamp/i.test(type))).toEqual(["timestampRecord", "writeTimestamp"]);
    expect((await clock.run(openTube(device.transport()))).lastOn).toEqual(new Date(2025, 2, 4, 5, 6, 48));
  });

  it("comes due while the tube is open, is given once, and stands until that warm-up is run", async () => {
    const { tube, expose, warnings, clock } = await bench();
    vi.useFakeTimers({ toFake: ["Date"], now: ago(-31 * 24) });
    await expose(() => undefined);
    await expose(() => undefined);
    expect(warnings).toEqual(["WARMUP_DUE"]);
    await clock.run(tube.warmUp({ kind: "daily" }));
    expect(tube.warmupDue).toBe("monthly");
    await clock.run(tube.warmUp());
    expect(tube.warmupDue).toBeUndefined();
  });
});

describe("a warm-up", () => {
  it("runs its six steps with progress, twice over", async () => {
    const { tube, device, clock } = await bench();
    const seen = [];
    await clock.run(tube.warmUp());
    await clock.run(tube.warmUp({ onProgress: (progress) => seen.push(progress) }));
    expect(seen[0]).toMatchObject({ kind: "daily", step: 1, stepCount: 6, remainingS: 30, totalS: 30 });
    expect(seen.at(-1)).toMatchObject({ step: 6, remainingS: 1, voltageKv: 20, currentUa: 200 });
    expect(device.periods).toHaveLength(12);
    expect(tube.state.phase).toBe("off");
  });

  it("runs Amptek's table for the 70 kV tube, which leaves that tube's working range", async () => {
    const { tube, device, clock } = await bench({ variant: "70kV10W" });
    await clock.run(tube.warmUp());
    const steps = device.periods.map(({ voltageKv, currentUa }) => `${voltageKv}/${currentUa}`);
    expect(steps).toEqual(["10/20", "35/20", "50/100", "50/200", "60/166", "70/143"]);
  });

  it("is cancelled by its signal, and is then still due", async () => {
    const { tube, device, clock } = await bench({ lastOn: ago(48) });
    const abort = new AbortController();
    const warming = tube.warmUp({
      signal: abort.signal,
      onProgress: ({ step }) => step === 2 && abort.abort(),
    });
    await expect(clock.run(warming)).rejects.toMatchObject({ name: "AbortError" });
    expect(device.periods.at(-1)).toMatchObject({ voltageKv: 30, endedBy: "command" });
    expect(tube.warmupDue).toBe("daily");
  });

  it("fails at a fault", async () => {
    const { tube, device, clock } = await bench();
    const warming = tube.warmUp({ onProgress: ({ step }) => step === 3 && device.setSupplyV(8) });
    await expect(clock.run(warming)).rejects.toMatchObject({
      message: expect.stringContaining("the supply voltage is too low"),
      faultRecord: { voltageSettingKv: 40 },
    });
    expect(await clock.run(tube.readFaultRecord())).toMatchObject({ currentSettingUa: 50 });
  });

  it("ends with the tube off if its progress callback throws", async () => {
    const { tube, device, clock } = await bench();
    await expect(clock.run(tube.warmUp({ onProgress: () => JSON.parse("{") }))).rejects.toThrow(SyntaxError);
    expect(device.periods).toMatchObject([{ endedBy: "command" }]);
  });
});
