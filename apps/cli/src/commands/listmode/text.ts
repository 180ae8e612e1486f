import type { Gap, ListModeSummary } from "@dppkit/listmode";
import { formatNumber, percent, quantity } from "../../terminal/text";

const CAUSES: Record<Gap["reason"], string> = {
  fifoFull: "full FIFO",
  lostReply: "lost reply",
  damaged: "damaged data",
  slowConsumer: "slow disk",
};

const DOUBTS: Record<string, string> = {
  TIME_BASE: "warning: this firmware's times are 0.1% off",
  FORMAT_UNCERTAIN: "warning: this firmware leaves the format in doubt",
};

export function ratesText({ rateCps, deadTime, warnings = [] }: ListModeSummary): string {
  const doubts = warnings.map(({ code }) => ` (${DOUBTS[code] ?? code})`).join("");
  const rate = `${quantity(rateCps ?? 0, "counts/s")}${doubts}`;
  return deadTime ? `${rate}, dead time ${percent(deadTime.fraction)}` : rate;
}

export function totalsText({ elapsedS, acceptedCount }: ListModeSummary): string {
  return `${elapsedS.toFixed(1)} s, ${formatNumber(acceptedCount)} events`;
}

/** Such as `3 gaps (full FIFO: 2, lost reply: 1)`. */
export function lossText({ gapCount, gapCounts }: ListModeSummary): string {
  if (gapCount === 0) return "no loss";
  const causes = Object.entries(gapCounts).map(
    ([reason, count]) => `${CAUSES[reason as Gap["reason"]]}: ${formatNumber(count)}`,
  );
  return `${formatNumber(gapCount)} ${gapCount === 1 ? "gap" : "gaps"} (${causes.join(", ")})`;
}
