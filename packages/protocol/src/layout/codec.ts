import { invalidArgument } from "../errors";
import type { Model } from "../models";
import { convert, type Field } from "./field";
import { decodeText, encodeText } from "./strings";

/** A packet's whole data field. */
export interface Codec<T> {
  /** Whether the data field can have this many bytes. */
  fits(length: number): boolean;
  encode(value: T): Uint8Array;
  decode(data: Uint8Array, model?: Model): T;
}

export function fixed<T>(size: number, field: Field<T>): Codec<T> {
  return {
    fits: (length) => length === size,
    decode: field.read,
    encode(value) {
      const data = new Uint8Array(size);
      field.write(data, value);
      return data;
    },
  };
}

/** A block that also occurs cut short, without its last part. */
export function fixedOrShort<T>(
  size: number,
  shortSize: number,
  field: Field<T>,
  isShort: (value: T) => boolean,
): Codec<T> {
  const whole = fixed(size, field);
  return {
    fits: (length) => length === size || length === shortSize,
    decode: whole.decode,
    encode: (value) => whole.encode(value).subarray(0, isShort(value) ? shortSize : size),
  };
}

export function bytes(min: number, max = min): Codec<Uint8Array> {
  const fits = (length: number): boolean => length >= min && length <= max;
  return {
    fits,
    // A copy: `slice` would give only a view if the bytes came in a Node Buffer.
    decode: (data) => new Uint8Array(data),
    encode(value) {
      if (fits(value.length)) return value;
      throw invalidArgument(`needs ${min === max ? min : `${min} to ${max}`} bytes, not ${value.length}`);
    },
  };
}

export function text(max: number): Codec<string> {
  const raw = bytes(0, max);
  return { fits: raw.fits, decode: decodeText, encode: (value) => raw.encode(encodeText(value)) };
}

/** A data field that never varies, and so carries no value. */
export function constant(...content: number[]): Codec<undefined> {
  return {
    fits: (length) => length === content.length,
    encode: () => Uint8Array.from(content),
    decode(data) {
      if (content.some((value, index) => data[index] !== value)) throw invalidArgument("wrong unlock code");
      return undefined;
    },
  };
}

/** A short list of numbers as a typed array. */
export function typed(field: Field<number[]>): Field<Uint32Array> {
  return convert<number[], Uint32Array>(
    field,
    (values) => Uint32Array.from(values),
    (array) => [...array],
  );
}
