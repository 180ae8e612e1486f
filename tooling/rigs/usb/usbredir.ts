// The framing of usbredir 0.7, by which QEMU reaches a USB device on a socket. Numbers are little-endian.
import type { Socket } from "node:net";

export const MESSAGE = {
  hello: 0,
  deviceConnect: 1,
  deviceDisconnect: 2,
  interfaceInfo: 4,
  endpointInfo: 5,
  setConfiguration: 6,
  getConfiguration: 7,
  configurationStatus: 8,
  setAltSetting: 9,
  getAltSetting: 10,
  altSettingStatus: 11,
  cancel: 21,
  control: 100,
  bulk: 101,
} as const;

export const STATUS = { ok: 0, cancelled: 1, stall: 4, overflow: 6 } as const;

export interface Message {
  type: number;
  id: bigint;
  body: Buffer;
}

/** QEMU's xHCI controller needs the last three. */
const CAPABILITY_BITS = { deviceVersion: 1, maxPacketSize: 4, longIds: 5, longBulkLengths: 6 };
const VERSION_BYTES = 64;

/** The type, the body's length and the id. An id has 32 bits in the hello, and 64 from then on. */
const HELLO_HEADER_BYTES = 12;
const HEADER_BYTES = 16;

export function sendMessage(socket: Socket, { type, id, body }: Message): void {
  const header = Buffer.alloc(type === MESSAGE.hello ? HELLO_HEADER_BYTES : HEADER_BYTES);
  header.writeUInt32LE(type, 0);
  header.writeUInt32LE(body.length, 4);
  if (type !== MESSAGE.hello) header.writeBigUInt64LE(id, 8);
  socket.write(Buffer.concat([header, body]));
}

/** Says hello, and then hands on each of QEMU's messages, its own hello first. */
export function converse(socket: Socket, onMessage: (message: Message) => void): void {
  const hello = Buffer.alloc(VERSION_BYTES + 4);
  hello.write("dppkit");
  for (const bit of Object.values(CAPABILITY_BITS))
    hello.writeUInt32LE(hello.readUInt32LE(VERSION_BYTES) | (1 << bit), VERSION_BYTES);
  sendMessage(socket, { type: MESSAGE.hello, id: 0n, body: hello });

  let held = Buffer.alloc(0);
  let headerBytes = HELLO_HEADER_BYTES;
  socket.on("data", (chunk) => {
    held = Buffer.concat([held, chunk]);
    while (held.length >= headerBytes) {
      const end = headerBytes + held.readUInt32LE(4);
      if (held.length < end) return;
      const id = headerBytes === HEADER_BYTES ? held.readBigUInt64LE(8) : 0n;
      const message = { type: held.readUInt32LE(0), id, body: held.subarray(headerBytes, end) };
      held = held.subarray(end);
      headerBytes = HEADER_BYTES;
      onMessage(message);
    }
  });
}
