import { describe, expect, it } from "vitest";
import { hostOf, sum } from "../../testing/host";

/** At 80 MHz, an event every 0.1 ms, by turns in channels 100 to 103 of 2048. */
const RAMP = { minAmplitude: 800, maxAmplitude: 830, increment: 8, periodClocks: 7999 };

describe("the pulsers", () => {
  it("the streaming test replaces the detector, misses the fast channel and ends with RESC", async () => {
    const { ask, run } = hostOf();
    await ask("streamingTest", RAMP);
    const { counts, status } = await run("PRET=1;", 2);
    expect([...counts.subarray(100, 104), sum(counts), status.fastCount]).toEqual([
      2500, 2500, 2500, 2500, 10_000, 0,
    ]);
    expect(sum((await run("RESC=Y;", 1)).counts)).toBe(0);
  });

  it("a count preset stops the ramp at its event", async () => {
    const { ask, run } = hostOf();
    await ask("streamingTest", RAMP);
    const { counts, status } = await run("PREC=1001;PRCL=100;PRCH=102;", 2);
    expect([counts[101], status.realTimeS]).toEqual([1001, 0.4]);
  });

  it("the test pulser makes 2,000 steps a second, the second of a pair a quarter of the first", async () => {
    const { run } = hostOf();
    const { counts, status } = await run("GAIN=10;DACF=250;TPMO=+DBL;PRET=1;", 2);
    const lines = [...counts.entries()].filter(([, count]) => count);
    expect(lines.map(([, count]) => count)).toEqual([1000, 1000]);
    expect(lines[1][0] / lines[0][0]).toBeCloseTo(4, 1);
    expect(status.fastCount).toBe(2000);
    expect(sum((await run("TPMO=-SNG;", 2)).counts)).toBe(0);
  });
});

describe("SCAs", () => {
  it("count between exclusive limits with the MCA stopped, and latch and clear on request", async () => {
    const { ask, set, clock } = hostOf();
    await ask("streamingTest", RAMP);
    await set("TLLD=500;SCAI=2;SCAL=100;SCAH=102;SCAI=16;SCAL=102;SCAH=100;");
    await ask("scaCountersAndClear");
    await clock.advance(999);
    const latched = await ask("scaCounters");
    expect([latched[0], latched[1], latched[15]]).toEqual([10_000, 2500, 0]);
    await ask("clearSpectrum");
    expect(await ask("latchedScaCounters")).toEqual(latched);
    expect((await ask("scaCounters"))[0]).toBe(10_030);
  });

  it("wrap at 32 bits", async () => {
    const { ask, device, clock, truth } = hostOf();
    await ask("streamingTest", RAMP);
    device.preload({ scas: { 1: 2 ** 32 - 5 } });
    await clock.advance(1);
    expect(truth.scaCounts[0]).toBe(5);
  });

  it.each([
    ["tb5", "6.09.09", 2500],
    ["tb5", "6.09.07", 0],
    ["dp5", "6.09.09", 0],
  ])("number 16 on a %s with %s and SCAH=0 reads %i after 2.5 s", async (model, firmware, expected) => {
    const { ask, set, clock } = hostOf({ model, firmware });
    await set("SCAI=16;SCAH=0;");
    await ask("scaCountersAndClear");
    await clock.advance(2499);
    expect((await ask("scaCounters"))[15]).toBe(expected);
  });
});

describe("the general-purpose counter", () => {
  it("counts its input's chosen edge, with the MCA or free", async () => {
    const { device, ask, set, truth } = hostOf();
    const count = () => truth.status.generalPurposeCount;
    device.pulse("aux1", 5);
    expect(count()).toBe(0);
    await set("GPME=OFF;GPMC=OFF;");
    device.pulse("aux1", 5);
    device.pulse("aux2", 100);
    device.setInput("aux1", true);
    expect(count()).toBe(5);
    device.setInput("aux1", false);
    await ask("clearSpectrum");
    expect(count()).toBe(6);
    await ask("clearGeneralPurposeCounter");
    expect(count()).toBe(0);
  });

  it("on a PX5 needs its input routed to the connector", async () => {
    const { device, run } = hostOf({ model: "px5" });
    device.setPulseRate("aux1", 1e6);
    expect((await run("PRER=2;", 3)).status.generalPurposeCount).toBe(0);
    expect((await run("CON1=AUXIN1;", 3)).status.generalPurposeCount).toBeCloseTo(2e6, -0.5);
  });

  it("counts SCA 8's events, or shows the reset period", async () => {
    const { run, device } = hostOf();
    const { counts, status } = await run("GPIN=SCA8;SCAI=8;SCAL=300;SCAH=350;PRET=1;", 2);
    expect(status.generalPurposeCount).toBe(sum(counts.subarray(301, 350)));
    expect((await run("GPIN=RESPER;", 1)).status.generalPurposeCount).toBeLessThan(1000);
    device.setRate(0);
    expect((await run("", 1)).status.generalPurposeCount).toBe(65_535);
  });
});

describe("the gate", () => {
  it.each([
    ["dp5", "GATE=HIGH;", "aux1", true],
    ["dp5x", "GATE=LOW;", "aux1", false],
    ["px5", "CON2=GATEH;", "aux2", true],
    ["tb5", "CON2=GATEL;", "aux2", false],
    ["mca8000d", "GATE=HIGH;", "aux1", false],
  ])(
    "on a %s with %s stops events and accumulation time while %s high is %s",
    async (model, text, line, level) => {
      const { device, run } = hostOf({ model });
      device.setInput(line, level);
      expect((await run(`${text}PRER=1;`, 2)).status).toMatchObject({
        gateActive: true,
        slowCount: 0,
        accumulationTimeS: 0,
        realTimeS: 1,
      });
      device.setInput(line, !level);
      const { status } = await run("", 2);
      expect([status.gateActive, status.slowCount > 8000]).toEqual([false, true]);
    },
  );

  it("an MCA8000D's second input rejects events (§5.1.52)", async () => {
    const { run } = hostOf({ model: "mca8000d" });
    expect((await run("PURE=LOW;", 1)).status.slowCount).toBe(0);
    expect((await run("PURE=HIGH;", 1)).status.slowCount).toBeGreaterThan(8000);
  });
});

describe("the scope", () => {
  it("has data only once armed and triggered, and keeps it until armed again", async () => {
    const { device, outcome, ask, status } = hostOf({ rateCps: 0 });
    expect(await outcome("scope")).toBe("scopeNotReady");
    await ask("armScope");
    expect(await outcome("scope")).toBe("scopeNotReady");
    device.setRate(100_000);
    await ask("status");
    device.setRate(0);
    expect((await status()).scopeReady).toBe(true);
    expect(await ask("scope")).toEqual(await ask("scopeAndRearm"));
    expect(await outcome("scope")).toBe("scopeNotReady");
  });

  it.each([
    ["SCOT=12;", 246, 50],
    ["SCOT=87;", 1782, 50],
    ["SCOT=50;TPEA=1;TFLA=0.2;", 1024, 12.5],
  ])("with %s shows a pulse from sample %i, at %f ns a sample", async (text, trigger, intervalNs) => {
    const { run, ask, truth } = hostOf({ source: [0, 0, 0, 1, 0, 0], rateCps: 100_000 });
    await run(`${text}GAIN=32.5;DACF=0;`, 0).then(() => ask("armScope"));
    const { samples, overflow } = await ask("scope");
    const half = Math.max(...samples) / 2;
    const halfRise = (truth.settings.peakingTimeUs * 1000) / intervalNs / 2;
    expect(samples.findIndex((sample) => sample >= half)).toBeCloseTo(trigger + halfRise, -0.6);
    expect([half > 60, overflow]).toEqual([true, false]);
  });

  it("reports overflow when its gain takes the signal out of range", async () => {
    const { set, ask } = hostOf({ source: [0, 1], rateCps: 100_000 });
    await set("SCOG=4;").then(() => ask("armScope"));
    expect((await ask("scope")).overflow).toBe(true);
  });

  it("triggers on the signal that AUO1 names", async () => {
    const { set, ask, outcome } = hostOf({ rateCps: 100_000 });
    await set("AUO1=MCAEN;").then(() => ask("armScope"));
    expect(await outcome("scope")).toBe("scopeNotReady");
    await ask("enableMca");
    expect(await outcome("scope")).toBe("scope");
  });
});

describe("supplies and searches", () => {
  it("a cold device takes time to reach its voltage and temperature, and only then locks its offset", async () => {
    const { set, ask, status, clock } = hostOf({ configured: false });
    expect(await status()).toMatchObject({ configured: false, highVoltageV: 0, detectorTemperatureK: 295 });
    await set("TPEA=4;GAIN=20;AINP=POS;HVSE=-130;TECS=220;PAPS=ON;INOF=AUTO;");
    await clock.advance(500);
    expect((await status()).highVoltageV).toBeCloseTo(-65, -2);
    await clock.advance(10_000);
    expect(await status()).toMatchObject({
      configured: true,
      highVoltageV: -130,
      inputOffsetSearching: true,
    });
    await clock.advance(60_000);
    expect(await status()).toMatchObject({ detectorTemperatureK: 220, inputOffsetSearching: false });
    expect(await ask("readConfig", "INOF;")).toMatch(/^INOF=\d+;$/);
  });

  it("the offset never locks with the wrong polarity", async () => {
    const { set, ask, status, clock } = hostOf();
    await set("AINP=NEG;").then(() => ask("autosetInputOffset"));
    await clock.advance(600_000);
    expect((await status()).inputOffsetSearching).toBe(true);
  });

  it("the fast threshold locks above the noise, or with a source far too high, and must be written back", async () => {
    const { device, set, ask, status, clock, truth } = hostOf({ rateCps: 0 });
    const search = async () => {
      await ask("autosetFastThreshold");
      expect((await status()).fastThresholdLocked).toBe(false);
      await clock.advance(5000);
      expect((await status()).fastThresholdLocked).toBe(true);
      return truth.settings.fastThreshold;
    };
    await set("THFA=40;");
    expect(await search()).toBeLessThan(12);
    device.setRate(1000);
    expect(await search()).toBeGreaterThan(100);
    await set("PRET=1;");
    expect(truth.settings.fastThreshold).toBe(40);
  });
});

describe("connectors", () => {
  it("I2C reaches the chips that are there", async () => {
    const { device, ask, outcome } = hostOf();
    const transfer = { address: 0x48, write: Uint8Array.of(7), readLength: 3 };
    expect(await outcome("i2cTransfer", transfer)).toBe("i2cError");
    device.setI2cChip(0x48, ([register]) => [register, register + 1]);
    expect(await ask("i2cTransfer", transfer)).toEqual(Uint8Array.of(7, 8, 0xff));
    expect(await outcome("i2cTransfer", { ...transfer, readLength: 0 })).toBe("ok");
    expect(() => device.setI2cChip(0x4c, () => [])).toThrow(/of its own/);
  });

  it("the IO lines hold what was written", async () => {
    const { ask, truth } = hostOf();
    await ask("writeIoLines", 0b0101);
    expect(truth.ioLines).toBe(0b0101);
  });
});
