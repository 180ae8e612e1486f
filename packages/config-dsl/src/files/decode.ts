function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** A file's text, from UTF-8, UTF-16 or a Windows code page, with plain line ends. */
export function decodeText(input: Uint8Array | string): string {
  let text = typeof input === "string" ? input : new TextDecoder(encodingOf(input)).decode(input);
  if (typeof input !== "string" && encodingOf(input) === "utf-8" && text.includes("\uFFFD")) {
    // Outside comments, the only characters beyond ASCII are the µ of a unit and a typographic minus.
    text = new TextDecoder("windows-1252").decode(input).replace(/^ï»¿/, "");
  }
  // Joined files have a byte-order mark in the middle, and DOS editors end a file with Ctrl-Z.
  return text
    .replaceAll("\uFEFF", "")
    .replaceAll("\x1a", "")
    .replace(/\r{0,2}\n|\r/g, "\n");
}
