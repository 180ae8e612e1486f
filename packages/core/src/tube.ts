import type { DetectorStatus, TubeStatus } from "@dppkit/protocol";

/** Whether this is a tube that makes X-rays. A warm-up counts even while its voltage is off: it would come on again. */
export function isTubeActive(status: DetectorStatus | TubeStatus): boolean {
  return status.model === "minix2" && (status.hvEnabled || status.warmup !== undefined);
}
