import { invalidArgument } from "../errors";
import { type Codec, fixed } from "../layout/codec";
import { record } from "../layout/field";
import { byte, within } from "../layout/numbers";

/** The addresses of the board's own chips and the PC5's, which a host must leave alone (§4.1.12). */
export const RESERVED_I2C_ADDRESSES: readonly number[] = [0x20, 0x4c, 0x1f, 0x34, 0x50, 0x6d];

export const MAX_I2C_BYTES = 32;
const HEAD_BYTES = 3;

/** A write, a read, or a write and then a read. */
export interface I2cTransfer {
  /** Seven bits, without the read/write bit. */
  address: number;
  write: Uint8Array;
  readLength: number;
}

const head = fixed(
  HEAD_BYTES,
  record({
    address: within(byte(0), 1, 127),
    readLength: within(byte(1), 0, MAX_I2C_BYTES),
    writeLength: within(byte(2), 0, MAX_I2C_BYTES),
  }),
);

/** §4.1.12 */
export const i2cTransfer: Codec<I2cTransfer> = {
  fits: (length) => length >= HEAD_BYTES && length <= HEAD_BYTES + MAX_I2C_BYTES,
  encode({ address, write, readLength }) {
    if (readLength === 0 && write.length === 0)
      throw invalidArgument("has nothing to write and nothing to read");
    return Uint8Array.of(...head.encode({ address, readLength, writeLength: write.length }), ...write);
  },
  decode(data) {
    const { address, readLength, writeLength } = head.decode(data);
    if (data.length !== HEAD_BYTES + writeLength)
      throw invalidArgument("its length and its count of bytes differ");
    return { address, write: new Uint8Array(data.subarray(HEAD_BYTES)), readLength };
  },
};
