import type { RoiMeasurement, SpectrumSummary } from "@dppkit/spectrum";
import { calibrationFormula } from "../../terminal/calibration";
import { fields, formatNumber, percent, quantity, table } from "../../terminal/text";

const joined = (parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(", ");

/** A time as the file states it and, where the status says otherwise, that too. */
function timeText(
  statedS: number | undefined,
  derivedS: number | undefined,
  how: string,
): string | undefined {
  const [stated, derived] = [quantity(statedS, "s", 3), quantity(derivedS, "s", 3)];
  if (!derived || derived === stated) return stated;
  return stated ? `${stated} (${derived} ${how})` : `${derived} ${how}`;
}

export function summaryLines(file: string, summary: SpectrumSummary): string[] {
  const { device = {}, status = {}, notes = {}, tube, calibration, energyRangeKev, startTime } = summary;
  const labelled = fields({
    File: file,
    Description: summary.description,
    Tag: summary.tag,
    Device: joined([
      device.model,
      device.serialNumber !== undefined && `serial number ${device.serialNumber}`,
      device.firmware && `firmware ${device.firmware}`,
    ]),
    Conditions: joined([
      quantity(status.highVoltageV, "V", 1),
      quantity(status.detectorTemperatureK, "K", 1),
      tube && `tube at ${tube.voltageKv} kV and ${tube.currentUa} µA`,
    ]),
    Started: startTime?.replace("T", " ").replace(/(:\d\d)(?:\.\d+)?([Z+-])/, "$1 $2"),
    Channels: joined([
      formatNumber(summary.channelCount),
      quantity(summary.channelTimeS, "s each", 6),
      energyRangeKev
        ?.map((kev) => formatNumber(kev, 2))
        .join(" to ")
        .concat(" keV"),
    ]),
    Calibration: calibration ? calibrationFormula(calibration) : "none",
    Counts: joined([formatNumber(summary.totalCounts), quantity(summary.countRateCps, "per live second", 2)]),
    "Live time": timeText(summary.liveTimeS, summary.correctedLiveTimeS, "less dead time, which rates use"),
    "Real time": timeText(summary.realTimeS, summary.trueRealTimeS, "by the clock"),
    "Dead time": percent(summary.deadTimeFraction) ?? "unknown",
  });
  const noteLines = Object.values(notes)
    .flatMap((note) => note.split("\n"))
    .filter((line) => line.trim());
  return [
    ...labelled,
    ...(noteLines.length > 0 ? ["", "Notes", ...noteLines.map((line) => `  ${line}`)] : []),
  ];
}

const CAUSE = "Cause";

const fixed = (value: number | undefined, decimals: number): string => value?.toFixed(decimals) ?? "-";

/** One row for each region. A column that no region has a value for is left out. */
export function regionTable(
  kind: string,
  regions: readonly (RoiMeasurement & { number: number; label?: string })[],
): string[] {
  const decimals = regions.some(({ highKev = 0 }) => highKev >= 200) ? 2 : 3;
  const inKev = regions.some(({ lowKev }) => lowKev !== undefined);
  const columns: [string, (region: (typeof regions)[number]) => string][] = [
    [kind, ({ number }) => String(number)],
    ["Channels", ({ low, high }) => `${low}-${high}`],
    ["Centroid", ({ centroidChannel }) => fixed(centroidChannel, 2)],
    ["keV", ({ centroidKev }) => fixed(centroidKev, decimals)],
    inKev
      ? ["FWHM keV", ({ fwhmKev }) => fixed(fwhmKev, decimals)]
      : ["FWHM", ({ fwhmChannels }) => fixed(fwhmChannels, 2)],
    ["Gross", ({ grossCounts }) => formatNumber(Math.round(grossCounts))],
    ["Net", ({ netCounts }) => formatNumber(Math.round(netCounts))],
    ["±", ({ netUncertainty }) => formatNumber(netUncertainty)],
    ["Net/s", ({ netRateCps }) => (netRateCps === undefined ? "-" : rateText(netRateCps))],
    [CAUSE, ({ label }) => label ?? "-"],
  ];
  const shown = columns.filter(([, cell]) => regions.some((region) => cell(region) !== "-"));
  const rows = regions.map((region) => shown.map(([, cell]) => cell(region)));
  return table(
    [shown.map(([heading]) => heading), ...rows],
    [...shown.keys()].filter((at) => shown[at]?.[0] !== CAUSE),
  );
}

/** A weak line in a long run has a rate of thousandths. */
function rateText(cps: number): string {
  return Math.abs(cps) < 0.1 && cps !== 0 ? cps.toPrecision(2) : cps.toFixed(2);
}
