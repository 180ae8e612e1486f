import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUint32BE(data.length);
  bytes.writeUint32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A PNG image as a data URL. Each byte of a line is a place in the palette, which has three bytes to a colour. */
export function pngUrl(lines: readonly Uint8Array[], palette: Uint8Array): string {
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0);
  header.writeUint32BE(lines[0]?.length ?? 0);
  header.writeUint32BE(lines.length, 4);
  const pixels = deflateSync(Buffer.concat(lines.flatMap((line) => [Buffer.of(0), line])));
  const chunks = [
    chunk("IHDR", header),
    chunk("PLTE", palette),
    chunk("IDAT", pixels),
    chunk("IEND", Buffer.of()),
  ];
  return `data:image/png;base64,${Buffer.concat([SIGNATURE, ...chunks]).toString("base64")}`;
}
