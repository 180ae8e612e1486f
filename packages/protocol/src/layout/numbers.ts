import { invalidArgument, malformedPacket } from "../errors";
import { convert, type Field } from "./field";

/** A whole number that knows its limits. */
export interface IntegerField extends Field<number> {
  min: number;
  max: number;
}

/** Refuses to write anything but a whole number from `min` to `max`. */
export function within(field: Field<number>, min: number, max: number): IntegerField {
  return {
    min,
    max,
    read: field.read,
    write(block, value) {
      if (!Number.isInteger(value) || value < min || value > max) {
        throw invalidArgument(`${value} is not a whole number from ${min} to ${max}`);
      }
      field.write(block, value);
    },
  };
}

function unsigned(offsetsFromHigh: number[]): IntegerField {
  const offsetsFromLow = offsetsFromHigh.toReversed();
  const field: Field<number> = {
    read(block) {
      let value = 0;
      for (let place = 0; place < offsetsFromHigh.length; place++)
        value = value * 256 + (block[offsetsFromHigh[place] as number] ?? 0);
      return value;
    },
    write(block, value) {
      for (const [place, offset] of offsetsFromLow.entries()) block[offset] = value >>> (8 * place);
    },
  };
  return within(field, 0, 256 ** offsetsFromHigh.length - 1);
}

export function bigEndian(offset: number, size: number): IntegerField {
  return unsigned(Array.from({ length: size }, (_, index) => offset + index));
}

export function littleEndian(offset: number, size: number): IntegerField {
  return unsigned(Array.from({ length: size }, (_, index) => offset + size - 1 - index));
}

export function byte(offset: number): IntegerField {
  return bigEndian(offset, 1);
}

/** Two's complement. */
export function signed(field: IntegerField): IntegerField {
  const span = field.max + 1;
  const value = convert<number, number>(
    field,
    (raw) => (raw >= span / 2 ? raw - span : raw),
    (number) => (number + span) % span,
  );
  return within(value, -span / 2, span / 2 - 1);
}

/** Bits `high` down to `low` of a field of at most 16 bits, numbered as in the guide. */
export function bits(field: Field<number>, high: number, low: number): IntegerField {
  const max = 2 ** (high - low + 1) - 1;
  const part: Field<number> = {
    read: (block) => (field.read(block) >> low) & max,
    write: (block, value) => field.write(block, (field.read(block) & ~(max << low)) | (value << low)),
  };
  return within(part, 0, max);
}

export function bit(offset: number, index: number): IntegerField {
  return bits(byte(offset), index, index);
}

/** A count as a physical value, `count / countsPerUnit + zero`. Writing takes the nearest count. */
export function scaled(field: IntegerField, countsPerUnit: number, zero = 0): Field<number> {
  const decode = (count: number): number => count / countsPerUnit + zero;
  return convert(field, decode, (value) => {
    const count = Math.round((value - zero) * countsPerUnit);
    if (count >= field.min && count <= field.max) return count;
    throw invalidArgument(`${value} is not a number from ${decode(field.min)} to ${decode(field.max)}`);
  });
}

function codeOf<T>(values: readonly T[], value: T): number {
  const code = values.indexOf(value);
  if (code < 0) throw invalidArgument(`${value} is not one of ${[...new Set(values)].join(", ")}`);
  return code;
}

/** A code that stands for the value at that place in a list. */
export function choice<const T>(field: Field<number>, values: readonly T[]): Field<T> {
  const decode = (code: number): T => {
    const value = values[code];
    if (value === undefined)
      throw malformedPacket(`The code ${code} stands for none of ${values.join(", ")}.`);
    return value;
  };
  return convert(field, decode, (value) => codeOf(values, value));
}

/** Like `choice`, but an undocumented code reads as no value, and no value is written as all ones. */
export function knownChoice<const T>(field: IntegerField, values: readonly T[]): Field<T | undefined> {
  return convert<number, T | undefined>(
    field,
    (code) => values[code],
    (value) => (value === undefined ? field.max : codeOf(values, value)),
  );
}

/** True when the bit is set. */
export function flag(offset: number, index: number): Field<boolean> {
  const { write } = choice(bit(offset, index), [false, true]);
  return { write, read: (block) => (((block[offset] ?? 0) >> index) & 1) === 1 };
}

/** True when the bit is clear. */
export function clearFlag(offset: number, index: number): Field<boolean> {
  return choice(bit(offset, index), [true, false]);
}
