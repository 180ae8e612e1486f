import { readFileSync } from "node:fs";
import { replay } from "@dppkit/core/replay";
import { DETECTOR_MODELS, encodeFrame } from "@dppkit/protocol";
import { drivenClock, simulateDetector, simulateRecorded, simulateTube } from "@dppkit/simulator";
import { expect, test } from "vitest";
import { tampered, warningCodes } from "../../testing/bench";
import { HPGE } from "../../testing/bias";
import { examineDevice, openDetector } from "../index";
import { traceFindings } from "./findings";

/** From an X-123, as published in umn-impish/umn-detector-code. */
const REAL_STATUS = Buffer.from(
  "fd930300881d03000000000031ac0b00098d0400df9304006a77448c0000fefc089b262f220480000000001402c700007f46".padEnd(
    128,
    "0",
  ),
  "hex",
);

const clock = drivenClock();
const examine = (transport, options = {}) => clock.run(examineDevice(transport, options));
const codes = ({ findings }) => warningCodes({ warnings: findings });

const BUILDS = [
  ...DETECTOR_MODELS.map((model) => ({ model })),
  HPGE,
  { firmware: "6.07.05" },
  { configured: false },
  { ethernet: false, hardware: { supplyBoard: false } },
];

test.each(BUILDS)(
  "a device that follows the guide has no finding, and is left as it was: %j",
  async (build) => {
    const device = simulateDetector({ ...build, clock });
    const detector = await clock.run(openDetector(device.transport()));
    await clock.run(detector.start());
    await clock.advance(1000);
    await clock.run(detector.stop());
    await clock.run(detector.close());
    const state = () => {
      const { counts, settings, flashWrites, status } = device.truth;
      return { counts, settings, flashWrites, status };
    };
    const before = state();
    const seen = new Set<string>();
    device.onRequest(({ type }) => seen.add(type));
    expect((await examine(device.transport())).findings).toEqual([]);
    expect(state()).toEqual(before);
    expect(
      [...seen].filter((type) => /configure|clear|enable|disable|^set|write|diagnostics/i.test(type)),
    ).toEqual([]);
  },
);

test("values that dppkit would refuse, round otherwise or withhold are findings, and a simulator keeps them", async () => {
  const cases = [
    [/THSL=[^;]*/, "THSL=80.000", ["VALUE_REFUSED"]],
    [/TPEA=[^;]*/, "TPEA=4.130", ["OTHER_ROUNDING"]],
    [/VOLU=[^;]*/, "VOLU=ON", ["EXTRA_COMMANDS"]],
    [/MCAC=[^;]*/, "MCAC=512", ["CHANNELS_DIFFER"]],
    [/THFA=[^;]*;/, "", ["ODD_READBACK"]],
  ];
  for (const [usual, odd, found] of cases) {
    const { detector, run } = await tampered({}, (_, { type, data }) =>
      type === "configReadback" ? { type, data: data.replace(usual, odd) } : undefined,
    );
    await run(detector.close());
    const report = await run(examineDevice(detector.link.transport));
    expect(codes(report)).toEqual(found);
    // A simulator takes the number of channels from the readback.
    if (odd === "MCAC=512") continue;
    const twin = simulateRecorded(JSON.stringify(report, null, 2), { clock });
    expect((await examine(twin.transport())).findings).toEqual(report.findings);
  }
});

test("a real device's status has bits that are not read, and gives a simulator of that device", async () => {
  const reply = encodeFrame(0x8001, REAL_STATUS);
  const bytes = Buffer.from(reply).toString("hex");
  const trace = `0.000 > status f5fa01010000fe0f\n1.000 < status ${bytes}`;
  const entry = { timeMs: 1, direction: "received", name: "status", bytes: reply } as const;
  expect([...traceFindings([entry], "dp5")]).toEqual([
    { code: "UNREAD_BITS", message: expect.stringMatching(/16 \(0x9\).*43 \(0x10\)/) },
  ]);
  expect(simulateRecorded(trace).truth.status).toMatchObject({
    serialNumber: 35908,
    firmware: "6.10.04",
    highVoltageV: -130,
    detectorTemperatureK: 220.3,
  });
});

test("a tube is read, and stays off", async () => {
  const tube = simulateTube({ clock });
  const seen = new Set();
  tube.onRequest(({ type }) => seen.add(type));
  expect(await examine(tube.transport())).toMatchObject({ status: { model: "minix2" }, findings: [] });
  expect([...seen]).toEqual([
    "status",
    "echo",
    "netfinder",
    "tubeTable",
    "warmupTable",
    "timestampRecord",
    "faultRecord",
  ]);
});

test("an answer that cannot be read is kept, and silence is an error", async () => {
  const transport = (reply?: Uint8Array) => ({
    address: "test:",
    clock,
    open: async ({ onData }) => ({
      closed: new Promise(() => {}),
      close: async () => {},
      write: async () => void (reply && onData(reply)),
    }),
  });
  const report = await examine(transport(encodeFrame(0x8001, new Uint8Array(60))));
  expect(codes(report)).toContain("CORRUPT_REPLY");
  expect(report.transcript[1]).toMatch(/x noise f5fa8001003c/);
  await expect(examine(transport())).rejects.toMatchObject({ code: "NO_ANSWER" });
});

test.each([1, 2, 3, 4, 5, 6, 7])(
  "one file gives back the device, as a replay and as a simulator (%d)",
  async (seed) => {
    const build = BUILDS[seed - 1];
    const datagrams = seed % 2 === 0;
    const quirks = {
      refusedReadback: true,
      unreadable: true,
      unknownWord: true,
      longStatus: true,
      coolerOffsetK: true,
    };
    const original = simulateDetector({
      ...build,
      seed,
      clock,
      quirks: { ...quirks, deviceId: seed > 4, inhibited: seed % 3 === 1 },
    });
    const detector = await clock.run(
      openDetector(original.transport({ datagrams }), { treatAs: build.model }),
    );
    await clock.run(
      detector.configure({ channels: 512, slowThresholdPercent: 3, scas: [{ index: 8, lowChannel: 9 }] }),
    );
    await clock.run(detector.close());
    const report = await examine(original.transport({ datagrams }), { treatAs: build.model });
    expect(report.findings).not.toEqual([]);
    const file = JSON.stringify(report, null, 2);

    const { treatAs, selfTest } = JSON.parse(file);
    const played = replay(file, { datagrams, clock });
    expect(await examine(played, { treatAs, selfTest })).toMatchObject({
      status: report.status,
      findings: report.findings,
    });
    played.verify();

    const twin = await examine(simulateRecorded(file, { clock, treatAs }).transport(), { treatAs });
    expect(twin.findings).toEqual(report.findings);
    const readbacks = ({ transcript }) =>
      transcript.flatMap((line) => /< configReadback (.*)/.exec(line)?.[1] ?? []);
    expect(readbacks(twin)).toEqual(readbacks(report));
  },
);

test("a stored report of version 1 gives a device that can be measured with", async () => {
  const file = readFileSync(new URL("../../fixtures/report-v1.json", import.meta.url));
  const device = simulateRecorded(file, { clock });
  expect(codes(await examine(device.transport()))).toEqual(codes(JSON.parse(String(file))));
  const detector = await clock.run(openDetector(device.transport()));
  expect(detector.identity).toMatchObject({
    model: "px5",
    serialNumber: 2431,
    extraBytes: 8,
    detectorTemperatureK: 250,
  });
  const spectrum = await clock.run(detector.acquire({ timeS: 1 }));
  expect([spectrum.counts, warningCodes(spectrum)]).toEqual([device.truth.counts, ["ODD_READBACK"]]);
  await clock.run(detector.close());
});
