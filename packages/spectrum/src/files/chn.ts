// ORTEC's binary .Chn: a header of 32 bytes, a 32-bit count for each channel, and a trailer of 512 bytes.
// Numbers are little-endian.

import { toCounts } from "../counts";
import { malformed } from "../errors";
import type { Spectrum, SpectrumWarning } from "../spectrum";
import { calibrationOfTerms, unusedCalibration } from "./axis";
import { readStartTime } from "./dates";
import { checkChannelCount } from "./numbers";
import { NO_DESCRIPTION, parseDetector } from "./spe";
import { legacyDecoder, oneLine, type ReadOptions } from "./text";

const HEADER = {
  seconds: 6,
  realTicks: 8,
  liveTicks: 12,
  date: 16,
  firstChannel: 28,
  channels: 30,
  bytes: 32,
};
const TRAILER = { terms: 4, detector: 256, sample: 320, bytes: 512 };
/** The trailer's first word tells how many coefficients follow. */
const TERMS_BY_TAG = new Map([
  [-101, 2],
  [-102, 3],
]);
const TICKS_PER_S = 50;
const LONGEST_TEXT = 63;
/** No channel is this wide. Some converters put the whole range where the gain belongs. */
const MOST_GAIN_KEV = 1000;

export const looksLikeChn = (bytes: Uint8Array): boolean =>
  bytes[0] === 0xff && bytes[1] === 0xff && bytes.subarray(0, HEADER.bytes).includes(0);

/** `DDMMMYY`, a 1 for the years from 2000, and `HHMM`. The seconds stand apart. */
function writtenDate(bytes: Uint8Array): string {
  const ascii = (at: number, length: number): string =>
    String.fromCharCode(...bytes.subarray(at, at + length));
  const date = ascii(HEADER.date, 12);
  if (/^[\0 0]*$/.test(date)) return "";
  const century = date[7] === "1" ? "20" : date[7] === "0" ? "19" : "";
  const two = (digits: string): string => digits.replace(/[\0 ]/g, "0");
  const clock = [date.slice(8, 10), date.slice(10), ascii(HEADER.seconds, 2)].map(two).join(":");
  return `${two(date.slice(0, 2))}-${date.slice(2, 5)}-${century}${date.slice(5, 7)} ${clock}`;
}

/** The shortest decimal that gives the same 32-bit number: 0.1, and not 0.10000000149. */
function shortest(single: number): number {
  const decimals = [6, 7, 8, 9].map((digits) => Number(single.toPrecision(digits)));
  return decimals.find((decimal) => Math.fround(decimal) === single) ?? single;
}

function parseTrailer(
  trailer: Uint8Array,
  encoding: string | undefined,
  warnings: SpectrumWarning[],
): Partial<Spectrum> {
  if (trailer.length < TRAILER.bytes) {
    const message = "The counts are whole, but the file ends before its calibration and description do.";
    warnings.push({ code: "FILE_CUT_OFF", message });
    return {};
  }
  const view = new DataView(trailer.buffer, trailer.byteOffset, trailer.length);
  const known = TERMS_BY_TAG.get(view.getInt16(0, true));
  const terms = Array.from({ length: known ?? 2 }, (_, power) =>
    shortest(view.getFloat32(TRAILER.terms + 4 * power, true)),
  );
  const usable = known && terms.every(Number.isFinite) && (terms[1] ?? 0) < MOST_GAIN_KEV;
  if (!usable && terms.some((term) => term !== 0))
    warnings.push(unusedCalibration("is in no form that dppkit knows"));
  const text = (at: number): string => {
    const length = Math.min(view.getUint8(at), LONGEST_TEXT);
    return oneLine(legacyDecoder(encoding)(trailer.subarray(at + 1, at + 1 + length)));
  };
  return {
    calibration: usable ? calibrationOfTerms(terms, warnings) : undefined,
    description: text(TRAILER.sample).replace(NO_DESCRIPTION, ""),
    device: parseDetector(text(TRAILER.detector)),
  };
}

export function parseChn(bytes: Uint8Array, { encoding }: ReadOptions): Spectrum {
  const cut = "so it is cut off. Copy it again, as a binary file.";
  if (bytes.length < HEADER.bytes) throw malformed(`The .Chn file ends inside its header, ${cut}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const first = view.getUint16(HEADER.firstChannel, true);
  // Some programs leave the number of channels at 0.
  const channels = view.getUint16(HEADER.channels, true) || (bytes.length - HEADER.bytes - TRAILER.bytes) / 4;
  const end = HEADER.bytes + 4 * channels;
  if (!Number.isInteger(channels) || channels < 1 || end > bytes.length)
    throw malformed(`The .Chn file ends before its counts do, ${cut}`);
  checkChannelCount(first + channels);
  const trailer = bytes.subarray(end);
  const tagged = trailer.length >= 2 && TERMS_BY_TAG.has(view.getInt16(end, true));
  // A copy made as text gains or loses a byte at each count that looks like a line end.
  if (!tagged && trailer.length >= 2 && trailer.length !== TRAILER.bytes)
    throw malformed("The .Chn file's length does not fit its channels. Copy it again, as a binary file.");
  const counts = Array.from({ length: first + channels }, (_, channel) =>
    channel < first ? 0 : view.getUint32(HEADER.bytes + 4 * (channel - first), true),
  );
  const warnings: SpectrumWarning[] = [];
  return {
    ...parseTrailer(trailer, encoding, warnings),
    counts: toCounts(counts),
    startTime: readStartTime(writtenDate(bytes), warnings),
    realTimeS: view.getUint32(HEADER.realTicks, true) / TICKS_PER_S,
    liveTimeS: view.getUint32(HEADER.liveTicks, true) / TICKS_PER_S,
    warnings,
  };
}
