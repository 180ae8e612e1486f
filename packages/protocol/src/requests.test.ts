import { describe, expect, test } from "vitest";
import { hex } from "../testing/real-status";
import {
  ACKS,
  decodeRequest,
  decodeResponse,
  encodeFrame,
  encodeRequest,
  encodeResponse,
  REQUESTS,
  whyUnsupported,
} from "./index";
import { RESPONSES } from "./table/responses";

// PID1, PID2 and the checksum, as the guide prints them in §4.1 and §4.3.
const PRINTED_REQUESTS = Object.entries({
  status: "0101 fe0f",
  spectrum: "0201 fe0e",
  spectrumAndClear: "0202 fe0d",
  spectrumWithStatus: "0203 fe0c",
  spectrumWithStatusAndClear: "0204 fe0b",
  scope: "0301 fe0d",
  scopeAndRearm: "0303 fe0b",
  miscData: "0302 fe0c",
  ethernetSettings: "0304 fe0a",
  diagnostics: "0305 fe09",
  netfinder: "0307 fe07",
  listModeData: "0309 fe05",
  optionPaCalibration: "030a fe04",
  tubeTable: "030b fe03",
  warmupTable: "030c fe02",
  timestampRecord: "030d fe01",
  faultRecord: "030e fe00",
  latchedScaCounters: "0401 fe0c",
  scaCounters: "0402 fe0b",
  scaCountersAndClear: "0403 fe0a",
  clearSpectrum: "f001 fd20",
  enableMca: "f002 fd1f",
  disableMca: "f003 fd1e",
  armScope: "f004 fd1d",
  autosetInputOffset: "f005 fd1c",
  autosetFastThreshold: "f006 fd1b",
  clearGeneralPurposeCounter: "f010 fd11",
  clearListModeTimer: "f016 fd0b",
  restartSequentialBuffering: "f01e fd03",
  cancelSequentialBuffering: "f01f fd02",
  keepAliveShared: "f020 fd01",
  keepAliveExclusive: "f021 fd00",
  keepAliveLocked: "f022 fcff",
  streamingTest: "f17e fca2",
});
const PRINTED_ACKS = Object.entries({
  ok: "ff00 fd12",
  okSharingRequested: "ff0c fd06",
  syncError: "ff01 fd11",
  pidError: "ff02 fd10",
  lengthError: "ff03 fd0f",
  checksumError: "ff04 fd0e",
  badHexRecord: "ff06 fd0c",
  fpgaError: "ff08 fd0a",
  noEthernet: "ff09 fd09",
  scopeNotReady: "ff0a fd08",
  i2cError: "ff0e fd04",
  fpgaUnsupported: "ff10 fd02",
  noCalibration: "ff11 fd01",
});
const printed = (text) => hex(`f5fa ${text.replace(" ", "0000")}`);

const steps = (voltageKv) => Array.from({ length: 6 }, () => ({ voltageKv, currentUa: 20, timeS: 300 }));

// The PID, the length and the data, worked out from each request's section.
const OTHER_REQUESTS = [
  ["bufferSpectrum", 511, "0205 0002 01ff"],
  ["bufferSpectrumAndClear", 1, "0206 0002 0001"],
  ["readBuffer", 256, "0207 0002 0100"],
  ["i2cTransfer", { address: 0x48, readLength: 2, write: hex("aa") }, "0308 0004 480201aa"],
  ["configure", "TPEA=10;", "2002 0008 545045413d31303b"],
  ["readConfig", "TPEA;", "2003 0005 545045413b"],
  ["configureVolatile", "A", "2004 0001 41"],
  ["eraseFpgaImage", undefined, "3001 0002 1234"],
  ["uploadFpgaRecord", hex("3a"), "3002 0001 3a"],
  ["reinitializeFpga", undefined, "3003 0000"],
  ["eraseFirmwareImage", undefined, "3005 0002 1234"],
  ["uploadFirmwareRecord", hex("3a"), "3007 0001 3a"],
  ["switchFirmwareImage", 0xbeef, "3009 0004 a5f1beef"],
  ["uploadFpgaRecordWithAddress", hex("3a"), "300b 0001 3a"],
  ["readIoLines", undefined, "f007 0000"],
  ["writeIoLines", 0b1010, "f008 0001 0a"],
  ["writeMiscData", new Uint8Array(512), `f009 0200 ${"00".repeat(512)}`],
  ["setDiodeCalibration", 1, "f00a 0002 5505"],
  ["setPoleZeroCorrection", (768 + 250) / 1024, "f00b 0001 fa"],
  ["setTemperatureOffset", -3, "f00c 0001 fd"],
  ["setAdcCalibration", { gain: 1034 / 1024, offsetCounts: -1 }, "f00e 0002 0aff"],
  [
    "setEthernetSettings",
    { dhcp: true, ipAddress: "192.0.2.7", netmask: "255.255.254.0", gateway: "192.0.2.1", port: 10001 },
    "f011 0013 ff c0000207 fffffe00 c0000201 00000000 2711",
  ],
  ["setHighPass", 6.425, "f012 0001 02"],
  ["setBaudRate", 57_600, "f013 0001 01"],
  ["setHvCalibration", { gain: 0.875, offsetV: 0.732 }, "f014 0002 8002"],
  ["setShortPoleZeroCorrection", 1, "f015 0001 00"],
  ["setZeroOffset1V", -2, "f019 0002 fffe"],
  ["setZeroOffset10V", 258, "f01a 0002 0102"],
  [
    "writeTimestamp",
    { year: 2018, month: 12, day: 31, hour: 23, minute: 59, second: 1 },
    "f031 0006 0c1f12173b01",
  ],
  [
    "writeWarmupTable",
    { daily: steps(25), monthly: steps(16) },
    `f032 0030 ${"1914012c".repeat(6)}${"1014012c".repeat(6)}`,
  ],
  ["startWarmup", "monthly", "f033 0001 01"],
  ["ackTest", "checksumError", "f104 0000"],
  [
    "streamingTest",
    { minAmplitude: 1, maxAmplitude: 16_383, increment: 2, periodClocks: 8 },
    "f17e 0008 00013fff00020008",
  ],
  ["echo", hex("f5fa"), "f17f 0002 f5fa"],
];

test("the tables hold the guide's 68 requests and one of Amptek's SDK, 31 responses and 18 ACKs, each with its own PID", () => {
  const { ack, ...data } = RESPONSES;
  const responsePids = Object.values(data).flatMap((variants) => variants.map(({ pid }) => pid));
  expect(new Set(Object.values(REQUESTS).map(({ pid }) => pid)).size).toBe(68 + 1);
  expect(new Set(responsePids.filter((pid) => pid !== 0xf17f)).size).toBe(31);
  expect([ack.length, Object.keys(ACKS).length]).toEqual([18, 18]);
});

describe("the 47 packets whose checksums the guide prints", () => {
  test.each(PRINTED_REQUESTS)("%s", (type, text) => {
    const request = { type, data: type === "streamingTest" ? "off" : undefined };
    expect(encodeRequest(request)).toEqual(printed(text));
    expect(decodeRequest(printed(text))).toEqual(request);
  });

  test.each(PRINTED_ACKS)("the ACK %s", (code, text) => {
    expect(encodeResponse({ type: "ack", data: { code } })).toEqual(printed(text));
    expect(decodeResponse(printed(text))).toEqual({ type: "ack", data: { code } });
  });
});

test.each(OTHER_REQUESTS)("%s has the bytes of its section", (type, data, text) => {
  const packet = encodeRequest({ type, data });
  expect(packet.subarray(2, -2)).toEqual(hex(text));
  expect(decodeRequest(packet)).toEqual({ type, data });
});

test.each([
  ["setTemperatureOffset", 128, /128 is not a whole number from -128 to 127/],
  ["setPoleZeroCorrection", 1.2, /1.2 is not a number from 0.875/],
  ["setPoleZeroCorrection", Number.NaN, /NaN/],
  ["setBaudRate", 9600, /115200, 57600, 19200/],
  ["readBuffer", 1.5, /whole number/],
  ["configure", "A".repeat(513), /512 bytes, not 513/],
  ["configure", "TPEA=4μs;", /"μ"/],
  ["setEthernetSettings", { dhcp: false, ipAddress: "192.0.2.256" }, /ipAddress: 256/],
  ["setEthernetSettings", { dhcp: false, ipAddress: "192.0.2.010" }, /not an IPv4 address/],
  ["i2cTransfer", { address: 9, readLength: 0, write: hex("") }, /nothing to write/],
  ["toString", undefined, /no request named/],
])("%s refuses %j", (type, data, message) => {
  expect(() => encodeRequest({ type, data })).toThrow(message);
});

test.each([
  ["syncError", hex("f5fb01010000fe0e")],
  ["checksumError", hex("f5fa01010000fe0e")],
  ["lengthError", hex("f5fa01010001fe0e")],
  ["lengthError", encodeFrame(0x0101, hex("00"))],
  ["lengthError", encodeFrame(0xf104, hex("00"))],
  ["lengthError", encodeFrame(0xf17e, hex("0000"))],
  ["pidError", encodeFrame(0x0102, hex(""))],
  ["pidError", encodeFrame(0xf110, hex(""))],
  ["badParameter", encodeFrame(0xf013, hex("03"))],
  ["badParameter", encodeFrame(0x3001, hex("1235"))],
  ["badParameter", encodeFrame(0x0308, hex("000100"))],
  ["badParameter", encodeFrame(0x0308, hex("482100"))],
  ["badParameter", encodeFrame(0x0308, hex("480002aa"))],
])("a device answers %s to a bad packet", (code, packet) => {
  expect(decodeRequest(packet)).toEqual({ type: "invalid", data: code });
});

test("nothing that clears, reads a FIFO or can turn a tube on is repeatable", () => {
  const unsafe = Object.keys(REQUESTS).filter((type) =>
    /AndClear|AndRearm|^listModeData|^configure$|^startWarmup/.test(type),
  );
  expect(unsafe).toHaveLength(8);
  expect(unsafe.filter((type) => REQUESTS[type].repeatable)).toEqual([]);
});

test.each([
  ["configureVolatile", "dp5", "6.07.05", /6.08.00 or later, and this DP5 has 6.07.05/],
  ["configureVolatile", "dp5", "6.10.00", undefined],
  ["configureVolatile", "minix2", "6.09.11", /Mini-X2 does not have/],
  ["netfinder", "minix2", "6.00.01", undefined],
  ["readBuffer", "dp5x", "6.10.04", /DP5-X does not have/],
  ["listModeData", "px5", "6.09.07", undefined],
  ["listModeData", "px5", "6.09.09", /older than 6.09.09/],
])("support for %s on a %s with %s", (type, model, firmware, reason) => {
  expect(whyUnsupported(type, { model, firmware })).toEqual(reason && expect.stringMatching(reason));
});
