import { viewOf } from "../bytes";

let table: Int32Array | undefined;

/** Row `n` holds the remainder of each byte that is followed by `n` zeros. */
function makeTable(): Int32Array {
  const rows = new Int32Array(4 * 256);
  for (let index = 0; index < rows.length; index++) {
    let value = index < 256 ? index : (rows[index - 256] ?? 0);
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    rows[index] = value;
  }
  return rows;
}

/** The CRC-32 of zlib and PNG, for which a browser has no function. It takes four bytes at a time. */
export function crc32(bytes: Uint8Array): number {
  table ??= makeTable();
  const rows = table;
  const view = viewOf(bytes);
  let crc = -1;
  let offset = 0;
  for (const end = bytes.length - 3; offset < end; offset += 4) {
    crc ^= view.getInt32(offset, true);
    crc =
      (rows[768 + (crc & 0xff)] ?? 0) ^
      (rows[512 + ((crc >>> 8) & 0xff)] ?? 0) ^
      (rows[256 + ((crc >>> 16) & 0xff)] ?? 0) ^
      (rows[crc >>> 24] ?? 0);
  }
  for (; offset < bytes.length; offset++)
    crc = (crc >>> 8) ^ (rows[(crc ^ view.getUint8(offset)) & 0xff] ?? 0);
  return ~crc >>> 0;
}
