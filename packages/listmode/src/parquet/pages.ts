// The library encodes a column value by value, and a run can have a billion events. These are the same standard
// pages, taken straight from typed arrays.
import type { ColumnChunk, PageHeader } from "hyparquet";
import type { Writer } from "hyparquet-writer";

export type ColumnType = "INT32" | "INT64" | "DOUBLE";
type WriteHeader = (writer: Writer, header: PageHeader) => void;

const WORD = 2 ** 32;
const MOST_IN_DICTIONARY = 2 ** 16;

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/** Writes the columns of row groups. Its whole numbers are doubles, which hold every tick exactly. */
export class PageWriter {
  readonly #writer: Writer;
  readonly #writeHeader: WriteHeader;
  readonly #scratch: Uint32Array;

  constructor(writer: Writer, writeHeader: WriteHeader, mostRows: number) {
    this.#writer = writer;
    this.#writeHeader = writeHeader;
    this.#scratch = new Uint32Array(2 * Math.max(mostRows, MOST_IN_DICTIONARY));
  }

  write(name: string, type: ColumnType, values: Float64Array): ColumnChunk {
    let [min, max] = [Infinity, -Infinity];
    for (let at = 0; at < values.length; at++) {
      const value = values[at] as number;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    const start = BigInt(this.#writer.offset);
    const span = max - min + 1;
    // A dictionary of every number in a narrow range needs no search: a value's place is its distance from the least.
    const isNarrow = type !== "DOUBLE" && span <= Math.min(MOST_IN_DICTIONARY, values.length / 4);
    if (isNarrow) {
      const words = Float64Array.from({ length: span }, (_, place) => min + place);
      const dictionary_page_header = { num_values: span, encoding: "PLAIN" } as const;
      this.#page({ type: "DICTIONARY_PAGE", dictionary_page_header }, this.#plain(type, words));
    }
    const dataStart = BigInt(this.#writer.offset);
    const encoding = isNarrow ? "RLE_DICTIONARY" : "PLAIN";
    const levels = { definition_level_encoding: "RLE", repetition_level_encoding: "RLE" } as const;
    this.#page(
      { type: "DATA_PAGE", data_page_header: { num_values: values.length, encoding, ...levels } },
      ...(isNarrow ? this.#places(values, min, span) : [this.#plain(type, values)]),
    );
    const size = BigInt(this.#writer.offset) - start;
    const stated = type === "INT64" ? BigInt : Number;
    return {
      file_offset: start,
      meta_data: {
        type,
        encodings: isNarrow ? ["PLAIN", encoding] : [encoding],
        path_in_schema: [name],
        codec: "UNCOMPRESSED",
        num_values: BigInt(values.length),
        total_compressed_size: size,
        total_uncompressed_size: size,
        data_page_offset: dataStart,
        ...(isNarrow && { dictionary_page_offset: start }),
        statistics: { min_value: stated(min), max_value: stated(max), null_count: 0n },
      },
    };
  }

  #page(header: Omit<PageHeader, `${string}_size`>, ...parts: Uint8Array[]): void {
    const size = parts.reduce((sum, { length }) => sum + length, 0);
    this.#writeHeader(this.#writer, { ...header, uncompressed_page_size: size, compressed_page_size: size });
    for (const part of parts) this.#writer.appendBytes(part);
  }

  #plain(type: ColumnType, values: Float64Array): Uint8Array {
    if (type === "DOUBLE") return bytesOf(values);
    const words = this.#scratch.subarray(0, (type === "INT64" ? 2 : 1) * values.length);
    if (type === "INT32") words.set(values);
    else
      for (let at = 0; at < values.length; at++) {
        const value = values[at] as number;
        const high = Math.floor(value / WORD);
        words[2 * at] = value - high * WORD;
        words[2 * at + 1] = high;
      }
    return bytesOf(words);
  }

  /** The bits in a place, and one run: of equal places, or of places that are packed in whole bytes. */
  #places(values: Float64Array, min: number, span: number): Uint8Array[] {
    if (span === 1) return [Uint8Array.of(1, ...varint(2 * values.length), 0)];
    const groups = Math.ceil(values.length / 8);
    const { buffer } = this.#scratch;
    const places =
      span <= 256 ? new Uint8Array(buffer, 0, 8 * groups) : new Uint16Array(buffer, 0, 8 * groups);
    for (let at = 0; at < values.length; at++) places[at] = (values[at] as number) - min;
    places.fill(0, values.length);
    return [Uint8Array.of(8 * places.BYTES_PER_ELEMENT, ...varint(2 * groups + 1)), bytesOf(places)];
  }
}

function varint(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)];
}
