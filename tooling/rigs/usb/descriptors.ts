import { PACKET_BYTES } from "./bulk-endpoints";

// §3.1. Stated apart from the transport's own, so that a mistake there shows.
export const IN_ENDPOINT = 0x81;
export const OUT_ENDPOINT = 0x02;
export const VENDOR_CLASS = 0xff;
export const BULK = 2;

/** Vendor 0x10C4, product 0x842A and release 1.00, each with its low byte first. */
export const IDS = [0xc4, 0x10, 0x2a, 0x84, 0x00, 0x01];

const TYPE = { device: 1, configuration: 2, interface: 4, endpoint: 5 };

function descriptor(type: number, ...fields: number[]): number[] {
  return [2 + fields.length, type, ...fields];
}

function endpoint(address: number): number[] {
  return descriptor(TYPE.endpoint, address, BULK, PACKET_BYTES, 0, 0);
}

/** USB 2.0, with no class, no strings (so no serial number) and one configuration. */
const DEVICE = descriptor(TYPE.device, 0x00, 0x02, 0, 0, 0, PACKET_BYTES, ...IDS, 0, 0, 0, 1);

/** 32 bytes in all: configuration 1, on 100 mA of bus power, with interface 0 and its two endpoints. */
const CONFIGURATION = [
  ...descriptor(TYPE.configuration, 32, 0, 1, 1, 0, 0x80, 50),
  ...descriptor(TYPE.interface, 0, 0, 2, VENDOR_CLASS, 0, 0, 0),
  ...endpoint(IN_ENDPOINT),
  ...endpoint(OUT_ENDPOINT),
];

/** By their type, as in chapter 9 of the USB 2.0 specification. */
export const DESCRIPTORS: Record<number, number[]> = {
  [TYPE.device]: DEVICE,
  [TYPE.configuration]: CONFIGURATION,
};
