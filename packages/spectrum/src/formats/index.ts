export { detectFormat, readCalibration, readSpectrum } from "./read";
export type { SpectrumFormat } from "./table";
export { formatForFileName, OUTPUT_EXTENSIONS, type OutputFormat, writeSpectrum } from "./write";
export { writeWarnings } from "./write-warnings";
