import type { Notes, Spectrum, SpectrumWarning } from "../../spectrum";
import { monthFirst } from "../../start-time";
import { isAnnotation } from "../annotations";
import { readStartTime } from "../dates";
import { parseSeconds, parseSerialNumber } from "../numbers";
import { type Line, splitAt, textLines } from "../text";
import { NOTE_MARKS } from "./sections";
import type { Row } from "./status";

/** DPPMCA's tag for a spectrum that was given none. */
const NO_TAG = "live_data";
/** Settings of the MCA8000A, which are 0 for later devices. */
const SETTINGS = ["THRESHOLD", "LIVE_MODE", "PRESET_TIME"];
const NOTE_KINDS = Object.keys(NOTE_MARKS) as (keyof Notes)[];

interface Header {
  fields: Partial<Spectrum>;
  serialNumber?: number | string;
  channelCount?: number;
  annotations: string[];
  rest: string[];
}

/** `GAIN - n` stands for 256·2ⁿ channels. */
const channelsAtGain = (gain: number): number => 256 * 2 ** gain;

/** The status section's serial number is the better one: the header's is usually 0. */
export function parseHeader(
  lines: readonly Line[],
  serialNumber: number | string | undefined,
  warnings: SpectrumWarning[],
): Header {
  const header: Header = { fields: {}, serialNumber, annotations: [], rest: [] };
  const { fields } = header;
  const notes: Notes = {};
  for (const { text, number } of lines) {
    const kind = NOTE_KINDS.find((name) => text.startsWith(NOTE_MARKS[name]));
    if (kind) {
      const note = text.slice(NOTE_MARKS[kind].length);
      if (isAnnotation(note)) header.annotations.push(note);
      else notes[kind] = notes[kind] === undefined ? note : `${notes[kind]}\n${note}`;
      continue;
    }
    const [name, value] = splitAt(text, "-");
    const key = name.toUpperCase();
    if (key === "TAG") fields.tag = value === NO_TAG ? undefined : value;
    else if (key === "DESCRIPTION") fields.description = value;
    else if (key === "LIVE_TIME") fields.liveTimeS = parseSeconds(value, number);
    else if (key === "REAL_TIME") fields.realTimeS = parseSeconds(value, number);
    else if (key === "GAIN" && /^\d$/.test(value)) header.channelCount = channelsAtGain(Number(value));
    else if (key === "START_TIME") {
      fields.startTime = readStartTime(value, warnings);
      if (value && !fields.startTime) header.rest.push(text);
    } else if (key === "SERIAL_NUMBER") {
      const stated = parseSerialNumber(value);
      header.serialNumber ??= stated;
      if (stated !== undefined && stated !== header.serialNumber) header.rest.push(text);
    } else if (!(SETTINGS.includes(key) && /^0?$/.test(value))) header.rest.push(text);
  }
  fields.notes = notes;
  return header;
}

export function titleRows({ tag, description }: Spectrum): Row[] {
  return [
    ["TAG", tag, NO_TAG],
    ["DESCRIPTION", description, ""],
  ];
}

export function noteLines({ notes = {} }: Spectrum): string[] {
  return NOTE_KINDS.flatMap((kind) =>
    textLines(notes[kind]).map((note) => `${NOTE_MARKS[kind]}${isAnnotation(note) ? " " : ""}${note}`),
  );
}

export function measurementRows({ counts, liveTimeS, realTimeS, startTime, device }: Spectrum): Row[] {
  const gain = Math.max(0, Math.ceil(Math.log2(counts.length / 256)));
  return [
    ["GAIN", channelsAtGain(gain) - counts.length <= 1 ? String(gain) : undefined],
    ...SETTINGS.map((key): Row => [key, undefined, "0"]),
    ["LIVE_TIME", liveTimeS?.toFixed(6), ""],
    ["REAL_TIME", realTimeS?.toFixed(6), ""],
    ["START_TIME", startTime && monthFirst(startTime), ""],
    ["SERIAL_NUMBER", undefined, String(device?.serialNumber ?? 0)],
  ];
}
