// peak-report FILE PLOT.svg: lists the peaks of a spectrum in any format, and plots them.
import { readFile, writeFile } from "node:fs/promises";
import { findPeaks, plotSvg } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";

const [file = "spectrum.mca", plot = "peaks.svg"] = process.argv.slice(2);
const spectrum = readSpectrum(await readFile(file), { fileName: file });
const peaks = findPeaks(spectrum);
for (const { centroidChannel, centroidKev, netCounts, netUncertainty } of peaks) {
  const place =
    centroidKev === undefined ? `channel ${centroidChannel.toFixed(1)}` : `${centroidKev.toFixed(2)} keV`;
  console.log(`${place}: ${netCounts.toFixed(0)} ± ${netUncertainty.toFixed(0)} counts`);
}
const rois = peaks.map(({ low, high }) => ({ low, high }));
await writeFile(plot, plotSvg({ ...spectrum, rois }, { scale: "log" }), { flag: "wx" });
