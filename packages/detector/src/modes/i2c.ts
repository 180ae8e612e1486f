import { RESERVED_I2C_ADDRESSES } from "@dppkit/protocol";
import { invalidArgument } from "../arguments";
import type { CallOptions, Channel } from "../session";

/** A write, a read, or a write and then a read, of up to 32 bytes each. */
export interface I2cOptions extends CallOptions {
  /** Seven bits, without the read/write bit. */
  address: number;
  write?: Uint8Array | readonly number[];
  readLength?: number;
}

export async function i2cTransfer(
  channel: Channel,
  { address, write = [], readLength = 0 }: I2cOptions,
): Promise<Uint8Array> {
  if (RESERVED_I2C_ADDRESSES.includes(address)) {
    throw invalidArgument(
      `I2C address 0x${address.toString(16)} belongs to the device's own chips, which include its supplies. Give your chip another.`,
    );
  }
  const bytes = Uint8Array.from(write);
  if (bytes.some((byte, index) => byte !== write[index]))
    throw invalidArgument("Every value to write must be a whole number from 0 to 255.");
  const reply = await channel.request({ type: "i2cTransfer", data: { address, write: bytes, readLength } });
  return reply instanceof Uint8Array ? reply : new Uint8Array(0);
}
