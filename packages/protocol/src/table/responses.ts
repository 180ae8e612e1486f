import { MAX_REQUEST_DATA_BYTES, MAX_RESPONSE_DATA_BYTES } from "../frame";
import { bytes, type Codec, fixed, text, typed } from "../layout/codec";
import { list } from "../layout/field";
import { littleEndian } from "../layout/numbers";
import { optionPaCalibration } from "../payloads/calibration";
import { diagnostics } from "../payloads/diagnostics";
import { ethernetReply } from "../payloads/ethernet";
import { MAX_I2C_BYTES } from "../payloads/i2c";
import { netfinderIdentity } from "../payloads/netfinder";
import { CHANNEL_COUNTS, spectrum, spectrumWithStatus } from "../payloads/spectrum";
import { STATUS_BYTES } from "../payloads/status";
import { isStatusLength, statusBlock } from "../payloads/status-block";
import { faultRecord, timestampRecord, tubeTable, warmupTable } from "../payloads/tube-records";
import { tubeStatus } from "../payloads/tube-status";
import { ACK_CODES, ackCodec } from "./acks";

/** One PID of a response. Where a response has several, `carries` says which suits a value. */
export interface Variant<T> extends Codec<T> {
  pid: number;
  carries(value: T): boolean;
}

function variant<T>(pid: number, codec: Codec<T>, carries: (value: T) => boolean = () => true): Variant<T> {
  return { pid, ...codec, carries };
}

/** Two PIDs for the same bytes, of which the second raises a flag. */
function flagged<Data extends string, Flag extends string>(
  pids: [plain: number, flagged: number],
  dataKey: Data,
  flagKey: Flag,
  codec: Codec<Uint8Array>,
): Variant<Record<Data, Uint8Array> & Record<Flag, boolean>>[] {
  type Value = Record<Data, Uint8Array> & Record<Flag, boolean>;
  return pids.map((pid, index) => ({
    pid,
    fits: codec.fits,
    encode: (value) => codec.encode(value[dataKey]),
    decode: (data) => ({ [dataKey]: codec.decode(data), [flagKey]: index === 1 }) as Value,
    carries: (value) => value[flagKey] === (index === 1),
  }));
}

/** The size of the user's own block of non-volatile memory (§4.2.18). */
export const MISC_DATA_BYTES = 512;

export const echoData = bytes(0, MAX_REQUEST_DATA_BYTES);

/** §4.2, Table 2, and §4.3. */
export const RESPONSES = {
  status: [variant(0x8001, statusBlock)],
  tubeStatus: [variant(0x8002, { ...fixed(STATUS_BYTES, tubeStatus), fits: isStatusLength })],
  spectrum: CHANNEL_COUNTS.map((channels, index) =>
    variant(0x8101 + 2 * index, spectrum(channels), (counts) => counts.length === channels),
  ),
  spectrumWithStatus: CHANNEL_COUNTS.map((channels, index) =>
    variant(0x8102 + 2 * index, spectrumWithStatus(channels), ({ counts }) => counts.length === channels),
  ),
  scope: flagged([0x8201, 0x8203], "samples", "overflow", bytes(2048)),
  miscData: [variant(0x8202, bytes(MISC_DATA_BYTES))],
  ethernetSettings: [variant(0x8204, ethernetReply)],
  diagnostics: [variant(0x8205, diagnostics)],
  // §4.1.23: the firmware does not limit a readback, so a short request can give a longer reply.
  configReadback: [variant(0x8207, text(4 * MAX_REQUEST_DATA_BYTES))],
  netfinder: [variant(0x8208, netfinderIdentity)],
  i2cData: [variant(0x8209, bytes(0, MAX_I2C_BYTES))],
  // §4.1.13 has these as 09 and 10, but Table 2 and §4.2.24 agree. A later FPGA may enlarge the FIFO.
  listModeData: flagged([0x820a, 0x820b], "records", "fifoFull", bytes(0, MAX_RESPONSE_DATA_BYTES)),
  optionPaCalibration: [variant(0x820c, optionPaCalibration)],
  tubeTable: [variant(0x820d, tubeTable)],
  warmupTable: [variant(0x820e, warmupTable)],
  timestampRecord: [variant(0x820f, timestampRecord)],
  faultRecord: [variant(0x8210, faultRecord)],
  scaCounters: [variant(0x8301, fixed(64, typed(list(16, 4, littleEndian(0, 4)))))],
  // §4.1.55 says that the reply keeps the request's PID, and §4.2.31 that it does not. Both are taken.
  echo: [variant(0x8f7f, echoData), variant(0xf17f, echoData)],
  ack: ACK_CODES.map((code, pid2) => variant(0xff00 + pid2, ackCodec(code), (ack) => ack.code === code)),
};

/** The name of a response. Packets that differ only in size or in a flag share one. */
export type ResponseType = keyof typeof RESPONSES;
