import {
  assemble,
  type Code,
  doWhile,
  type Func,
  I32,
  i8x16,
  i16x8,
  i32,
  local,
  V128,
  v128,
} from "./assembler";

/** The first page of memory takes a packet, and the second its counts. */
const COUNTS_AT = 65_536;
/** For fewer bytes, the copy into that memory costs more than it saves. */
const LEAST_BYTES = 1024;

const advance = (index: number, bytes: number): Code =>
  local.set(index, i32.add(local.get(index), i32.const(bytes)));

/** Adds up the bytes before `end`, 16 at a time. Its lanes wrap at 16 bits, as the checksum does. */
function sum(): Func {
  const [end, at, lanes] = [0, 1, 2];
  const pairs = i16x8.extadd_pairwise_i8x16_u(v128.load(local.get(at)));
  const eachLane = [0, 1, 2, 3, 4, 5, 6, 7].map((lane) => i16x8.extract_lane_u(lane, local.get(lanes)));
  return {
    params: [I32],
    results: [I32],
    locals: [I32, V128],
    body: [
      doWhile(
        [local.set(lanes, i16x8.add(local.get(lanes), pairs)), advance(at, 16)],
        i32.lt_u(local.get(at), local.get(end)),
      ),
      eachLane.reduce((a, b) => i32.add(a, b)),
    ],
  };
}

/** Widens each 12 bytes before `end` to four counts of 32 bits. A swizzle gives zero for the index 16. */
function unpack(): Func {
  const [end, to, at] = [0, 1, 2];
  const spread = v128.const([0, 1, 2, 16, 3, 4, 5, 16, 6, 7, 8, 16, 9, 10, 11, 16]);
  const four = i8x16.swizzle(v128.load(local.get(at)), spread);
  return {
    params: [I32, I32],
    results: [],
    locals: [I32],
    body: [
      doWhile(
        [v128.store(local.get(to), four), advance(at, 12), advance(to, 16)],
        i32.lt_u(local.get(at), local.get(end)),
      ),
    ],
  };
}

interface Exports {
  memory: { buffer: ArrayBuffer };
  sum(end: number): number;
  unpack(end: number, to: number): void;
}

interface Engine {
  Module: new (bytes: Uint8Array) => unknown;
  Instance: new (module: unknown) => { exports: Exports };
}

/** `null` where WebAssembly or its SIMD is missing, or a page's policy forbids it. */
let kernels: (Exports & { bytes: Uint8Array }) | null | undefined;

function load(): typeof kernels {
  try {
    const { Instance, Module } = (globalThis as unknown as { WebAssembly: Engine }).WebAssembly;
    const { exports } = new Instance(new Module(assemble(2, { sum: sum(), unpack: unpack() })));
    return { ...exports, bytes: new Uint8Array(exports.memory.buffer) };
  } catch {
    return null;
  }
}

function loadedWith(bytes: Uint8Array): typeof kernels {
  if (bytes.length < LEAST_BYTES || bytes.length > COUNTS_AT - 16) return null;
  if (kernels === undefined) kernels = load();
  kernels?.bytes.set(bytes);
  return kernels;
}

/** The sum of the bytes in its low 16 bits, or nothing if plain JavaScript has to do it. */
export function quickSum(bytes: Uint8Array): number | undefined {
  const loaded = loadedWith(bytes);
  loaded?.bytes.fill(0, bytes.length, bytes.length + 16);
  return loaded?.sum(bytes.length);
}

/** The counts, of three bytes each, or nothing if plain JavaScript has to do it. */
export function quickUnpack(data: Uint8Array, channels: number): Uint32Array | undefined {
  const loaded = loadedWith(data);
  if (!loaded) return undefined;
  loaded.unpack(3 * channels, COUNTS_AT);
  // A typed array made from another is not filled with zeros first.
  return new Uint32Array(new Uint32Array(loaded.bytes.buffer, COUNTS_AT, channels));
}
