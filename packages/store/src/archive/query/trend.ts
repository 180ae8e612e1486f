import { isDppError } from "@dppkit/core";
import {
  correctedLiveTimeS,
  deadTimeFraction,
  measureRoi,
  parseSpan,
  type Spectrum,
  spanChannels,
} from "@dppkit/spectrum";
import type { Folders } from "./catalog";
import { type Interval, intervalsOf, roundStepS } from "./intervals";
import type { RangeReport } from "./report";
import { type FrameQuery, Selection } from "./selection";
import { clockText, invalid, isoIn } from "./zone";

export const TOTAL = "total";
const AUTOMATIC_POINTS = 400;

/** Counts, each with one standard deviation. What a measure does not give is absent. */
export interface MeasuredCounts {
  grossCounts?: number;
  grossUncertainty?: number;
  netCounts?: number;
  netUncertainty?: number;
}

/** Measures named quantities in a spectrum, as a fit of elements does. */
export interface TrendMeasure {
  names: readonly string[];
  /** By name. It may throw one of dppkit's errors for a spectrum that it cannot measure. */
  measure(spectrum: Spectrum): Record<string, MeasuredCounts | undefined>;
}

/** What to follow through a range. */
export interface TrendQuery extends FrameQuery {
  /** Each in channels or keV, with a name if you like: `315-343`, `6.2-6.6keV` or `Fe=6.2-6.6keV`. */
  rois?: readonly string[];
  fit?: TrendMeasure;
  /** The length of each point. `auto` gives a few hundred points, and the default is a point for each frame. */
  everyS?: number | "auto";
}

/** Counts for each second of live time, each with one standard deviation from counting. */
export interface Rates {
  grossCps?: number;
  grossUncertaintyCps?: number;
  netCps?: number;
  netUncertaintyCps?: number;
}

/** The frames that begin in one interval. Its supplies are means. */
export interface TrendPoint {
  /** The start of the first frame, and the end of the last. */
  startTime: string;
  endTime: string;
  frameCount: number;
  liveTimeS?: number;
  deadTimeFraction?: number;
  highVoltageV?: number;
  detectorTemperatureK?: number;
  boardTemperatureC?: number;
  /** By name. One that cannot be measured at this point is empty. */
  rates: Record<string, Rates>;
}

/** A trend's points, which are worked out as they are read, and can be read once. */
export interface Trend extends AsyncIterable<TrendPoint> {
  /** `total`, then the ROIs, then what is fitted. */
  readonly quantities: readonly { name: string; kind: "total" | "roi" | "fit" }[];
  readonly everyS?: number;
  /** Of the points read so far. */
  report(): RangeReport;
}

function roiMeasure(text: string): TrendMeasure {
  const [, label, range = text] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const name = (label ?? range).trim();
  try {
    const span = parseSpan(range);
    return {
      names: [name],
      measure: (spectrum) => ({ [name]: measureRoi(spectrum, spanChannels(span, spectrum)) }),
    };
  } catch (error) {
    throw invalid(`Cannot read the ROI "${text}". ${(error as Error).message}`);
  }
}

const totalMeasure: TrendMeasure = {
  names: [TOTAL],
  measure({ counts }) {
    let grossCounts = 0;
    for (const count of counts) grossCounts += count;
    return { [TOTAL]: { grossCounts, grossUncertainty: Math.sqrt(grossCounts) } };
  },
};

function known<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

function ratesOf(counts: MeasuredCounts = {}, liveS?: number): Rates {
  const rate = (count?: number): number | undefined =>
    liveS && Number.isFinite(count) ? Number(count) / liveS : undefined;
  return known({
    grossCps: rate(counts.grossCounts),
    grossUncertaintyCps: rate(counts.grossUncertainty),
    netCps: rate(counts.netCounts),
    netUncertaintyCps: rate(counts.netUncertainty),
  });
}

/** A measure that fails at once was asked for wrongly. One that fails later leaves its points empty. */
function pointOf(
  selection: Selection,
  measures: TrendMeasure[],
  interval: Interval,
  isFirst: boolean,
): TrendPoint {
  const { spectrum, frameCount } = interval;
  const startTime = isoIn(selection.zone, interval.startMs);
  const liveTimeS = correctedLiveTimeS(spectrum);
  const rates = measures.flatMap(({ names, measure }) => {
    let counts: ReturnType<TrendMeasure["measure"]> = {};
    try {
      counts = measure(spectrum);
    } catch (error) {
      if (isFirst || !isDppError(error)) throw error;
      const message = `Some points of ${names.join(", ")} are empty, first at ${clockText(startTime)}: ${error.message}`;
      selection.warn({ code: "NOT_MEASURED", message });
    }
    return names.map((name) => [name, ratesOf(counts[name], liveTimeS)]);
  });
  for (const warning of spectrum.warnings ?? []) selection.warn(warning);
  if (!liveTimeS)
    selection.warn({
      code: "NO_LIVE_TIME",
      message: `Some points have no live time, and so no rates, first at ${clockText(startTime)}.`,
    });
  const { status = {} } = spectrum;
  const { highVoltageV, detectorTemperatureK, boardTemperatureC } = status;
  return known({
    startTime,
    endTime: isoIn(selection.zone, interval.endMs),
    frameCount,
    liveTimeS,
    deadTimeFraction: deadTimeFraction(status),
    highVoltageV,
    detectorTemperatureK,
    boardTemperatureC,
    rates: Object.fromEntries(rates),
  });
}

/** Follows the total rate, and that of each ROI and fitted quantity, through a range. */
export async function readTrend(folders: Folders, query: TrendQuery = {}): Promise<Trend> {
  const rois = (query.rois ?? []).map(roiMeasure);
  const quantities: Trend["quantities"] = [
    { name: TOTAL, kind: "total" },
    ...rois.map(({ names: [name = ""] }) => ({ name, kind: "roi" as const })),
    ...(query.fit?.names ?? []).map((name) => ({ name, kind: "fit" as const })),
  ];
  const twice = quantities.find(({ name }, at) => quantities.findIndex((other) => other.name === name) < at);
  if (twice) throw invalid(`Two quantities are named ${twice.name}. Name an ROI as in Fe-window=6.2-6.6keV.`);
  const measures = [totalMeasure, ...rois, ...(query.fit ? [query.fit] : [])];
  const selection = await Selection.open(folders, query);
  const { firstMs, lastMs } = selection.extent;
  const everyS = query.everyS === "auto" ? roundStepS(lastMs - firstMs, AUTOMATIC_POINTS) : query.everyS;
  const intervals = intervalsOf(selection, everyS);
  return {
    quantities,
    everyS,
    report: () => selection.report(),
    async *[Symbol.asyncIterator]() {
      let count = 0;
      for await (const interval of intervals) yield pointOf(selection, measures, interval, count++ === 0);
    },
  };
}
