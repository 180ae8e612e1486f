import type { Identification } from "@dppkit/identify";
import { type PlotOptions, plotSvg, type Spectrum } from "@dppkit/spectrum";

/** On a logarithmic scale, and without the empty channels at the top. */
export function namedPlot(
  spectrum: Spectrum,
  file: string,
  marks: Pick<PlotOptions, "labels" | "fit">,
): string {
  const { counts } = spectrum;
  let high = counts.length - 1;
  const total = Array.from(counts).reduce((sum, count) => sum + Math.abs(count), 0);
  for (let above = 0; high > 0 && above < Math.min(30, total / 1000); high--)
    above += Math.abs(counts[high] ?? 0);
  high = Math.max(high, ...(marks.labels ?? []).map(({ channel }) => channel));
  return plotSvg(
    { ...spectrum, rois: undefined },
    {
      ...marks,
      scale: "log",
      title: spectrum.description || file,
      range: { low: 0, high: Math.min(counts.length - 1, Math.ceil(1.1 * high)) },
    },
  );
}

/** Lines go before artefacts, and large peaks before small. What is not sure has a question mark. */
export function identifiedLabels({ peaks, found }: Identification): PlotOptions["labels"] {
  return peaks
    .filter(({ artefact }) => artefact !== "tail" && artefact !== "continuum")
    .sort((a, b) => Number(Boolean(a.artefact)) - Number(Boolean(b.artefact)) || b.netCounts - a.netCounts)
    .map(({ channel, label = "", name, artefact }) => {
      const isSure = found.some((one) => one.name === name && one.confidence === "sure");
      return { channel, text: artefact ? label.replace(/ of .*/, "") : `${label}${isSure ? "" : "?"}` };
    });
}
