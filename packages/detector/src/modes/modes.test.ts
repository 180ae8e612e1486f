import { describe, expect, test } from "vitest";
import { addUp, bench, sum } from "../../testing/bench";
import { writeFactoryCalibration } from "../factory";

describe("the scope", () => {
  test("shows a pulse that peaks one peaking time after the trigger", async () => {
    const { detector, run } = await bench({}, { datagrams: true });
    await run(detector.configure({ scopeTriggerPercent: 50 }));
    const { samples, triggerSample, sampleIntervalNs, overflow } = await run(detector.scope());
    expect([samples.length, triggerSample, overflow]).toEqual([2048, 1024, false]);
    expect(((samples.indexOf(Math.max(...samples)) - 1024) * sampleIntervalNs) / 1000).toBeCloseTo(4, 0);
  });

  test("reports an overflow, and a trigger that never comes", async () => {
    const { detector, device, run, failure } = await bench();
    await run(detector.configure({ scopeGain: 16 }));
    expect((await run(detector.scope())).overflow).toBe(true);
    device.setRate(0);
    expect((await failure(detector.scope())).message).toMatch(/has not triggered/);
  });
});

describe("counters", () => {
  test("the 16th SCA counts its window of the spectrum, and reading can clear it", async () => {
    const { detector, run } = await bench();
    await run(detector.configure({ scas: [{ index: 16, lowChannel: 300, highChannel: 350 }] }));
    await run(detector.readScas({ clear: true }));
    const { counts } = await run(detector.acquire({ timeS: 100 }));
    const scas = await run(detector.readScas({ clear: true }));
    expect(scas[15] / sum(counts.subarray(301, 350))).toBeCloseTo(1, 2);
    expect(await run(detector.readScas({ latch: false }))).toEqual(scas);
    expect((await run(detector.readScas()))[15]).toBeLessThan(100);
  });

  test("counting over a time is right across a wrap", async () => {
    const { detector, device, run } = await bench();
    device.preload({ scas: { 1: 2 ** 32 - 1000 } });
    const { scas, timeS } = await run(detector.countScas({ timeS: 2 }));
    expect(scas).toHaveLength(16);
    expect(scas[0].count).toBe(scas[1].count);
    expect(scas[0].count / timeS / 9100).toBeCloseTo(1, 1);
  });

  test("the general-purpose counter counts an input, and clears", async () => {
    const { detector, device, run } = await bench();
    await run(detector.configure({ counterSource: "auxIn1", counterRunsWithMca: false }));
    device.pulse("aux1", 42);
    expect((await run(detector.status())).generalPurposeCount).toBe(42);
    await run(detector.clearCounter());
    expect((await run(detector.status())).generalPurposeCount).toBe(0);
  });
});

describe("buffers", () => {
  test("slots that are stored with a clear add up to everything", async () => {
    const { detector, device, clock, run } = await bench({ firmware: "6.10.04" });
    await run(detector.start());
    for (const slot of [1, 2, 3]) {
      await clock.advance(500);
      if (slot === 3) await run(detector.stop());
      await run(detector.buffers.store(slot, { clear: true }));
    }
    const spectra = await run(Promise.all([1, 2, 3].map((slot) => detector.buffers.read(slot))));
    expect(addUp(spectra)).toEqual(device.truth.acceptedCounts);
  });

  test.each([
    [8192, undefined, 16],
    [256, undefined, 512],
    [1024, 5, 5],
  ])("a hardware trigger fills slots of %i channels", async (channels, count, expected) => {
    const { detector, device, run } = await bench();
    await run(detector.configure({ channels }));
    device.setPulseRate("aux2", 10);
    const spectra = await run(detector.buffers.capture({ count }));
    expect(spectra).toHaveLength(expected);
    for (const { counts } of spectra.slice(1)) expect(sum(counts) / 900).toBeCloseTo(1, 0);
    expect(device.truth.status).toMatchObject({ mcaEnabled: false, sequentialBuffer: { running: false } });
  });

  test("a slot past the last, and a trigger that never comes, are named", async () => {
    const { detector, failure } = await bench();
    expect((await failure(detector.buffers.read(64))).message).toMatch(/from 0 to 63/);
    expect((await failure(detector.buffers.capture({ timeoutS: 2 }))).message).toMatch(
      /0 of 64 slots.*AUX_IN2/,
    );
  });
});

describe("what the device stores", () => {
  test("misc data is written once though its ACK is lost, and names the device in discovery", async () => {
    const { detector, device, run, failure } = await bench();
    device.faults.next("lost", "writeMiscData");
    for (const _ of [1, 2]) await run(detector.writeMiscData("Line 3"));
    expect(device.truth.flashWrites).toBe(1);
    expect(await run(detector.readMiscData())).toHaveLength(512);
    expect((await run(detector.network.identify())).description).toBe("Line 3");
    expect((await failure(detector.writeMiscData(new Uint8Array(513)))).code).toBe("INVALID_ARGUMENT");
  });

  test("Ethernet settings change in part", async () => {
    const { detector, run } = await bench();
    const before = await run(detector.network.read());
    const changes = { dhcp: false, ipAddress: "192.0.2.7" };
    expect(await run(detector.network.write(changes))).toEqual({ ...before, ...changes });
  });

  test.each([
    { ipAddress: "192.0.2.255" },
    { ipAddress: "192.0.2" },
    { ipAddress: "127.0.0.1" },
    { netmask: "255.0.255.0" },
  ])("%j would put the device out of reach, and is refused", async (changes) => {
    const { detector, device, failure } = await bench();
    expect([(await failure(detector.network.write(changes))).kind, device.truth.flashWrites]).toEqual([
      "usage",
      0,
    ]);
  });

  test("the baud rate and factory calibration show in the diagnostics", async () => {
    const { detector, run } = await bench();
    await run(detector.setBaudRate(19_200));
    await run(
      writeFactoryCalibration(
        detector,
        { temperatureOffsetC: -3, highPassUs: 6.425 },
        { overwriteFactoryCalibration: true },
      ),
    );
    expect((await run(detector.diagnostics())).stored).toMatchObject({
      baudRate: 19_200,
      temperatureOffsetC: -3,
      highPassUs: 6.425,
    });
  });

  test("factory calibration needs the opt-in, and one bad value stops them all", async () => {
    const { detector, failure, requests } = await bench();
    expect((await failure(writeFactoryCalibration(detector, { temperatureOffsetC: 1 }, {}))).code).toBe(
      "OPT_IN_REQUIRED",
    );
    const mixed = { temperatureOffsetC: 1, zeroOffset1V: 3 };
    expect(
      (await failure(writeFactoryCalibration(detector, mixed, { overwriteFactoryCalibration: true }))).code,
    ).toBe("UNSUPPORTED");
    expect(requests).toEqual([]);
  });

  test("an MCA8000D gives its Option PA calibration", async () => {
    const { detector, run } = await bench({ model: "mca8000d" });
    const { scale1V, scale10V } = await run(detector.readOptionPaCalibration());
    expect(scale10V[1].amplitudeMv).toBeGreaterThan(scale1V[1].amplitudeMv);
  });
});

describe("connectors and test signals", () => {
  test("I2C reaches a chip, reports a missing one and refuses the device's own", async () => {
    const { detector, device, run, failure } = await bench();
    device.setI2cChip(0x21, (written) => [written[0] + 1, 7]);
    expect(await run(detector.i2c({ address: 0x21, write: [4], readLength: 2 }))).toEqual(
      Uint8Array.of(5, 7),
    );
    expect((await failure(detector.i2c({ address: 0x22, write: [4] }))).code).toBe("REFUSED");
    expect((await failure(detector.i2c({ address: 0x21, write: [256] }))).code).toBe("INVALID_ARGUMENT");
    expect((await failure(detector.i2c({ address: 0x4c, write: [0] }))).message).toMatch(/own chips/);
  });

  test("the IO lines take four bits", async () => {
    const { detector, device, run, failure } = await bench();
    await run(detector.writeIoLines(0b1010));
    expect([(await failure(detector.writeIoLines(16))).kind, device.truth.ioLines]).toEqual([
      "usage",
      0b1010,
    ]);
  });

  test("the streaming test fills just its ramp", async () => {
    const { detector, run } = await bench();
    await run(
      detector.streamingTest({ minAmplitude: 800, maxAmplitude: 2400, increment: 800, periodClocks: 7999 }),
    );
    const { counts } = await run(detector.acquire({ counts: 3000 }));
    expect([...counts.keys()].filter((channel) => counts[channel] > 0)).toEqual([100, 200, 300]);
  });

  test("the test pulser makes a line with no source", async () => {
    const { detector, run } = await bench({ rateCps: 0 });
    await run(detector.configure({ testPulser: "positiveSingle", dacOffsetMv: 200, gain: 1 }));
    const { counts } = await run(detector.acquire({ timeS: 1 }));
    expect(sum(counts)).toBeGreaterThan(0);
    expect(counts.filter(Boolean).length).toBeLessThan(50);
  });

  test("sharing and locking show in what the device tells discovery", async () => {
    const { detector, run } = await bench({}, { datagrams: true });
    const states = [];
    for (const mode of ["shared", "locked", "exclusive"]) {
      await run(detector.network.setSharing(mode));
      states.push((await run(detector.network.identify())).portState);
    }
    expect(states).toEqual(["sharingAllowed", "locked", "noSharing"]);
  });
});

test.each([
  [{ model: "dp5g" }, (detector) => detector.autosetInputOffset(), /DP5, PX5/],
  [{ model: "mca8000d" }, (detector) => detector.autosetFastThreshold(), /does not have/],
  [{ model: "mca8000d" }, (detector) => detector.settle(), /needs a DP5 with a PC5/],
  [{ model: "dp5x" }, (detector) => detector.buffers.capture(), /DP5-X does not have/],
  [{ firmware: "6.07.05" }, (detector) => detector.buffers.store(1), /6\.08\.00 or later/],
  [{}, (detector) => detector.readOptionPaCalibration(), /MCA8000D/],
])("a call that %j lacks fails unsent, and names what it needs", async (options, call, needs) => {
  const { detector, failure, requests } = await bench(options);
  expect(await failure(call(detector))).toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringMatching(needs),
  });
  expect(requests).toEqual([]);
});

test("the SCAs and the scope work on when their settings do not read back", async () => {
  const { detector, run, warnings } = await bench({ quirks: { refusedReadback: ["SCAL", "TPEA"] } });
  await run(detector.configure({ scas: [{ index: 2, lowChannel: 1, highChannel: 2000 }] }));
  const { scas } = await run(detector.countScas({ timeS: 1 }));
  expect([scas.length, scas[1].count > 5000, scas[1].lowChannel]).toEqual([16, true, undefined]);
  expect(await run(detector.scope())).not.toHaveProperty("sampleIntervalNs");
  expect(warnings.map(({ code }) => code)).toEqual(["ODD_READBACK", "ODD_READBACK"]);
});
