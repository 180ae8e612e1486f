import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { block, hex, REAL_STATUS } from "../testing/real-status";
import {
  CHANNEL_COUNTS,
  DETECTOR_MODELS,
  decodeNetfinderIdentity,
  decodeNetfinderRequest,
  decodeRequest,
  decodeResponse,
  encodeFrame,
  encodeNetfinderIdentity,
  encodeNetfinderRequest,
  encodeRequest,
  encodeResponse,
  isDppError,
  REQUESTS,
} from "./index";
import { RESPONSES } from "./table/responses";

const read = (pid, data, model?) => decodeResponse(encodeFrame(pid, data), model).data;
const status = (parts) => read(0x8001, block(64, parts, REAL_STATUS));
const ascii = (text) => Buffer.from(text, "latin1").toString("hex");
const near = (value, digits = 2) => expect.closeTo(value, digits);

describe("a pulse processor's status", () => {
  test("decodes a real X-123's", () => {
    const decoded = status({});
    expect(decoded).toMatchObject({
      model: "dp5",
      serialNumber: 35908,
      firmware: "6.10.04",
      fpga: "7.07",
      fastCount: 234_493,
      slowCount: 204_168,
      accumulationTimeS: 298.849,
      realTimeS: 299.999,
      highVoltageV: -130,
      detectorTemperatureK: 220.3,
      boardTemperatureC: 38,
      mcaEnabled: true,
      configured: true,
      scopeReady: true,
      gateActive: false,
      rebooted: true,
      clockMhz: 80,
      bootloader: "7.00.01",
      hardware: {
        supplyBoard: true,
        hvPolarity: "negative",
        preampSupplyV: 5,
        boardRevision: "D4",
        boardConfiguration: "G",
      },
      listMode: { sync: "internal", clockNs: 1000, deadTimeCorrection: false },
    });
    expect(decoded).not.toHaveProperty("liveTimeS");
    expect(JSON.parse(JSON.stringify(decoded))).toStrictEqual(decoded);
  });

  test.each([
    [
      "an MCA8000D",
      { 39: "03", 35: "40", 42: "81" },
      {
        liveTimeS: 298.249,
        presetLiveTimeReached: true,
        hardware: { optionPa: true, revisionEOrLater: true },
      },
      ["fastCount", "highVoltageV", "detectorTemperatureK", "fastThresholdLocked", "listMode"],
    ],
    [
      "an HPGe PX5",
      { 39: "01", 38: "e0", 40: "02f7", 42: "51" },
      {
        coolerSupplyV: near(1),
        aux3Input: true,
        hvInhibit: { inhibited: true, activeHigh: true },
        hardware: { hpgeOption: true, hvPolarity: "positive", preampSupplyV: 8.5 },
      },
      ["analogInputV"],
    ],
    [
      "a DP5G",
      { 39: "02", 49: "02" },
      { hardware: { scintillatorBuild: "CLYC" } },
      ["highVoltageV", "inputOffsetSearching"],
    ],
    [
      "a TB-5",
      { 39: "04", 30: "05dc", 42: "01", 49: "ff" },
      { highVoltageV: 750, hardware: { positiveHvBase: true, scintillatorBuild: "20MHz" } },
      [],
    ],
    [
      "a DP5-X",
      { 39: "05", 49: "bb" },
      { hardware: { boardRevision: "C1", highPassUs: 3.2, ethernetAndDac: true, dp5xm: false } },
      ["sequentialBuffer"],
    ],
    [
      "a DP5XM",
      { 39: "05", 42: "01", 49: "a0" },
      { hardware: { boardRevision: "B1", highPassUs: 1.6, dp5xm: true } },
      [],
    ],
    [
      "an early DP5 with no PC5",
      { 38: "00", 49: "ff", 34: "f6" },
      { boardTemperatureC: -10, hardware: { boardRevision: "C" } },
      ["highVoltageV", "hardware.hvPolarity", "hardware.boardConfiguration"],
    ],
    [
      "old firmware",
      { 24: "66", 37: "05" },
      { firmware: "6.06.05" },
      ["gateActive", "sequentialBuffer", "hardware.boardRevision"],
    ],
    [
      "a device with no serial number",
      { 29: "80", 46: "03ff" },
      { sequentialBuffer: { running: true, slot: 511 } },
      ["serialNumber"],
    ],
  ])("reads %s", (_, parts, present, absent) => {
    expect(status(parts)).toMatchObject(present);
    for (const path of absent) expect(status(parts)).not.toHaveProperty(path);
  });

  test("refuses to guess at an unknown model", () => {
    expect(() => status({ 39: "06" })).toThrow(/model id 6/);
  });
});

describe("diagnostics", () => {
  const STORED = { 0: "6a77ffffff", 167: "ff92 00dc f800 00000258 0555 fa fd 0a ff", 187: "01", 231: "0408" };

  test("of a DP5", () => {
    const monitors = {
      5: "016c",
      9: "0346 0347 0347 01f8 033d 0334 02c7 0348",
      25: "012c 0bbb 02f7",
      31: "61afa900 0555 c0 0b",
      188: "02 80 02 46",
    };
    expect(read(0x8205, block(256, { ...STORED, ...monitors }), "dp5")).toEqual({
      model: "dp5",
      firmware: "6.10.04",
      fpga: "7.07",
      flashWriteTimeMs: 100,
      dp5: {
        rawBoardTemperatureC: near(31.91),
        inputV: near(5),
        plus3v3V: near(3.3),
        plus2v5V: near(2.5),
        plus1v2V: near(1.2),
        plus5v5V: near(5.5),
        minus5v5V: near(-5.506),
        analogInputV: near(1.694),
        referenceInputV: near(2),
        pc5: {
          serialNumber: 11_120_481,
          highVoltageV: near(109.85),
          detectorTemperatureK: near(220),
          coolerSupplyV: near(1),
          diodeCalibrationV: 1,
          hvPolarity: "positive",
          preampSupplyV: 8.5,
          supply9vOn: true,
          preampOn: false,
          highVoltageOn: true,
          coolerOn: true,
        },
      },
      stored: {
        highVoltageV: -110,
        coolerTemperatureK: 220,
        inputOffsetMv: "default",
        presetTimeS: 60,
        diodeCalibrationV: 1,
        poleZeroCorrection: near(0.994, 3),
        temperatureOffsetC: -3,
        adcCalibration: { gain: near(1.01), offsetCounts: -1 },
        highPassUs: 3.225,
        baudRate: 19_200,
        hvCalibration: { gain: 0.875, offsetV: near(0.732) },
        ecoByte: 0x46,
      },
    });
  });

  test("of a PC5 from before November 2012, which monitors the preamplifier", () => {
    const { pc5 } = read(0x8205, block(256, { 29: "08e4", 31: "b1c8b800" }), "dp5").dp5;
    expect([pc5.serialNumber, pc5.plusPreampV, pc5.coolerSupplyV]).toEqual([12_110_001, near(5), undefined]);
  });

  test("of a PX5", () => {
    const monitors = {
      5: "0ab1 0aab 0aac 0666 0aa5 0aad 0aae 0858 02f7 012c 0bbb 0126",
      194: "01 00 00 0a 07",
    };
    expect(read(0x8205, block(256, { ...STORED, ...monitors }), "px5")).toMatchObject({
      px5: {
        plus9V: near(9),
        plus3v3V: near(3.3),
        plus2v5V: near(2.5),
        plus1v2V: near(1.2),
        plus5V: 5,
        minus5V: near(-5),
        plusPreampV: near(8.5),
        minusPreampV: near(-8.5),
        coolerSupplyV: near(1),
        highVoltageV: near(109.85),
        detectorTemperatureK: near(220),
        rawBoardTemperatureC: near(29.756),
      },
      stored: { baudRate: 57_600, shortPoleZeroCorrection: near(1.01), ecoByte: 7 },
    });
  });

  test("of a DP5-X with a memory fault", () => {
    expect(read(0x8205, block(256, { 2: "012345", 25: "0100 0200", 35: "0557" }), "dp5x")).toMatchObject({
      memoryErrorAddress: 0x012345,
      dp5x: {
        detectorTemperatureCounts: 256,
        highVoltageCounts: 512,
        temperatureCorrectionCounts: 2,
        hvPolarity: "negative",
      },
    });
  });
});

describe("the tube", () => {
  const STATUS = "d2040000 69 8b 6009 9001 9101 600e 600e b0 1e a9 87 2c01 10270000 0c80 3200";
  const TABLE = {
    0: ascii("MX-50"),
    20: ascii("A17"),
    32: "0a 32 05 00c8 28",
    44: "0c80 3200 fa 0051 0324 b0 d0 02",
    62: ascii("Ag anode"),
  };
  const LAST_USE = "00 0c1f12173b01 00000e10 00002710";

  test("status", () => {
    expect(read(0x8002, block(64, { 0: STATUS }))).toEqual({
      model: "minix2",
      serialNumber: 1234,
      firmware: "6.09.11",
      rebooted: true,
      voltageKv: 30,
      currentUa: 20,
      interlockCurrentMa: near(4.99),
      tubeSupplyV: near(12),
      controllerSupplyV: near(12),
      hvEnabled: true,
      tubePowered: true,
      accessoryOn: true,
      condition: "ok",
      temperatureC: 30,
      speakerEnabled: false,
      faultOverride: false,
      limitOverride: true,
      i2cControl: false,
      previousFault: "disconnected",
      warmup: { kind: "monthly", step: 2, stepRemainingS: 300 },
      runtimeS: 10_000,
      voltageScaleKvPerV: 12.5,
      currentScaleUaPerV: 50,
    });
  });

  test("table, read and written", () => {
    const table = read(0x820d, block(94, TABLE));
    expect(table).toEqual({
      partNumber: "MX-50",
      serialNumber: "A17",
      description: "Ag anode",
      minVoltageKv: 10,
      maxVoltageKv: 50,
      minCurrentUa: 5,
      maxCurrentUa: 200,
      maxPowerW: 10,
      voltageScaleKvPerV: 12.5,
      currentScaleUaPerV: 50,
      interlockVoltageV: 5,
      minInterlockCurrentMa: near(1.008),
      maxInterlockCurrentMa: near(10),
      minSupplyV: 11,
      maxSupplyV: 13,
      accessoryMode: "flash",
    });
    expect(encodeRequest({ type: "writeTubeTable", data: table })).toEqual(
      encodeFrame(0xf030, block(94, TABLE)),
    );
  });

  test("fault record", () => {
    const data = block(232, { 1: LAST_USE, 18: STATUS, 176: "1914012c", 226: "1e80 1400" });
    data.set(block(94, TABLE), 82);
    const record = read(0x8210, data);
    expect(record).toMatchObject({
      timestampRecord: {
        timestamp: { year: 2018, month: 12, day: 31, hour: 23 },
        lagS: 3600,
        runtimeS: 10_000,
      },
      status: { voltageKv: 30 },
      tubeTable: { description: "Ag anode" },
      voltageSettingKv: 30.5,
      currentSettingUa: 20,
    });
    expect(record.warmupTable.daily[0]).toEqual({ voltageKv: 25, currentUa: 20, timeS: 300 });
  });
});

test("a spectrum is three bytes a channel, low byte first, and then the status", () => {
  const data = block(832, { 0: "010203 ffffff 000080 040000", 765: "0a0b0c" });
  data.set(REAL_STATUS, 768);
  const { counts, status } = read(0x8102, data);
  expect([...counts.subarray(0, 5), counts[255], status.slowCount]).toEqual([
    0x030201, 0xffffff, 0x800000, 4, 0, 0x0c0b0a, 204_168,
  ]);
});

test("8192 channels with status have the PID and length of Table 2", () => {
  const packet = encodeResponse({
    type: "spectrumWithStatus",
    data: { counts: new Uint32Array(8192), status: status({}) },
  });
  expect([packet.length, packet.subarray(2, 6)]).toEqual([24_648, hex("810c6040")]);
});

test.each([
  [
    "Ethernet settings of 25 bytes",
    0x8204,
    "00 c0000207 ffffff00 c0000201 00000000 2711 001c2a0000ff",
    {
      dhcp: false,
      ipAddress: "192.0.2.7",
      netmask: "255.255.255.0",
      gateway: "192.0.2.1",
      port: 10001,
      macAddress: "00:1c:2a:00:00:ff",
    },
  ],
  [
    "Ethernet settings of 23 bytes",
    0x8204,
    "ff c0000207 ffffff00 c0000201 00000000 2711 001c2a00",
    { dhcp: true, ipAddress: "192.0.2.7", netmask: "255.255.255.0", gateway: "192.0.2.1", port: 10001 },
  ],
  [
    "a calibration of 9 bytes",
    0x820c,
    "01 03e8 0333 2328 1ccc",
    {
      format: 1,
      scale1V: [
        { amplitudeMv: 100, channel: 819 },
        { amplitudeMv: 900, channel: 7372 },
      ],
    },
  ],
  [
    "a calibration of 17 bytes",
    0x820c,
    "01 0000 0000 0000 0000 03e8 0333 2328 1ccc",
    expect.objectContaining({
      scale10V: [
        { amplitudeMv: 1000, channel: 819 },
        { amplitudeMv: 9000, channel: 7372 },
      ],
    }),
  ],
  ["list-mode data", 0x820a, "0102", { records: hex("0102"), fifoFull: false }],
  ["list-mode data from a full FIFO", 0x820b, "0102", { records: hex("0102"), fifoFull: true }],
  [
    "a scope trace that overflowed",
    0x8203,
    "07".repeat(2048),
    { samples: new Uint8Array(2048).fill(7), overflow: true },
  ],
  ["SCA counters", 0x8301, `${"00".repeat(60)}010000ff`, new Uint32Array(16).with(15, 0xff000001)],
  ["an echo", 0x8f7f, "09", hex("09")],
  ["an echo under the request's PID", 0xf17f, "09", hex("09")],
  ["a refused command", 0xff05, ascii("HVSE=9;"), { code: "badParameter", command: "HVSE=9;" }],
  [
    "an upload's address",
    0xff0f,
    "123400",
    { code: "okUploadAddress", upload: { address: 0x1234, recordType: 0 } },
  ],
])("reads %s", (_, pid, text, value) => {
  expect(read(pid, hex(text))).toEqual(value);
});

describe("Netfinder", () => {
  const HEAD = "01 02 abcd 0102 03 04 0000 00 01 05 06 001c2a0000ff c0000207 ffffff00 c0000201";

  test.each([
    ["\x96", "TB-5", "tb5"],
    ["-", "DP5-X", "dp5x"],
    ["\xe2\x80\x93", "DP5G", "dp5g"],
  ])("reads a name with the dash %j", (dash, name, model) => {
    const identity = decodeNetfinderIdentity(
      hex(HEAD + ascii(`Amptek ${name} ${dash} S/N 1168\0Lab 3\0Time Powered\0Time on Network\0`)),
    );
    expect(identity).toEqual({
      model,
      serialNumber: 1168,
      description: "Lab 3",
      portState: "noSharing",
      sequenceId: 0xabcd,
      poweredTimeS: 258 * 86_400 + 3 * 3600 + 245,
      networkTimeS: 66,
      macAddress: "00:1c:2a:00:00:ff",
      ipAddress: "192.0.2.7",
      netmask: "255.255.255.0",
      gateway: "192.0.2.1",
    });
    expect(decodeNetfinderIdentity(encodeNetfinderIdentity(identity))).toEqual(identity);
  });

  test("gives no model for another maker's device, and nothing for other datagrams", () => {
    expect(decodeNetfinderIdentity(hex(HEAD + ascii("Web server\0")))).not.toHaveProperty("model");
    expect(decodeNetfinderIdentity(hex("0000abcdf4fa"))).toBeUndefined();
  });

  test("takes only the six-byte requests", () => {
    expect(encodeNetfinderRequest({ type: "identify", sequenceId: 0xabcd })).toEqual(hex("0000abcdf4fa"));
    expect(decodeNetfinderRequest(hex("0400abcdf4fa"))).toEqual({ type: "share", sequenceId: 0xabcd });
    expect(decodeNetfinderRequest(hex("0000abcd"))).toBeUndefined();
  });
});

describe("round trips", () => {
  const lengthsOf = (codec) => Array.from({ length: 2049 }, (_, length) => length).filter(codec.fits);
  const dataFor = (codec) =>
    fc
      .constantFrom(...lengthsOf(codec))
      .chain((length) => fc.uint8Array({ minLength: length, maxLength: length }));

  test("any counts come back unchanged", () => {
    const spectra = fc
      .constantFrom(...CHANNEL_COUNTS)
      .chain((length) => fc.uint32Array({ minLength: length, maxLength: length, max: 0xffffff }));
    fc.assert(
      fc.property(
        spectra,
        (data) =>
          void expect(decodeResponse(encodeResponse({ type: "spectrum", data })).data.join()).toBe(
            data.join(),
          ),
      ),
      { numRuns: 20 },
    );
  });

  test.each(Object.keys(RESPONSES).filter((type) => !/^(spectrum|netfinder)/.test(type)))(
    "any %s that can be written reads back the same",
    (type) => {
      let written = 0;
      const packets = fc
        .constantFrom(...RESPONSES[type])
        .chain((variant) => dataFor(variant).map((data) => [variant.pid, data]));
      fc.assert(
        fc.property(packets, fc.nat(5), ([pid, data], id) => {
          if (type === "status") data[39] = id;
          const response = decodeResponse(encodeFrame(pid, data), DETECTOR_MODELS[id]);
          let packet: Uint8Array;
          try {
            packet = encodeResponse(response);
          } catch (error) {
            // Random bytes can spell what no device sends, such as text with no end.
            return void expect(isDppError(error, "INVALID_ARGUMENT")).toBe(true);
          }
          written++;
          expect(decodeResponse(packet, DETECTOR_MODELS[id])).toEqual(response);
        }),
      );
      expect(written).toBeGreaterThan(0);
    },
  );

  test("any data in any request is either refused or reads back the same", () => {
    const packets = fc
      .constantFrom(...Object.values(REQUESTS))
      .chain((entry) => dataFor(entry.data).map((data) => encodeFrame(entry.pid, data)));
    fc.assert(
      fc.property(packets, (packet) => {
        const request = decodeRequest(packet);
        if (request.type !== "invalid") expect(decodeRequest(encodeRequest(request))).toEqual(request);
      }),
      { numRuns: 1000 },
    );
  });
});
