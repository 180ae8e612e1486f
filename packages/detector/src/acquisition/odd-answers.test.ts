import { describe, expect, test } from "vitest";
import { bench, collect, sum, tampered, warningCodes } from "../../testing/bench";
import { openDetector } from "../index";

describe("a readback that is refused", () => {
  test("costs only the command at fault, and a warning on the spectrum", async () => {
    const { detector, device, run } = await bench({ quirks: { refusedReadback: ["THSL", "SCAL"] } });
    const spectrum = await run(detector.acquire({ timeS: 1 }));
    expect(spectrum.counts).toEqual(device.truth.counts);
    expect(spectrum.warnings).toEqual([
      { code: "ODD_READBACK", message: expect.stringMatching(/refuses.*THSL/) },
    ]);
    expect(spectrum.configuration).toContainEqual({ command: "THFA", value: "8.00" });
  });

  test("does not block a configuration, and readConfig warns", async () => {
    const { detector, device, run, warnings } = await bench({ quirks: { refusedReadback: ["HVSE"] } });
    const result = await run(detector.configure({ highVoltageV: "off", gain: 20 }));
    expect(device.truth.settings).toMatchObject({ highVoltageV: "off", gain: expect.closeTo(20, 1) });
    expect(result.warnings.at(-1).message).toMatch(/refuses.*HVSE/);
    expect(await run(detector.readConfig())).not.toHaveProperty("highVoltageV");
    expect(warnings.at(-1).code).toBe("ODD_READBACK");
    await expect(run(detector.readConfig({ settings: ["highVoltageV"] }))).rejects.toThrow(/refuses.*HVSE/);
  });

  test("is narrowed down when the ACK names no command", async () => {
    const { detector, run } = await tampered({}, (request) =>
      request.type === "readConfig" && request.data.includes("THSL")
        ? { type: "ack", data: { code: "badParameter" } }
        : undefined,
    );
    const healthy = await bench();
    const { slowThresholdPercent, ...others } = await healthy.run(healthy.detector.readConfig());
    expect(slowThresholdPercent).toBeGreaterThan(0);
    expect(await run(detector.readConfig())).toEqual(others);
  });

  test("altogether still leaves an exact measurement", async () => {
    const { detector, device, run } = await tampered({ quirks: { stalePreset: "PRER" } }, ({ type }) =>
      type === "readConfig" ? { type: "ack", data: { code: "pidError" } } : undefined,
    );
    const spectrum = await run(detector.acquire({ timeS: 2 }));
    expect([spectrum.counts, spectrum.status.accumulationTimeS]).toEqual([device.truth.counts, 2]);
  });
});

describe("the number of channels", () => {
  test("comes from the spectrum when MCAC is ??", async () => {
    const { detector, device, run } = await bench({ quirks: { unreadable: ["MCAC"] } });
    const spectrum = await run(detector.acquire({ timeS: 1 }));
    expect(spectrum.counts).toEqual(device.truth.counts);
    expect(spectrum.warnings).toEqual([{ code: "ODD_READBACK", message: expect.stringContaining("MCAC") }]);
    await run(detector.buffers.store(63));
    expect((await run(detector.buffers.read(63))).counts).toEqual(device.truth.counts);
  });

  test("comes from the spectrum when MCAC is wrong", async () => {
    const { detector, device, run } = await tampered({}, (_, reply) =>
      reply.type === "configReadback"
        ? { ...reply, data: reply.data.replace("MCAC=2048", "MCAC=512") }
        : undefined,
    );
    const spectrum = await run(detector.acquire({ timeS: 1 }));
    expect([spectrum.counts, warningCodes(spectrum)]).toEqual([device.truth.counts, ["CHANNELS_DIFFER"]]);
  });

  test("and an MCS sweep needs no readback of its own settings", async () => {
    const { detector, run } = await bench({ quirks: { unreadable: ["MCAC", "MCAS", "MCST"] } });
    expect(await run(detector.mcs({ channelTimeS: 0.01 }))).toMatchObject({ channelTimeS: 0.01 });
  });
});

describe("a stale preset", () => {
  test.each(["PREC", "PRER", "PRET"])("%s that does not read back is turned off", async (stalePreset) => {
    const { detector, run } = await bench({ quirks: { stalePreset } });
    const presets = stalePreset === "PRET" ? { realTimeS: 10 } : { timeS: 10 };
    expect((await run(detector.acquire(presets))).realTimeS).toBeCloseTo(10, 0);
  });

  test.each([false, true])("that hides is an error, not a short run (enable clears: %s)", async (clears) => {
    const quirks = { stalePreset: "PREC", presetClearsEnable: clears };
    const { detector, failure } = await tampered({ quirks }, (_, reply) =>
      reply.type === "configReadback"
        ? { ...reply, data: reply.data.replace("PREC=??", "PREC=OFF") }
        : undefined,
    );
    for (const start of [
      () => detector.acquire({ timeS: 10 }),
      () => collect(detector.series({ timeS: 0.5, count: 1 })),
      () => collect(detector.series({ timeS: 0.5 })),
    ]) {
      const error = await failure(start());
      expect(error).toMatchObject({ code: "RUN_STOPPED", message: expect.stringContaining("PREC") });
      expect(sum(error.spectrum.counts)).toBe(1000);
    }
  });

  test("that the device does not have stops nothing", async () => {
    const { detector, run } = await tampered({ quirks: { unreadable: ["PREC"] } }, ({ type, data }) =>
      type === "configureVolatile" && data.includes("PREC")
        ? { type: "ack", data: { code: "unrecognizedCommand", command: "PREC=OFF;" } }
        : undefined,
    );
    expect((await run(detector.acquire({ timeS: 1 }))).status.accumulationTimeS).toBe(1);
  });
});

describe("the end of a run", () => {
  test("is found when every preset clears the enable bit", async () => {
    const { detector, run } = await bench({ quirks: { presetClearsEnable: true } });
    expect((await run(detector.acquire({ realTimeS: 1.5 }))).status.realTimeS).toBe(1.5);
    expect(sum((await run(detector.acquire({ counts: 5000 }))).counts)).toBe(5000);
  });

  test("is found after 20 days, past the 24 bits of the accumulation time", async () => {
    const { detector, device, clock, run } = await bench({ rateCps: 10 });
    clock.after(2000, () => device.preload({ accumulationTimeS: 1_677_700 }));
    clock.after(60_000, () => device.preload({ accumulationTimeS: 1_727_970 }));
    const fractions = [];
    const onProgress = ({ fraction }) => fractions.push(fraction);
    const spectrum = await run(detector.acquire({ timeS: 1_728_000, onProgress, progressIntervalS: 5 }));
    expect([spectrum.status.accumulationTimeS, warningCodes(spectrum)]).toEqual([
      1_728_000,
      ["WRAP_CORRECTED"],
    ]);
    expect(fractions).toEqual(fractions.toSorted());
  });

  test("comes from the host if the device counts past its preset", async () => {
    const { detector, device, clock, run } = await bench();
    clock.after(500, () => device.preload({ accumulationTimeS: 5.5 }));
    const spectrum = await run(detector.acquire({ timeS: 5 }));
    expect([spectrum.counts, warningCodes(spectrum)]).toEqual([device.truth.counts, ["PRESET_MISSED"]]);
  });
});

test.each([{}, { datagrams: true }, { serial: true }])(
  "a longer status costs a warning (%j)",
  async (link) => {
    const { detector, device, run, warnings } = await bench({ quirks: { longStatus: 16 } }, link);
    expect((await run(detector.acquire({ timeS: 1 }))).counts).toEqual(device.truth.counts);
    expect(warnings).toEqual([{ code: "LONG_STATUS", message: expect.stringContaining("16 bytes") }]);
  },
);

test.each(["dp5", "mca8000d"])("an unconfigured %s warns on every run, in every program", async (model) => {
  const { detector, device, run } = await bench({ model, configured: false });
  const spectra = [
    ...(await run(collect(detector.repeat({ timeS: 1, runs: 2 })))),
    ...(await run(collect(detector.series({ timeS: 1, count: 2 })))),
  ];
  await run(detector.close());
  const next = await run(openDetector(device.transport()));
  spectra.push(await run(next.acquire({ timeS: 1 })));
  expect(spectra.map(warningCodes)).toEqual(new Array(5).fill(["NOT_CONFIGURED"]));
  await run(next.configure(model === "dp5" ? { peakingTimeUs: 4, gain: 20 } : { gain: 10 }));
  expect(warningCodes(await run(next.acquire({ timeS: 1 })))).toEqual([]);
});
