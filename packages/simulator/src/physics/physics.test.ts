import { describe, expect, it } from "vitest";
import { hostOf, peakOf, sum } from "../../testing/host";
import { Random } from "../random";
import { Distribution } from "./distribution";

const deadTime = ({ slowCount, fastCount }) => 1 - slowCount / fastCount;
/** 6.4 keV, on a full scale of 40 keV in 2048 channels. */
const IRON = 327.68;

describe("arrivals", () => {
  it("are Poisson: the variance of equal intervals is their mean", async () => {
    const { counts } = await hostOf({ rateCps: 2000 }).run("MCAS=MCS;MCAC=2048;MCST=0.05;", 110);
    const mean = sum(counts) / counts.length;
    const variance = sum([...counts].map((count) => (count - mean) ** 2)) / counts.length;
    expect(mean).toBeCloseTo(98, -0.5);
    expect(Math.abs(variance / mean - 1)).toBeLessThan(0.12);
  });

  it("repeat with the seed, whatever the faults", async () => {
    const counts = async (options) => (await hostOf(options).run("PRET=1;", 2)).counts;
    expect(await counts({ seed: 5 })).toEqual(await counts({ seed: 5, faults: { swapped: 1 } }));
    expect(await counts({ seed: 5 })).not.toEqual(await counts({ seed: 6 }));
  });

  it("follow the beam from its exact instants, the later plan replacing the earlier", async () => {
    const { device, run } = hostOf({ rateCps: 1000 });
    device.setBeam(0);
    device.setBeam(2, 10_000);
    device.setBeam(0, 20_000);
    device.setBeam(2, 15_000);
    device.setBeam(0, 60_000);
    expect((await run("", 100)).status.fastCount).toBeCloseTo(100_000, -3.4);
  });

  it("are shared out exactly, in proportion", () => {
    const counts = [0, 0, 0, 0];
    new Distribution(4, (bin) => [5, 1, 0, 3][bin]).scatter(4e9, [1, 4], new Random(1, ""), (bin, count) => {
      counts[bin] += count;
    });
    expect([counts[0], counts[2], sum(counts)]).toEqual([0, 0, 4e9]);
    expect(counts[3] / counts[1]).toBeCloseTo(3, 3);
  });
});

describe("dead time", () => {
  it("is near a real X-123's: 2.85% at 3,227 cps and 4 µs", async () => {
    const { status } = await hostOf({ rateCps: 3227 }).run("PRET=600;", 700);
    expect(deadTime(status) / 0.0285).toBeCloseTo(1, 0.7);
  });

  it("follows the peaking time, and halves without pile-up rejection", async () => {
    const { run } = hostOf({ rateCps: 1000 });
    const lost = async (text) => deadTime((await run(`${text}TFLA=0;GAIN=32.5;`, 1000)).status);
    const [at4, at16, plain] = [await lost("TPEA=4;"), await lost("TPEA=16;"), await lost("PURE=OFF;")];
    expect(at16 / at4).toBeCloseTo(4, 0);
    expect(at16 / plain).toBeCloseTo(2, 0.7);
  });

  it("is unknown when the fast threshold is too high, and false when it is in the noise", async () => {
    const { run } = hostOf();
    expect(deadTime((await run("THFA=200;", 1)).status)).toBeLessThan(-1);
    expect(deadTime((await run("THFA=0;", 1)).status)).toBeGreaterThan(0.9);
  });

  it("shows in an MCA8000D's own live time", async () => {
    const { status } = await hostOf({ model: "mca8000d", rateCps: 50_000 }).run("THSL=0.1;PRER=10;", 11);
    expect(status.fastCount).toBeUndefined();
    expect(status.liveTimeS).toBeLessThan(9.5);
    expect(status.slowCount / status.liveTimeS / 50_000).toBeCloseTo(1, 1.7);
  });

  it("includes the lockout after resets, in the accumulation time", async () => {
    const { run } = hostOf();
    expect((await run("RESL=OFF;PRER=10;", 11)).status.accumulationTimeS).toBe(10);
    const { status } = await run("RESL=3000;GPIN=DETRES;", 11);
    expect(status.realTimeS - status.accumulationTimeS).toBeCloseTo(status.generalPurposeCount * 0.003, 0.7);
    expect(status.generalPurposeCount).toBeGreaterThan(100);
  });
});

describe("the spectrum", () => {
  it.each([
    ["", IRON],
    ["GAIN=65;", 2 * IRON],
    ["GAIA=14;GAIF=1.2;", (IRON * 18.25 * 1.2) / 32.5],
    ["MCAC=4096;", 2 * IRON],
    ["SOFF=100.5;", IRON + 100.5],
    ["SOFF=-50;", IRON - 50],
  ])("with %s has its iron line at channel %f", async (text, channel) => {
    expect(peakOf((await hostOf().run(text, 100)).counts)).toBeCloseTo(channel, 0);
  });

  it("shifts when TPEA is sent without the gain after it", async () => {
    const { run } = hostOf();
    expect(Math.abs(peakOf((await run("TPEA=8;", 100)).counts) - IRON)).toBeGreaterThan(10);
    expect(peakOf((await run("GAIN=32.5;", 100)).counts)).toBeCloseTo(IRON, 0);
  });

  it("starts at the slow threshold, and above the LLD (§5.1.76)", async () => {
    const { run } = hostOf();
    expect((await run("THSL=12.5;", 100)).counts.findIndex(Boolean)).toBe(256);
    expect((await run("THSL=1;TLLD=110;", 100)).counts.findIndex(Boolean)).toBe(111);
  });

  it("moves up tenfold on an MCA8000D's 1 V scale", async () => {
    const { run } = hostOf({
      model: "mca8000d",
      source: Array.from({ length: 1024 }, (_, at) => +(at === 50)),
    });
    expect((await run("GAIA=2;", 1)).counts.findIndex(Boolean)).toBe(50);
    expect((await run("GAIA=1;", 1)).counts.findIndex(Boolean)).toBe(500);
  });

  it("takes its shape from plain counts, at the gain that they name", async () => {
    const { run, device } = hostOf({ source: { counts: [0, 3, 0, 1], gain: 65 } });
    const { counts } = await run("", 100);
    expect(sum(counts.subarray(256, 512)) / sum(counts.subarray(768, 1024))).toBeCloseTo(3, 1);
    expect(() => device.setSource([0, 0])).toThrow(/no counts/);
    expect(() => device.setSource([1, Number.NaN])).toThrow(/Channel 1/);
  });

  it("can show the piled-up, RTD-rejected or fast events instead", async () => {
    const { run } = hostOf();
    const normal = (await run("GPIN=PILEUP;PRET=10;", 11)).status;
    expect((await run("MCAS=PUR;", 11)).status.slowCount / normal.generalPurposeCount).toBeCloseTo(1, 1);
    expect((await run("MCAS=FAST;", 11)).status.slowCount / normal.fastCount).toBeCloseTo(1, 1);
    expect((await run("MCAS=RTD;", 11)).status.slowCount).toBe(0);
    expect((await run("RTDE=ON;MCAS=RTD;", 11)).status.slowCount).toBeGreaterThan(1000);
  });

  it.each([
    ["HVSE=OFF;", "noBias"],
    ["PAPS=OFF;", "preampOff"],
    ["AINP=NEG;", "wrongPolarity"],
    ["RESC=Y;", "unconfigured"],
  ])("stays empty after %s", async (text, silence) => {
    const { run, truth } = hostOf();
    await run(text, 2);
    expect(sum((await run("", 2)).counts)).toBe(0);
    expect(truth.silence).toBe(silence);
  });
});
