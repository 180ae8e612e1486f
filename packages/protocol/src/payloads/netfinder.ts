import { type Codec, fixed } from "../layout/codec";
import { convert, type Field, record, type ValueOf } from "../layout/field";
import { bigEndian, byte, knownChoice } from "../layout/numbers";
import { decodeText, encodeText, ipAddress, macAddress } from "../layout/strings";
import { MODEL_NAMES, MODELS, type Model } from "../models";

/** The UDP port that takes Netfinder's requests (§3.2.4). */
export const NETFINDER_PORT = 3040;

const REQUEST_CODES = { identify: 0x00, share: 0x04 } as const;
const IDENTITY_CODE = 0x01;
const FIXED_BYTES = 32;

/** Asks devices who they are, or asks one device's host to let go of it. */
export interface NetfinderRequest {
  type: keyof typeof REQUEST_CODES;
  /** A device ignores an id that it has just answered. */
  sequenceId: number;
}

const sequenceId = bigEndian(2, 2);

/** The six bytes of a request to the Netfinder port. */
export function encodeNetfinderRequest(request: NetfinderRequest): Uint8Array {
  const bytes = Uint8Array.of(REQUEST_CODES[request.type], 0, 0, 0, 0xf4, 0xfa);
  sequenceId.write(bytes, request.sequenceId);
  return bytes;
}

/** Gives nothing for a datagram that is no Netfinder request. */
export function decodeNetfinderRequest(bytes: Uint8Array): NetfinderRequest | undefined {
  const candidates = (["identify", "share"] as const).map((type) => ({
    type,
    sequenceId: sequenceId.read(bytes),
  }));
  return candidates.find((request) => encodeNetfinderRequest(request).join() === bytes.join());
}

/** Days, hours and minutes lie together, and the seconds apart. The days are big-endian like the rest. */
function duration(offset: number, secondsOffset: number): Field<number> {
  return convert(
    record({
      days: bigEndian(offset, 2),
      hours: byte(offset + 2),
      minutes: byte(offset + 3),
      seconds: byte(secondsOffset),
    }),
    ({ days, hours, minutes, seconds }) => ((days * 24 + hours) * 60 + minutes) * 60 + seconds,
    (timeS) => ({
      days: Math.floor(timeS / 86_400),
      hours: Math.floor(timeS / 3600) % 24,
      minutes: Math.floor(timeS / 60) % 60,
      seconds: Math.floor(timeS) % 60,
    }),
  );
}

const fixedPart = record({
  /** Who has the data port. Absent for a state that the guide does not list. */
  portState: knownChoice(byte(1), ["open", "sharingAllowed", "noSharing", "locked", "usbConnected"]),
  sequenceId,
  poweredTimeS: duration(4, 12),
  networkTimeS: duration(8, 13),
  macAddress: macAddress(14),
  ipAddress: ipAddress(20),
  netmask: ipAddress(24),
  gateway: ipAddress(28),
});

/** A device's answer to Netfinder. A tube has no network, and sends zeros for those fields (§3.2.5). */
export type NetfinderIdentity = ValueOf<typeof fixedPart> & {
  /** Absent when the name is not that of a known Amptek model: other makers use Netfinder too. */
  model?: Model;
  serialNumber?: number;
  /** The start of the misc data, or a tube's part number. */
  description?: string;
};

const NO_DESCRIPTION = "(no description)";

export const netfinderIdentity: Codec<NetfinderIdentity> = {
  fits: (length) => length >= FIXED_BYTES && length <= 512,
  decode(data) {
    const [name = "", description = ""] = decodeText(data.subarray(FIXED_BYTES)).split("\0");
    // The dash between the model and "S/N" varies.
    const product = /^Amptek +([\w-]*\w)/.exec(name)?.[1]?.replace("-", "");
    const model = MODELS.find((known) => MODEL_NAMES[known].replace("-", "") === product);
    const serialNumber = /S\/N\s*(\d+)/.exec(name)?.[1];
    return {
      ...fixedPart.read(data),
      ...(model && { model }),
      ...(serialNumber && { serialNumber: Number(serialNumber) }),
      ...(description && description !== NO_DESCRIPTION && { description }),
    };
  },
  encode(identity) {
    const { model, serialNumber = "", description = NO_DESCRIPTION } = identity;
    const head = fixed(FIXED_BYTES, fixedPart).encode(identity);
    head[0] = IDENTITY_CODE;
    const name = `Amptek ${model ? MODEL_NAMES[model] : ""} - S/N ${serialNumber}`;
    const strings = [name, description, "Time Powered", model === "minix2" ? "none" : "Time on Network"];
    return Uint8Array.of(...head, ...encodeText(`${strings.join("\0")}\0`));
  },
};

/** The datagram with which a device answers on the Netfinder port. */
export function encodeNetfinderIdentity(identity: NetfinderIdentity): Uint8Array {
  return netfinderIdentity.encode(identity);
}

/** Gives nothing for a datagram that is no Netfinder answer. */
export function decodeNetfinderIdentity(bytes: Uint8Array): NetfinderIdentity | undefined {
  return bytes[0] === IDENTITY_CODE && netfinderIdentity.fits(bytes.length)
    ? netfinderIdentity.decode(bytes)
    : undefined;
}
