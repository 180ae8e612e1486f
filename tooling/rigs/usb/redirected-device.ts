import type { Socket } from "node:net";
import type { SimulatedDevice } from "@dppkit/simulator";
import { BulkEndpoints, PACKET_BYTES } from "./bulk-endpoints";
import { BULK, DESCRIPTORS, IDS, IN_ENDPOINT, OUT_ENDPOINT, VENDOR_CLASS } from "./descriptors";
import { converse, MESSAGE, type Message, STATUS, sendMessage } from "./usbredir";

const FULL_SPEED = 1;
const TO_HOST = 0x80;
const REQUEST = { getStatus: 0, clearFeature: 1, getDescriptor: 6 };
/** Of a control or a bulk message, before its data. */
const TRANSFER_HEADER_BYTES = 10;
/** usbredir describes interfaces and endpoints in arrays of this length. */
const SLOTS = 32;

/** A count, and then arrays of numbers, classes, subclasses and protocols. */
function interfaceInfo(): Buffer {
  const info = Buffer.alloc(4 + 4 * SLOTS);
  info.writeUInt32LE(1, 0);
  info[4 + SLOTS] = VENDOR_CLASS;
  return info;
}

/** Arrays of types, intervals, interfaces and 16-bit packet sizes. The IN endpoints begin at slot 16. */
function endpointInfo(): Buffer {
  const absent = 0xff;
  const info = Buffer.alloc(5 * SLOTS).fill(absent, 0, SLOTS);
  for (const address of [0, TO_HOST, OUT_ENDPOINT, IN_ENDPOINT]) {
    const slot = (address & TO_HOST ? SLOTS / 2 : 0) + (address & ~TO_HOST);
    info[slot] = address & ~TO_HOST ? BULK : 0;
    info.writeUInt16LE(PACKET_BYTES, 3 * SLOTS + 2 * slot);
  }
  return info;
}

/** A simulated device in one of a guest's USB sockets. */
export class RedirectedDevice {
  /** Absent while it is unplugged. */
  endpoints: BulkEndpoints | undefined;
  readonly #device: SimulatedDevice;
  readonly #socket: Socket;
  readonly #cancels = new Map<bigint, () => void>();
  #configuration = 0;

  constructor(device: SimulatedDevice, socket: Socket) {
    this.#device = device;
    this.#socket = socket;
    converse(socket, (message) => this.#take(message));
    // QEMU is killed at the end, which can reset the socket.
    socket.on("error", () => undefined).on("close", () => this.endpoints?.close());
  }

  /** Shows the device to the guest, at first and after the simulator's `unplug` or `reboot`. */
  plug(): void {
    this.#device.plug();
    this.#configuration = 0;
    this.endpoints = new BulkEndpoints(this.#device, () => {
      this.endpoints = undefined;
      this.#cancels.clear();
      this.#send(MESSAGE.deviceDisconnect, 0n);
    });
    this.#send(MESSAGE.interfaceInfo, 0n, interfaceInfo());
    this.#send(MESSAGE.endpointInfo, 0n, endpointInfo());
    this.#send(MESSAGE.deviceConnect, 0n, [FULL_SPEED, 0, 0, 0], IDS);
  }

  #send(type: number, id: bigint, ...parts: ArrayLike<number>[]): void {
    sendMessage(this.#socket, { type, id, body: Buffer.concat(parts.map((part) => Uint8Array.from(part))) });
  }

  #take({ type, id, body }: Message): void {
    if (type === MESSAGE.hello) this.plug();
    else if (type === MESSAGE.setConfiguration || type === MESSAGE.getConfiguration) {
      this.#configuration = body[0] ?? this.#configuration;
      this.#send(MESSAGE.configurationStatus, id, [STATUS.ok, this.#configuration]);
    } else if (type === MESSAGE.setAltSetting || type === MESSAGE.getAltSetting)
      this.#send(MESSAGE.altSettingStatus, id, [STATUS.ok, body.readUInt8(0), 0]);
    else if (type === MESSAGE.cancel) this.#cancels.get(id)?.();
    else if (type === MESSAGE.control) this.#control(id, body);
    else if (type === MESSAGE.bulk) this.#bulk(id, body);
  }

  /** The header: endpoint, request, request type, status, and 16 bits each of value, index and length. */
  #control(id: bigint, body: Buffer): void {
    const header = Buffer.from(body.subarray(0, TRANSFER_HEADER_BYTES));
    const request = header.readUInt8(1);
    let answer: number[] | undefined;
    if (request === REQUEST.getDescriptor) answer = DESCRIPTORS[header.readUInt16LE(4) >> 8];
    else if (request === REQUEST.getStatus) answer = [0, 0];
    else if (request === REQUEST.clearFeature && this.endpoints) {
      this.endpoints.stalled[header.readUInt16LE(6) === IN_ENDPOINT ? "in" : "out"] = false;
      answer = [];
    }
    const data = answer?.slice(0, header.readUInt16LE(8)) ?? [];
    header.writeUInt8(answer ? STATUS.ok : STATUS.stall, 3);
    header.writeUInt16LE(data.length, 8);
    this.#send(MESSAGE.control, id, header, data);
  }

  /** The header: endpoint, status, the length's low 16 bits, a stream id, and the length's high 16 bits. */
  #bulk(id: bigint, body: Buffer): void {
    const { endpoints } = this;
    if (!endpoints) return;
    const address = body.readUInt8(0);
    const length = body.readUInt16LE(2) + (body.readUInt16LE(8) << 16);
    const complete = (status: number, bytes: number, data: ArrayLike<number> = []): void => {
      const header = Buffer.alloc(TRANSFER_HEADER_BYTES);
      header.set([address, status]);
      header.writeUInt16LE(bytes & 0xffff, 2);
      header.writeUInt16LE(bytes >>> 16, 8);
      this.#send(MESSAGE.bulk, id, header, data);
    };
    if (address === OUT_ENDPOINT) {
      const taken = endpoints.write(body.subarray(TRANSFER_HEADER_BYTES));
      complete(taken ? STATUS.ok : STATUS.stall, taken ? length : 0);
      return;
    }
    let pending = true;
    const cancel = endpoints.read(length, (status, data) => {
      pending = false;
      this.#cancels.delete(id);
      complete(STATUS[status], data.length, data);
    });
    if (pending) this.#cancels.set(id, cancel);
  }
}
