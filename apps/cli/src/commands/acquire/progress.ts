import type { AcquireProgress } from "@dppkit/detector";
import { type SpectrumSummary, summarize } from "@dppkit/spectrum";
import type { LiveDisplay } from "../../terminal/live-display";
import { plotSpectrum } from "../../terminal/plot";
import { formatNumber, percent, progressBar, quantity } from "../../terminal/text";

const PLOT_ROWS = 16;

const joined = (parts: (string | undefined)[]): string => parts.filter(Boolean).join(", ");

/** Such as `4.9 s, 48,211 counts`. */
export function totalsText({ status = {}, totalCounts }: SpectrumSummary): string {
  const timeS = status.accumulationTimeS ?? status.realTimeS ?? 0;
  return `${timeS.toFixed(1)} s, ${formatNumber(totalCounts)} counts`;
}

export function ratesText({ inputRateCps, outputRateCps, deadTimeFraction }: SpectrumSummary): string {
  return joined([
    quantity(inputRateCps, "counts/s in"),
    quantity(outputRateCps, "counts/s out"),
    `dead time ${percent(deadTimeFraction) ?? "unknown"}`,
  ]);
}

export function showProgress(
  live: LiveDisplay,
  { spectrum, fraction = 0, status }: AcquireProgress,
  { title, log }: { title: string; log?: boolean },
): void {
  const summary = summarize(spectrum);
  const [totals, rates] = [totalsText(summary), ratesText(summary)];
  live.show(
    `${String(Math.floor(fraction * 100)).padStart(3)}%  ${totals}, ${rates}`,
    ({ columns, rows }) => [
      joined([title, quantity(status.highVoltageV, "V"), quantity(status.detectorTemperatureK, "K", 1)]),
      `${progressBar(fraction, Math.max(10, Math.min(40, columns - 40)))}  ${totals}`,
      rates,
      ...plotSpectrum(spectrum, { columns, rows: Math.min(PLOT_ROWS, rows - 3), log }),
    ],
  );
}
