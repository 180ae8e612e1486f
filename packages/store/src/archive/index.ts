export {
  detectorNamed,
  encodeFrame,
  type Frame,
  type FrameHeader,
  isSeriesId,
  MAX_FRAME_BYTES,
  newSeriesId,
  readFrame,
  type SeriesEnd,
} from "./frame";
export type { SealResult } from "./journal/recover";
export type { ArchiveWarning } from "./journal/seal";
export type { IndexRange } from "./names";
export { trendSvg } from "./pictures/trend-svg";
export { type WaterfallQuery, waterfallSvg } from "./pictures/waterfall";
export type { Folders } from "./query/catalog";
export { listSeries, type SeriesEntry } from "./query/list";
export type { RangeReport } from "./query/report";
export { type FrameQuery, type ReadProgress, readFrames } from "./query/selection";
export { sumFrames } from "./query/sum";
export type { SettingChange, TimeGap } from "./query/survey";
export {
  type MeasuredCounts,
  type Rates,
  readTrend,
  type Trend,
  type TrendMeasure,
  type TrendPoint,
  type TrendQuery,
} from "./query/trend";
export { trendCsv } from "./query/trend-csv";
export { type RecordOptions, recordSeries, type SeriesDevice } from "./recording/record";
export { type ImportResult, importFrames, sealArchive } from "./upkeep";
export { type ArchiveWriter, type ArchiveWriterOptions, openArchiveWriter } from "./writer";
