import { MAX_REQUEST_DATA_BYTES } from "../frame";
import { type Codec, fixed, text } from "../layout/codec";
import { record } from "../layout/field";
import { bigEndian, byte } from "../layout/numbers";

/** What an ACK says, and what to do about a refusal. */
export interface AckEntry {
  ok?: true;
  /** What arrived was damaged: the fault is the link's, not the request's. */
  damaged?: true;
  /** Its data field echoes the ASCII command at fault. */
  namesCommand?: true;
  meaning: string;
}

// §4.3. The order gives PID2, from 0.
const TABLE = {
  ok: { ok: true, meaning: "done" },
  syncError: { damaged: true, meaning: "the request's sync bytes were wrong; check the cable" },
  pidError: { meaning: "it does not know this request; check its firmware version" },
  lengthError: {
    meaning: "the request's length was wrong for its kind; check the cable and the firmware version",
  },
  checksumError: { damaged: true, meaning: "the request's checksum was wrong; check the cable" },
  badParameter: {
    namesCommand: true,
    meaning: "a value is not allowed; check it against this device's limits",
  },
  badHexRecord: { meaning: "the hex record is damaged" },
  unrecognizedCommand: { namesCommand: true, meaning: "it does not know the command; leave the command out" },
  fpgaError: { meaning: "its FPGA did not start; turn it off and on, and if that fails reload its firmware" },
  noEthernet: { meaning: "it has no Ethernet controller" },
  scopeNotReady: { meaning: "the scope has not triggered; arm it and wait for a pulse" },
  noSupplyBoard: { namesCommand: true, meaning: "it has no PC5 supply board; leave the supply commands out" },
  okSharingRequested: { ok: true, meaning: "done, and another host asks to use the device" },
  busy: { meaning: "it is busy with another interface or with sequential buffering; stop that first" },
  i2cError: { meaning: "no chip answered on the I2C bus; check the address and the wiring" },
  okUploadAddress: { ok: true, meaning: "the hex record is stored" },
  fpgaUnsupported: { meaning: "its FPGA version lacks this feature" },
  noCalibration: { meaning: "it holds no such calibration" },
} as const satisfies Record<string, AckEntry>;

/** The name of an acknowledgement. */
export type AckCode = keyof typeof TABLE;

/** The 18 acknowledgements. */
export const ACKS: Readonly<Record<AckCode, AckEntry>> = TABLE;

export const ACK_CODES = Object.keys(TABLE) as AckCode[];

/** An acknowledgement: success, or the reason for a refusal. */
export interface Ack {
  code: AckCode;
  /** The last command at fault, as the device echoes it. */
  command?: string;
  /** The hex record that an upload has stored. */
  upload?: { address: number; recordType: number };
}

const command = text(MAX_REQUEST_DATA_BYTES);
const upload = fixed(3, record({ address: bigEndian(0, 2), recordType: byte(2) }));

/** Any ACK can come without data: the ACK test asks for them so (§4.1.53). */
export function ackCodec(code: AckCode): Codec<Ack> {
  const isUpload = code === "okUploadAddress";
  const detail = isUpload ? upload : ACKS[code].namesCommand && command;
  return {
    fits: (length) => length === 0 || (detail?.fits(length) ?? false),
    encode: (ack) => (ack.upload ? upload.encode(ack.upload) : command.encode(ack.command ?? "")),
    decode(data) {
      if (data.length === 0) return { code };
      return isUpload ? { code, upload: upload.decode(data) } : { code, command: command.decode(data) };
    },
  };
}
