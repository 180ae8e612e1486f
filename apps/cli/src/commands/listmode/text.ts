import type { Gap, ListModeSummary } from "@dppkit/listmode";
import { formatNumber, percent, quantity } from "../../terminal/text";

const CAUSES: Record<Gap["reason"], string> = {
  fifoFull: "full FIFO",
  lostReply: "lost reply",
  damaged: "damaged data",
  slowConsumer: "slow disk",
};

export function ratesText({ rateCps, deadTime }: ListModeSummary): string {
  const rate = quantity(rateCps ?? 0, "counts/s");
  return deadTime ? `${rate}, dead time ${percent(deadTime.fraction)}` : `${rate}`;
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
