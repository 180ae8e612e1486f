import { BAUD_RATES, UDP_DATAGRAM_BYTES } from "@dppkit/protocol";
import { checkChoice, invalidArgument } from "../check";

/** How a link behaves. By default it carries whole packets, as USB does. */
export interface LinkBehavior {
  /** Like Ethernet: replies come in 520-byte datagrams, which faults can double and swap. */
  datagrams?: boolean;
  /** Like RS232: a stream of bytes, with the gap timer and no sync error ACK (§3.3). */
  serial?: boolean;
  /** The host's end of a serial link, which hears nothing if the device differs. By default they match. */
  baudRate?: number;
  /** Replies take the transfer times of §3.4. Otherwise a transfer takes 1 ms, whatever its size. */
  paced?: boolean;
}

export type Medium = "usb" | "ethernet" | "serial";

const UNPACED_MS = 1;
const BITS_PER_BYTE = 10;

/** Straight lines through the measured times of §3.4, which include the buffering of the spectrum at 80 MHz. */
const PACES = { usb: { startMs: 2, msPerByte: 0.0009 }, ethernet: { startMs: 2.1, msPerByte: 0.0106 } };

/** A serial adapter hands bytes over in runs that have nothing to do with packets. */
const PIECE_BYTES: Record<Medium, number> = { usb: Infinity, ethernet: UDP_DATAGRAM_BYTES, serial: 62 };

export function mediumOf({ datagrams, serial, baudRate }: LinkBehavior): Medium {
  if (datagrams && serial) throw invalidArgument("A link has datagrams or is serial. Choose one.");
  if (baudRate !== undefined) {
    if (!serial) throw invalidArgument("Only a serial link has a baud rate. Add serial: true.");
    checkChoice("baudRate", baudRate, BAUD_RATES);
  }
  return datagrams ? "ethernet" : serial ? "serial" : "usb";
}

export function paceOf(
  medium: Medium,
  paced: boolean | undefined,
  baudRate: number,
): { startMs: number; msPerByte: number } {
  if (!paced) return { startMs: UNPACED_MS, msPerByte: 0 };
  return medium === "serial" ? { startMs: 0, msPerByte: (BITS_PER_BYTE * 1000) / baudRate } : PACES[medium];
}

export function piecesOf(packet: Uint8Array, medium: Medium): Uint8Array[] {
  const size = Math.min(PIECE_BYTES[medium], packet.length);
  return Array.from({ length: Math.ceil(packet.length / size) }, (_, index) =>
    packet.subarray(index * size, (index + 1) * size),
  );
}
