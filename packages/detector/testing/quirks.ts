import { DETECTOR_MODELS } from "@dppkit/protocol";
import { expect } from "vitest";
import { addUp, bench, collect, sum } from "./bench";
import { HPGE, tooFast, voltagesSentTo } from "./bias";

const BUILDS = [...DETECTOR_MODELS.map((model) => ({ model })), HPGE];
const LINKS = [{}, { datagrams: true }, { serial: true }];
const RAMP_V_PER_S = 80;
const PRESETS = [
  ["realTimeS", 1.5, ({ status }) => status.realTimeS],
  ["timeS", 1.2, ({ status }, timer) => status[timer]],
  ["counts", 2500, ({ counts }) => sum(counts)],
] as const;

/** The error that the work ends in, if it does. */
const outcomeOf = (work: Promise<unknown>) =>
  work.then(
    () => undefined,
    (error) => error,
  );

/** Runs a user's whole job against the device that this seed gives, and tells how each part ended. */
export async function workWithQuirks(seed: number): Promise<string[]> {
  const build = BUILDS[seed % BUILDS.length];
  const { detector, device, clock, run, requests } = await bench(
    { ...build, seed, quirks: "random" },
    LINKS[seed % 3],
  );
  const { truth } = device;
  const { quirks } = truth;
  const about = `seed ${seed}: ${JSON.stringify({ ...build, ...quirks })}`;
  const hides = (command: string) =>
    [quirks.refusedReadback, quirks.unreadable, quirks.unknownWord].flat().includes(command);
  const startV = Number(truth.settings.highVoltageV) || 0;
  const hasMonitor = truth.status.highVoltageV !== undefined;
  const sent = voltagesSentTo(device);
  const endings: string[] = [];

  await run(detector.configure({ channels: 256, gain: truth.settings.gain }));
  expect(truth.settings.channels, about).toBe(256);

  if (startV !== 0) {
    const toV = startV + Math.sign(startV) * 70;
    const error = await outcomeOf(
      run(detector.configure({ highVoltageV: toV }, { rampVPerS: RAMP_V_PER_S })),
    );
    const isDead = quirks.inhibited && hasMonitor;
    const whenDead =
      build === HPGE ? "BIAS_INHIBITED" : hides("HVSE") ? "BIAS_NOT_FOLLOWING" : "BIAS_DISAGREES";
    expect(error?.code, about).toBe(isDead ? whenDead : hides("HVSE") ? "BIAS_UNKNOWN" : undefined);
    if (!error) expect(truth.settings.highVoltageV, about).toBe(toV);
    // A supply at 0 V whose setting is unknown is set to off, and ramped from there.
    expect(tooFast({ volts: isDead ? 0 : startV, atS: 0 }, sent, RAMP_V_PER_S), about).toEqual([]);
    endings.push(`ramp ${error?.code ?? "done"}`);
  }

  if (hasMonitor) {
    const error = await outcomeOf(run(detector.settle()));
    const cools = typeof truth.settings.coolerTemperatureK === "number";
    const causes = [
      quirks.inhibited && build === HPGE && "BIAS_INHIBITED",
      quirks.inhibited && !hides("HVSE") && "BIAS_NOT_FOLLOWING",
      quirks.deadCooler && cools && !hides("TECS") && "NOT_COOLING",
    ];
    expect(error?.code, about).toBe(causes.find(Boolean));
    endings.push(`settle ${error?.code ?? "done"}`);
  }

  const before = truth.acceptedCounts;
  const timer = build.model === "mca8000d" ? "realTimeS" : "accumulationTimeS";
  const single = await run(detector.acquire({ timeS: 2 }));
  expect([single.counts, single.status[timer]], about).toEqual([truth.counts, 2]);
  const repeats = [];
  for (const overlap of [false, true]) {
    // The presets take turns, since each ends a run in its own way.
    const [preset, value, reached] =
      PRESETS[(Math.floor(seed / 3) + Number(overlap)) % (truth.silence ? 2 : 3)];
    requests.length = 0;
    const runs = await run(collect(detector.repeat({ [preset]: value, runs: 3, overlap })));
    expect(
      runs.map((spectrum) => reached(spectrum, timer)),
      about,
    ).toEqual([value, value, value]);
    repeats.push(...runs);
    // One copy shows whether the slot works, and each further one is a run that was read while the next counted.
    const parked = requests.filter((type) => type === "bufferSpectrum").length > 1;
    if (!overlap) expect(parked, about).toBe(false);
    endings.push(`repeat to ${preset}${parked ? ", overlapped" : ""}`);
  }
  const counted = truth.silence ? [] : [await run(detector.acquire({ counts: 3000 }))];
  for (const { counts } of counted) expect(sum(counts), about).toBe(3000);
  const frames = await run(collect(detector.series({ timeS: 0.7, count: 3 })));
  expect(sum(frames.map(({ status }) => status.realTimeS)), about).toBeCloseTo(2.1, 1);
  expect(addUp([{ counts: before }, single, ...repeats, ...counted, ...frames]), about).toEqual(
    truth.acceptedCounts,
  );

  if (startV !== 0) {
    const way = Math.floor(seed / BUILDS.length) % 4;
    const from = { volts: truth.biasV, atS: clock.now() / 1000 };
    sent.length = 0;
    if (way >= 2) device.faults.set({ lost: 1 });
    const rampVPerS = way % 2 ? RAMP_V_PER_S : undefined;
    const error = await outcomeOf(run(detector.configure({ highVoltageV: "off" }, { rampVPerS })));
    expect([truth.settings.highVoltageV, error?.kind], about).toEqual(["off", way >= 2 ? "link" : undefined]);
    // With no readback, the monitor gives the start, and its offset cannot be known. With neither there is no ramp.
    const start = {
      ...from,
      volts: from.volts + (hides("HVSE") && from.volts ? (quirks.monitorOffsetV ?? 0) : 0),
    };
    if (way === 1 && (hasMonitor || !(hides("HVSE") || quirks.inhibited)))
      expect(tooFast(start, sent, RAMP_V_PER_S), about).toEqual([]);
    endings.push(`off ${way}`);
  }
  await run(detector.close());
  return endings;
}
