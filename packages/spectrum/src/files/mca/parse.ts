import { toCounts } from "../../counts";
import { malformed } from "../../errors";
import type { ConfigurationEntry, Counts, SpectrumWarning, UnparsedSection } from "../../spectrum";
import type { Parsed } from "../annotations";
import { parseNumber, parseRoi, pushCount } from "../numbers";
import type { Line } from "../text";
import { parseCalibration } from "./calibration";
import { parseHeader } from "./header";
import {
  CALIBRATION,
  CONFIGURATION,
  DATA,
  HEADER,
  KNOWN_SECTIONS,
  ROI,
  type Section,
  STATUS,
  splitSections,
} from "./sections";
import { parseStatus } from "./status";

const texts = (lines: readonly Line[]): string[] => lines.map((line) => line.text);

/** One maker's files are always a channel short of their GAIN line, so that much is only a warning. */
function parseCounts(data: Section | undefined, stated: number, warnings: SpectrumWarning[]): Counts {
  const counts: number[] = [];
  for (const { text, number } of data?.lines ?? []) pushCount(counts, text, number);
  if (counts.length === 0) throw malformed("The <<DATA>> section holds no counts.", data?.endLine);
  const mismatch = `The file has ${counts.length} channels, and its GAIN line says ${stated}.`;
  if (counts.length < stated - 1) {
    throw malformed(
      `${mismatch} Copy it again, or delete that line if no counts are missing.`,
      data?.endLine,
    );
  }
  if (stated > 0 && counts.length !== stated)
    warnings.push({ code: "CHANNEL_COUNT_DIFFERS", message: mismatch });
  return toCounts(counts);
}

function parseConfiguration(lines: readonly string[]): { entries: ConfigurationEntry[]; rest: string[] } {
  const entries: ConfigurationEntry[] = [];
  const rest: string[] = [];
  for (const line of lines) {
    const [, command, value = "", comment] = /^(\w+)=([^;]*);(.*)$/s.exec(line) ?? [];
    if (command) entries.push({ command, value, comment: comment?.trim() });
    else rest.push(line);
  }
  return { entries, rest };
}

/** DPPMCA marks a multichannel scaler run only in the configuration. */
function scalerTimeS(entries: readonly ConfigurationEntry[]): number | undefined {
  const setting = (name: string): string => entries.findLast(({ command }) => command === name)?.value ?? "";
  const seconds = setting("MCAS") === "MCS" ? (parseNumber(setting("MCST")) ?? 0) : 0;
  return seconds > 0 ? seconds : undefined;
}

export function parseMca(lines: readonly string[]): Parsed {
  const sections = splitSections(lines);
  const warnings: SpectrumWarning[] = [];
  if (sections.some(({ name }) => name !== HEADER && name.replace(/[\s,;]+/g, " ") === HEADER)) {
    const message =
      "The file's spaces were replaced, as by a spreadsheet, so its times and status are not read.";
    warnings.push({ code: "CONTENT_NOT_READ", message });
  }
  const last = sections.at(-1);
  if (last && [CONFIGURATION, STATUS].includes(last.name) && !last.endLine) {
    // Its last line may have lost digits, and a short counter would spoil the dead time.
    last.lines.pop();
    const message = `The counts are whole, but the file ends inside <<${last.name}>>, whose last line is left out.`;
    warnings.push({ code: "FILE_CUT_OFF", message });
  }
  const linesOf = (name: string): Line[] => sections.flatMap((one) => (one.name === name ? one.lines : []));
  const { device, status, rest: statusRest } = parseStatus(texts(linesOf(STATUS)));
  const header = parseHeader(linesOf(HEADER), device.serialNumber, warnings);
  const configuration = parseConfiguration(texts(linesOf(CONFIGURATION)));
  const calibration = parseCalibration(linesOf(CALIBRATION));

  const data = sections.find(({ name }) => name === DATA);
  const counts = parseCounts(data, header.channelCount ?? 0, warnings);

  const kept = (section: string, lines: string[]): UnparsedSection => ({ format: "mca", section, lines });
  const unparsed = [
    kept(HEADER, header.rest),
    kept(CALIBRATION, calibration ? [] : texts(linesOf(CALIBRATION))),
    kept(CONFIGURATION, configuration.rest),
    kept(STATUS, statusRest),
    ...sections
      .filter(({ name }) => !KNOWN_SECTIONS.includes(name))
      .map((one) => kept(one.name, texts(one.lines))),
  ];
  return {
    annotations: header.annotations,
    spectrum: {
      ...header.fields,
      counts,
      calibration,
      rois: linesOf(ROI).map(parseRoi),
      device: { ...device, serialNumber: header.serialNumber },
      status,
      configuration: configuration.entries,
      channelTimeS: scalerTimeS(configuration.entries),
      warnings,
      unparsed: unparsed.filter((section) => section.lines.length > 0),
    },
  };
}
