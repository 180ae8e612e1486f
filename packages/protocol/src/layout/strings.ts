import { invalidArgument } from "../errors";
import { at, convert, type Field, list } from "./field";
import { bits, byte } from "./numbers";

/** One character for each byte, so that no byte is lost or changed. */
export function decodeText(bytes: Uint8Array): string {
  return Array.from(bytes, (code) => String.fromCharCode(code)).join("");
}

export function encodeText(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => {
    const code = character.charCodeAt(0);
    if (code > 0xff) throw invalidArgument(`the character "${character}" does not fit in a byte`);
    return code;
  });
}

/** Text that ends at the first zero byte, for which there must be room. */
export function zeroEndedText(offset: number, size: number): Field<string> {
  return {
    read: (block) => decodeText(block.subarray(offset, offset + size)).split("\0", 1)[0] ?? "",
    write(block, value) {
      if (value.length >= size) throw invalidArgument(`"${value}" is longer than ${size - 1} characters`);
      block.set(encodeText(value), offset);
    },
  };
}

export function ipAddress(offset: number): Field<string> {
  return convert(
    at(offset, list(4, 1, byte(0))),
    (parts) => parts.join("."),
    (address) => {
      // A leading zero means octal to some programs, so it is refused and not guessed at.
      if (/^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/.test(address)) return address.split(".").map(Number);
      throw invalidArgument(`"${address}" is not an IPv4 address: give four numbers with dots between`);
    },
  );
}

export function macAddress(offset: number): Field<string> {
  return convert(
    at(offset, list(6, 1, byte(0))),
    (parts) => parts.map((part) => part.toString(16).padStart(2, "0")).join(":"),
    (address) => address.split(":").map((part) => Number(`0x${part}`)),
  );
}

/** Major and minor in the halves of one byte, and for firmware the build in the low half of another. */
export function version(offset: number, buildOffset?: number): Field<string> {
  const parts = [bits(byte(offset), 7, 4), bits(byte(offset), 3, 0)];
  if (buildOffset !== undefined) parts.push(bits(byte(buildOffset), 3, 0));
  // A device's version is the same in every status.
  let [lastCode, lastText] = [-1, ""];
  return {
    read(block) {
      const code = (block[offset] ?? 0) * 256 + (block[buildOffset ?? offset] ?? 0);
      if (code !== lastCode)
        lastText = parts
          .map((part, index) => String(part.read(block)).padStart(index ? 2 : 1, "0"))
          .join(".");
      lastCode = code;
      return lastText;
    },
    write(block, value) {
      const numbers = value.split(".").map(Number);
      for (const [index, part] of parts.entries()) part.write(block, numbers[index] ?? 0);
    },
  };
}
