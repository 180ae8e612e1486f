import { invalidArgument, quote, SpectrumError } from "../errors";

/** The largest file that is read: 16 MiB. A real one is under 100 kB. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** How to read a file. */
export interface ReadOptions {
  /** The file's name or path. Only its extension tells a .tka file, whose first two numbers are times. */
  fileName?: string;
  /** The code page, such as `gbk`, of lines that are not Unicode. The default is Windows-1252. */
  encoding?: string;
  /** Which of several spectra to read from the file, counted from 1. */
  spectrumNumber?: number;
  /** Whether `1.234` or `1,234` is a fraction, for a CSV file that does not show it. */
  decimalMark?: "." | ",";
}

// Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, and none can encode it.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const CHARACTERS = Array.from(
  { length: 256 },
  (_, byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte),
);

export function legacyDecoder(encoding: string | undefined): (bytes: Uint8Array) => string {
  if (encoding === undefined) return (bytes) => Array.from(bytes, (byte) => CHARACTERS[byte]).join("");
  try {
    const decoder = new TextDecoder(encoding);
    return (bytes) => decoder.decode(bytes);
  } catch {
    throw invalidArgument(`${quote(encoding)} is not a known encoding. Try one such as gbk or windows-1251.`);
  }
}

function decode(bytes: Uint8Array, encoding: string | undefined): string {
  const legacy = legacyDecoder(encoding);
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && d === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0))
    return new TextDecoder("utf-16be").decode(bytes);

  const body = a === 0xef && b === 0xbb && c === 0xbf ? bytes.subarray(3) : bytes;
  const utf8 = new TextDecoder();
  const whole = utf8.decode(body);
  if (!whole.includes("\ufffd")) return whole;
  // A file that two programs have written to can change its encoding from line to line.
  let start = 0;
  return whole.replace(/[^\r\n]*[\r\n]?/g, (line) => {
    let end = start;
    while (end < body.length && body[end] !== 10 && body[end] !== 13) end++;
    const decoded = line.includes("\ufffd") ? legacy(body.subarray(start, end + 1)) : line;
    start = end + 1;
    return decoded;
  });
}

/** Refuses what is no file's content, or too much of it. */
export function checkFile(file: Uint8Array | string): void {
  if (typeof file !== "string" && !ArrayBuffer.isView(file)) {
    throw invalidArgument("Pass the file's content, as a Uint8Array or a string.");
  }
  if (file.length > MAX_FILE_BYTES) {
    const limit = `${MAX_FILE_BYTES / 2 ** 20} MiB`;
    throw new SpectrumError("FILE_TOO_LARGE", `The file is over ${limit}, far more than one spectrum needs.`);
  }
}

/** A file's lines, whatever its encoding and line ends, without the blank ones at its end. */
export function readLines(file: Uint8Array | string, { encoding }: ReadOptions = {}): string[] {
  checkFile(file);
  const content = typeof file === "string" ? file.replace(/^\ufeff/, "") : decode(file, encoding);
  // DOS programs end a file with Ctrl-Z.
  const lines = (content.endsWith("\x1a") ? content.slice(0, -1) : content).split(/\r\r\n|\r\n|\n|\r/);
  while (lines.at(-1)?.trim() === "") lines.pop();
  if (lines.length === 0) throw new SpectrumError("UNKNOWN_FORMAT", "The file is empty.");
  return lines;
}

export function utf8Lines(lines: readonly string[], lineEnd = "\r\n"): Uint8Array {
  return new TextEncoder().encode(lines.join(lineEnd) + lineEnd);
}

/** Windows-1252, which older Windows programs expect, or UTF-8 if that cannot hold the text. */
export function windowsLines(lines: readonly string[]): Uint8Array {
  const content = `${lines.join("\r\n")}\r\n`;
  const bytes = new Uint8Array(content.length);
  for (let index = 0; index < content.length; index++) {
    const code = content.charCodeAt(index);
    const byte = code < 0x80 ? code : CHARACTERS.indexOf(content.charAt(index));
    if (byte < 0) return utf8Lines(lines);
    bytes[index] = byte;
  }
  return bytes;
}

/** A user's text with no line breaks or other control characters. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu, " ").trim();
}

/** The trimmed text on each side of the first `mark`. */
export function splitAt(line: string, mark: string): [string, string] {
  const at = line.indexOf(mark);
  return at < 0 ? [line.trim(), ""] : [line.slice(0, at).trim(), line.slice(at + mark.length).trim()];
}

export function textLines(text: string | undefined): string[] {
  return text?.split(/\r\n|\n|\r/) ?? [];
}

/** A trimmed line of a file, and its number from 1. */
export interface Line {
  text: string;
  number: number;
}

export function firstLine(lines: readonly string[]): string {
  return lines.find((line) => line.trim())?.trim() ?? "";
}

/** A line without the quotes and the empty cells that a spreadsheet adds to it. */
export function unpadded(line: string): string {
  let end = line.length;
  while (end > 0 && /[\s,;]/.test(line.charAt(end - 1))) end--;
  return line
    .slice(0, end)
    .trim()
    .replace(/^"([^"]*)"$/, "$1");
}

/** In lower case, and without its dot. */
export function extensionOf(fileName: string | undefined): string {
  return /\.(\w{1,8})$/.exec(fileName ?? "")?.[1]?.toLowerCase() ?? "";
}
