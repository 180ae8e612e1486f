import { describe, expect, it } from "vitest";
import { hostOf, sum } from "../../testing/host";

describe("sequential buffers", () => {
  it("hold what software puts in them, and an ordinary read overwrites slot 0", async () => {
    const { run, ask, truth } = hostOf();
    const { counts } = await run("PRET=1;", 2);
    await ask("bufferSpectrum", 0);
    await ask("bufferSpectrumAndClear", 63);
    expect(sum(truth.counts)).toBe(0);
    expect((await ask("readBuffer", 0)).counts).toEqual(counts);
    await ask("spectrum");
    expect(sum((await ask("readBuffer", 0)).counts)).toBe(0);
    expect(await ask("readBuffer", 63)).toMatchObject({ counts, status: { accumulationTimeS: 1 } });
    expect((await ask("readBuffer", 5)).status.firmware).toBe("0.00.00");
  });

  it.each([
    [256, 511],
    [1024, 127],
    [8192, 15],
  ])("with %i channels go up to slot %i (§4.1.3)", async (channels, last) => {
    const { set, outcome } = hostOf();
    await set(`MCAC=${channels};`);
    expect(await outcome("bufferSpectrum", last)).toBe("ok");
    if (last < 511) expect(await outcome("readBuffer", last + 1)).toBe("badParameter");
  });

  it("fill on rising edges of AUX2 until full, refusing spectrum requests meanwhile", async () => {
    const { device, set, ask, outcome, status, clock, truth } = hostOf();
    await set("MCAC=8192;GPIN=AUX2;GPMC=OFF;GPME=OFF;");
    await ask("restartSequentialBuffering");
    await ask("enableMca");
    device.setPulseRate("aux2", 10);
    await clock.advance(550);
    expect((await status()).sequentialBuffer).toEqual({ running: true, slot: 5 });
    expect(await outcome("spectrumWithStatus")).toBe("busy");
    await clock.advance(5000);
    await ask("disableMca");
    expect((await status()).sequentialBuffer).toEqual({ running: false, slot: 16 });
    let total = sum(truth.counts);
    for (let slot = 0; slot < 16; slot++) {
      const buffer = await ask("readBuffer", slot);
      expect(buffer.status).toMatchObject({ sequentialBuffer: { slot }, generalPurposeCount: slot });
      expect(buffer.status.realTimeS).toBeCloseTo(0.1, 2);
      total += sum(buffer.counts);
    }
    expect(total).toBe(truth.acceptedTotal);
  });

  it("miss a trigger that comes during the copy, and any after a cancel", async () => {
    const { device, ask, clock, truth } = hostOf();
    await ask("restartSequentialBuffering");
    device.pulse("aux2");
    await clock.advance(0.5);
    device.pulse("aux2");
    await ask("cancelSequentialBuffering");
    device.pulse("aux2");
    expect(truth.status.sequentialBuffer).toEqual({ running: false, slot: 1 });
  });

  it("follow the time preset on a TB-5 with the jumper (§6.3.2)", async () => {
    const { set, ask, clock, truth } = hostOf({ model: "tb5", presetJumper: true });
    await set("MCAC=8192;PRET=0.5;AU34=2;");
    await ask("restartSequentialBuffering");
    await ask("enableMca");
    await clock.advance(60_000);
    expect(truth.status.sequentialBuffer).toEqual({ running: false, slot: 16 });
    expect((await ask("readBuffer", 15)).status.accumulationTimeS).toBe(0.5);
  });
});
