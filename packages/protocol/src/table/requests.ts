import { MAX_REQUEST_DATA_BYTES } from "../frame";
import { bytes, type Codec, constant, fixed, text } from "../layout/codec";
import { convert } from "../layout/field";
import { bigEndian, bits, byte, choice, littleEndian, scaled, signed, within } from "../layout/numbers";
import { DETECTOR_MODELS, detectorsExcept, MODELS, type Model } from "../models";
import {
  adcCalibration,
  BAUD_RATES,
  correctionFactor,
  DIODE_COUNTS_PER_V,
  HIGH_PASS_TIME_CONSTANTS_US,
  hvCalibration,
} from "../payloads/calibration";
import { ethernetRequest } from "../payloads/ethernet";
import { i2cTransfer } from "../payloads/i2c";
import { streamingTest } from "../payloads/streaming-test";
import { tubeTable, tubeTimestamp, warmupTable } from "../payloads/tube-records";
import { WARMUP_KINDS } from "../payloads/tube-status";
import { ACK_CODES, type AckCode } from "./acks";
import { echoData, MISC_DATA_BYTES, type ResponseType } from "./responses";

/** What the protocol says of one request. */
export interface RequestEntry<Data = unknown, Reply extends ResponseType = ResponseType> {
  /** PID1 in the high byte and PID2 in the low one. */
  pid: number;
  data: Codec<Data>;
  /** The responses that mean success. A refusing ACK can answer any request. */
  replies: readonly Reply[];
  timeoutMs: number;
  /** Sending it twice does no more than sending it once, and loses nothing. */
  repeatable: boolean;
  models: readonly Model[];
  /** The first pulse-processor firmware that has it. The tube's versions are a series of their own. */
  since?: string;
  /** The first firmware that no longer has it. */
  removedIn?: string;
}

type Traits = Partial<Pick<RequestEntry, "timeoutMs" | "repeatable" | "models" | "since" | "removedIn">>;

function request<Data, const Reply extends ResponseType>(
  pid: number,
  data: Codec<Data>,
  replies: readonly Reply[],
  traits: Traits = {},
): RequestEntry<Data, Reply> {
  // §3.2.3: a second is enough for all but a few, and covers the stall after a flash write.
  return { pid, data, replies, timeoutMs: 1000, repeatable: true, models: DETECTOR_MODELS, ...traits };
}

const NONE = constant();
const ACK = ["ack"] as const;
const ONCE = { repeatable: false };
/** A repeat would wear the flash memory for nothing. */
const WRITES_FLASH = ONCE;
const EVERY_MODEL = { models: MODELS };
const TUBE = { models: ["minix2"] } as const;
const BUFFERS = { since: "6.08.00", models: detectorsExcept("dp5x") };
const MCA_ZERO = { ...WRITES_FLASH, since: "6.06.07", models: ["mca8000d"] } as const;

const slot = fixed(2, within(bigEndian(0, 2), 0, 511));
const configText = text(MAX_REQUEST_DATA_BYTES);
const hexRecord = bytes(1, MAX_REQUEST_DATA_BYTES);
const eraseCode = constant(0x12, 0x34);
const correction = fixed(1, correctionFactor(0));
const zeroOffset = fixed(2, signed(bigEndian(0, 2)));
const imageChecksum = convert<number, number>(
  bigEndian(0, 4),
  (raw) => raw - 0xa5f1_0000,
  (checksum) => (checksum >= 0 && checksum <= 0xffff ? 0xa5f1_0000 + checksum : Number.NaN),
);

/** §4.1.53: this request has no data field. Its one byte, the ACK that it asks for, travels as PID2. */
const ackWanted: Codec<AckCode> = fixed(1, choice(byte(0), ACK_CODES.slice(0, 16)));

/** Every request of §4.1, Table 1 and the Mini-X2's table. */
export const REQUESTS = {
  status: request(0x0101, NONE, ["status", "tubeStatus"], EVERY_MODEL),

  spectrum: request(0x0201, NONE, ["spectrum"]),
  spectrumAndClear: request(0x0202, NONE, ["spectrum"], ONCE),
  spectrumWithStatus: request(0x0203, NONE, ["spectrumWithStatus"]),
  spectrumWithStatusAndClear: request(0x0204, NONE, ["spectrumWithStatus"], ONCE),
  bufferSpectrum: request(0x0205, slot, ACK, BUFFERS),
  bufferSpectrumAndClear: request(0x0206, slot, ACK, { ...BUFFERS, ...ONCE }),
  readBuffer: request(0x0207, slot, ["spectrumWithStatus"], BUFFERS),

  scope: request(0x0301, NONE, ["scope"]),
  miscData: request(0x0302, NONE, ["miscData"], EVERY_MODEL),
  scopeAndRearm: request(0x0303, NONE, ["scope"], ONCE),
  ethernetSettings: request(0x0304, NONE, ["ethernetSettings"]),
  // §4.1.10: the memory test alone can take 2.5 s.
  diagnostics: request(0x0305, NONE, ["diagnostics"], { timeoutMs: 3000 }),
  netfinder: request(0x0307, NONE, ["netfinder"], { ...EVERY_MODEL, since: "6.01" }),
  i2cTransfer: request(0x0308, i2cTransfer, ["i2cData", "ack"], { ...EVERY_MODEL, ...ONCE, since: "6.01" }),
  // §6.1.2. An MCA8000D lacks the commands that set list mode up.
  listModeData: request(0x0309, NONE, ["listModeData"], {
    ...ONCE,
    since: "6.06.05",
    removedIn: "6.09.09",
    models: detectorsExcept("mca8000d"),
  }),
  optionPaCalibration: request(0x030a, NONE, ["optionPaCalibration"], {
    since: "6.07.02",
    models: ["mca8000d"],
  }),
  tubeTable: request(0x030b, NONE, ["tubeTable"], TUBE),
  warmupTable: request(0x030c, NONE, ["warmupTable"], TUBE),
  timestampRecord: request(0x030d, NONE, ["timestampRecord"], TUBE),
  faultRecord: request(0x030e, NONE, ["faultRecord"], TUBE),

  latchedScaCounters: request(0x0401, NONE, ["scaCounters"]),
  scaCounters: request(0x0402, NONE, ["scaCounters"]),
  scaCountersAndClear: request(0x0403, NONE, ["scaCounters"], ONCE),

  // A pulse processor writes this to flash, and on a tube it can turn the X-rays on.
  configure: request(0x2002, configText, ACK, { ...EVERY_MODEL, ...ONCE }),
  // §4.1.23 gives PID1 as 0x30 in its prose, and as 0x20 everywhere else.
  readConfig: request(0x2003, configText, ["configReadback"], { ...EVERY_MODEL, since: "6.01" }),
  configureVolatile: request(0x2004, configText, ACK, { since: "6.08.00" }),

  // The guide gives these packets, but neither the order to send them in nor the image's checksum.
  eraseFpgaImage: request(0x3001, eraseCode, ACK, { ...WRITES_FLASH, timeoutMs: 5000 }),
  uploadFpgaRecord: request(0x3002, hexRecord, ACK, WRITES_FLASH),
  reinitializeFpga: request(0x3003, NONE, ACK, { ...ONCE, since: "6.06.01" }),
  eraseFirmwareImage: request(0x3005, eraseCode, ACK, { ...WRITES_FLASH, timeoutMs: 2000 }),
  uploadFirmwareRecord: request(0x3007, hexRecord, ACK, WRITES_FLASH),
  switchFirmwareImage: request(0x3009, fixed(4, imageChecksum), ACK, WRITES_FLASH),
  uploadFpgaRecordWithAddress: request(0x300b, hexRecord, ACK, { ...WRITES_FLASH, since: "6.06.04" }),

  clearSpectrum: request(0xf001, NONE, ACK),
  // §4.1.26: a repeat that comes after a short time preset has run out would start the run again.
  enableMca: request(0xf002, NONE, ACK, ONCE),
  disableMca: request(0xf003, NONE, ACK),
  armScope: request(0xf004, NONE, ACK),
  // Not in the guide: Amptek's SDK sends this write to an FPGA register. dppkit does not.
  forceScopeTrigger: request(0xf089, constant(0x77, 0x00), ACK),
  autosetInputOffset: request(0xf005, NONE, ACK, { models: ["dp5", "px5"] }),
  // An MCA8000D has no fast channel, and uses this request's status bit for its live-time preset.
  autosetFastThreshold: request(0xf006, NONE, ACK, { models: detectorsExcept("mca8000d") }),
  // Table 1 reserves the PID, but names no firmware and no reply.
  readIoLines: request(0xf007, NONE, ACK, { models: [] }),
  writeIoLines: request(0xf008, fixed(1, bits(byte(0), 3, 0)), ACK),
  writeMiscData: request(0xf009, bytes(MISC_DATA_BYTES), ACK, { ...EVERY_MODEL, ...WRITES_FLASH }),
  setDiodeCalibration: request(
    0xf00a,
    fixed(2, scaled(within(littleEndian(0, 2), 0, 4095), DIODE_COUNTS_PER_V)),
    ACK,
    {
      ...WRITES_FLASH,
      models: ["dp5", "px5", "dp5x"],
    },
  ),
  setPoleZeroCorrection: request(0xf00b, correction, ACK, WRITES_FLASH),
  setTemperatureOffset: request(0xf00c, fixed(1, signed(byte(0))), ACK, WRITES_FLASH),
  setAdcCalibration: request(0xf00e, fixed(2, adcCalibration), ACK, WRITES_FLASH),
  clearGeneralPurposeCounter: request(0xf010, NONE, ACK),
  setEthernetSettings: request(0xf011, ethernetRequest, ACK, WRITES_FLASH),
  setHighPass: request(0xf012, fixed(1, choice(byte(0), HIGH_PASS_TIME_CONSTANTS_US)), ACK, {
    ...WRITES_FLASH,
    since: "6.01",
  }),
  setBaudRate: request(0xf013, fixed(1, choice(byte(0), BAUD_RATES)), ACK, {
    ...WRITES_FLASH,
    since: "6.05",
  }),
  setHvCalibration: request(0xf014, fixed(2, hvCalibration), ACK, {
    ...WRITES_FLASH,
    since: "6.05",
    models: ["dp5", "px5"],
  }),
  setShortPoleZeroCorrection: request(0xf015, correction, ACK, {
    ...WRITES_FLASH,
    since: "6.06",
    models: ["px5"],
  }),
  // A repeat would move time zero, under events that are already in the FIFO.
  clearListModeTimer: request(0xf016, NONE, ACK, {
    ...ONCE,
    since: "6.06.05",
    models: detectorsExcept("mca8000d"),
  }),
  setZeroOffset1V: request(0xf019, zeroOffset, ACK, MCA_ZERO),
  setZeroOffset10V: request(0xf01a, zeroOffset, ACK, MCA_ZERO),
  // A repeat would overwrite the slots filled since the first.
  restartSequentialBuffering: request(0xf01e, NONE, ACK, { ...BUFFERS, ...ONCE }),
  cancelSequentialBuffering: request(0xf01f, NONE, ACK, BUFFERS),
  keepAliveShared: request(0xf020, NONE, ACK),
  keepAliveExclusive: request(0xf021, NONE, ACK),
  keepAliveLocked: request(0xf022, NONE, ACK),
  writeTubeTable: request(0xf030, tubeTable, ACK, { ...TUBE, ...WRITES_FLASH }),
  writeTimestamp: request(0xf031, tubeTimestamp, ACK, TUBE),
  writeWarmupTable: request(0xf032, warmupTable, ACK, { ...TUBE, ...WRITES_FLASH }),
  startWarmup: request(0xf033, fixed(1, choice(byte(0), WARMUP_KINDS)), ACK, { ...TUBE, ...ONCE }),

  ackTest: request(0xf100, ackWanted, ACK, EVERY_MODEL),
  streamingTest: request(0xf17e, streamingTest, ACK, { since: "6.07.04" }),
  echo: request(0xf17f, echoData, ["echo"], EVERY_MODEL),
};

/** The name of a request. */
export type RequestType = keyof typeof REQUESTS;
