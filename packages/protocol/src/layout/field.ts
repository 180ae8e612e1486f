import { invalidArgument, isDppError } from "../errors";

/** Where a value lies in a block of bytes. One declaration reads it, writes it and gives its type. */
export interface Field<T> {
  read(block: Uint8Array): T;
  write(block: Uint8Array, value: T): void;
}

export type ValueOf<F> = F extends Field<infer T> ? T : never;

type Fields = Record<string, Field<unknown>>;

/** The object that a set of fields describes. A field that can be missing is an optional key. */
export type Shape<S extends Fields> = {
  [K in keyof S as undefined extends ValueOf<S[K]> ? never : K]: ValueOf<S[K]>;
} & {
  [K in keyof S as undefined extends ValueOf<S[K]> ? K : never]?: ValueOf<S[K]>;
};

/** The same bytes, seen as another value. */
export function convert<Raw, T>(
  field: Field<Raw>,
  decode: (raw: Raw) => T,
  encode: (value: T) => Raw,
): Field<T> {
  return {
    read: (block) => decode(field.read(block)),
    write: (block, value) => field.write(block, encode(value)),
  };
}

/** A field that exists only if the rest of the block says so. */
export function when<T>(present: (block: Uint8Array) => boolean, field: Field<T>): Field<T | undefined> {
  return {
    read: (block) => (present(block) ? field.read(block) : undefined),
    write(block, value) {
      if (value !== undefined && present(block)) field.write(block, value);
    },
  };
}

/** A field whose offsets count from further into the block. */
export function at<T>(offset: number, field: Field<T>): Field<T> {
  return {
    read: (block) => field.read(block.subarray(offset)),
    write: (block, value) => field.write(block.subarray(offset), value),
  };
}

/** Equal items, one after another. */
export function list<T>(count: number, itemBytes: number, item: Field<T>): Field<T[]> {
  const items = Array.from({ length: count }, (_, index) => at(index * itemBytes, item));
  return {
    read: (block) => items.map((field) => field.read(block)),
    write(block, values) {
      if (values.length !== count) throw invalidArgument(`needs ${count} items, not ${values.length}`);
      for (const [index, value] of values.entries()) items[index]?.write(block, value);
    },
  };
}

/** Named fields, written in the order declared, so a condition may look at any field above it. */
export function record<S extends Fields>(fields: S): Field<Shape<S>> {
  const entries = Object.entries(fields);
  const [names, readers] = [Object.keys(fields), Object.values(fields).map(({ read }) => read)];
  return {
    read(block) {
      const result: Record<string, unknown> = {};
      for (let index = 0; index < names.length; index++) {
        const value = (readers[index] as Field<unknown>["read"])(block);
        if (value !== undefined) result[names[index] as string] = value;
      }
      return result as Shape<S>;
    },
    write(block, values) {
      for (const [name, field] of entries) {
        try {
          field.write(block, (values as Record<string, unknown>)[name]);
        } catch (error) {
          throw isDppError(error) ? invalidArgument(`${name}: ${error.message}`) : error;
        }
      }
    },
  };
}
