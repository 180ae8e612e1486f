export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(/\s/g, ""), "hex"));

/** From an X-123, as published in umn-impish/umn-detector-code. */
export const REAL_STATUS = hex(`
  fd930300881d03000000000031ac0b00098d0400df9304006a77448c0000fefc
  089b262f220480000000001402c700007f460000000000000000000000000000`);

/** A block of zeros with the given hex written at the given offsets. */
export function block(size, parts, base = []) {
  const bytes = new Uint8Array(size);
  bytes.set(base);
  for (const [offset, text] of Object.entries(parts)) bytes.set(hex(text), Number(offset));
  return bytes;
}
