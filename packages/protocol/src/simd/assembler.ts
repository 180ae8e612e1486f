// As much of WebAssembly's binary format as the two kernels need, so that they can be read as source and no
// compiler has to be trusted. The names are those of the text format. Operands come first, as on its stack.

export type Code = number[];

function unsigned(value: number): Code {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const vector = (items: Code[]): Code => [items.length, ...items.flat()];
const name = (text: string): Code => sized([...text].map((letter) => letter.charCodeAt(0)));

function op(...opcode: Code): (...operands: Code[]) => Code {
  return (...operands) => [...operands.flat(), ...opcode];
}

const simd = (opcode: number, ...immediates: Code): ReturnType<typeof op> =>
  op(0xfd, ...unsigned(opcode), ...immediates);

export const [I32, V128] = [0x7f, 0x7b];

export const local = {
  get: (index: number): Code => [0x20, index],
  set: (index: number, value: Code): Code => [...value, 0x21, index],
};

/** A constant is from 0 to 63. */
export const i32 = { const: (value: number): Code => [0x41, value], add: op(0x6a), lt_u: op(0x49) };
export const v128 = {
  const: (bytes: Code): Code => simd(12, ...bytes)(),
  load: simd(0, 0, 0),
  store: simd(11, 0, 0),
};
export const i8x16 = { swizzle: simd(14) };
export const i16x8 = {
  extract_lane_u: (lane: number, value: Code): Code => simd(25, lane)(value),
  extadd_pairwise_i8x16_u: simd(125),
  add: simd(142),
};

export function doWhile(body: Code[], condition: Code): Code {
  return [0x03, 0x40, ...body.flat(), ...condition, 0x0d, 0, 0x0b];
}

export interface Func {
  params: number[];
  results: number[];
  /** They are numbered after the parameters, and begin at zero. */
  locals: number[];
  body: Code[];
}

/** A module that exports these functions, and `memory`, of this many pages of 64 KiB. */
export function assemble(pages: number, functions: Record<string, Func>): Uint8Array<ArrayBuffer> {
  const all = Object.values(functions);
  const section = (id: number, items: Code[]): Code => [id, ...sized(vector(items))];
  const exported = Object.keys(functions).map((text, index) => [...name(text), 0, index]);
  const bodyOf = ({ locals, body }: Func): Code =>
    sized([...vector(locals.map((type) => [1, type])), ...body.flat(), 0x0b]);
  return Uint8Array.from([
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(
      1,
      all.map(({ params, results }) => [0x60, ...sized(params), ...sized(results)]),
    ),
    ...section(
      3,
      all.map((_, index) => [index]),
    ),
    ...section(5, [[0, pages]]),
    ...section(7, [...exported, [...name("memory"), 2, 0]]),
    ...section(10, all.map(bodyOf)),
  ]);
}
