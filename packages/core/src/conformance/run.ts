import { DppError, describeDevice } from "@dppkit/protocol";
import { abortable, withSignals } from "../clock";
import type { Transport } from "../transport";
import { isTubeActive } from "../tube";
import { Bench } from "./bench";
import { type Cable, CHECKS, type Check } from "./checks";

/** What the suite may do. By default it only reads, so it is harmless to a real device. */
export interface ConformanceOptions {
  /** Allows a change to the number of channels, which loses the spectrum. It is not undone. */
  reconfigure?: boolean;
  /** Makes the device go away and come back. Either function may return a promise. */
  cable?: Cable;
  /** The least time to wait for a reply, for a slow medium. The protocol's own is 1 s. */
  timeoutMs?: number;
  signal?: AbortSignal;
  /** Sees each result as soon as it is known. */
  onResult?(result: ConformanceResult): void;
}

/** How one check went. */
export interface ConformanceResult {
  name: string;
  outcome: "passed" | "failed" | "skipped";
  /** Why it failed or was skipped. */
  reason?: string;
}

/** The slowest check is a replugging. A spectrum takes 13 s at most. */
const CHECK_LIMIT_MS = 100_000;

const LACKS = {
  detector: "A tube has no spectrum.",
  reconfigure: "It would change the device's settings.",
  cable: "It needs a way to unplug the device.",
};

async function runCheck(
  check: Check,
  transport: Transport,
  { cable, signal, timeoutMs = 0 }: ConformanceOptions,
): Promise<ConformanceResult> {
  const over = new AbortController();
  return withSignals([signal, over.signal], async (either) => {
    const bench = new Bench(transport, either, timeoutMs);
    try {
      await bench.within(abortable(check.run(bench, cable), signal), "It did not finish.", CHECK_LIMIT_MS);
      return { name: check.name, outcome: "passed" };
    } catch (error) {
      signal?.throwIfAborted();
      const reason = error instanceof Error ? error.message : String(error);
      return { name: check.name, outcome: "failed", reason };
    } finally {
      over.abort();
      await bench.clear();
    }
  });
}

/**
 * Checks that a transport keeps the promises that a link relies on, with a device or a simulator at its far
 * end. A failed check is a result. It rejects only if it is aborted, cannot reach the device at all, or finds a
 * tube that is on.
 */
export async function checkConformance(
  transport: Transport,
  options: ConformanceOptions = {},
): Promise<ConformanceResult[]> {
  const { signal = new AbortController().signal, timeoutMs = 0 } = options;
  const bench = new Bench(transport, signal, timeoutMs);
  const link = await bench.link().finally(() => bench.clear());
  if (isTubeActive(link.identity)) {
    const message = `X-RAYS ARE ON at ${describeDevice(link.identity)}, and the checks would keep them on. Run "dppkit tube off -d ${transport.address}" first.`;
    throw new DppError("device", "TUBE_ON", message);
  }
  const has = {
    detector: link.identity.model !== "minix2",
    reconfigure: options.reconfigure,
    cable: options.cable,
  };
  const results: ConformanceResult[] = [];
  for (const check of CHECKS) {
    const lack = check.needs?.find((need) => !has[need]);
    const result: ConformanceResult = lack
      ? { name: check.name, outcome: "skipped", reason: LACKS[lack] }
      : await runCheck(check, transport, options);
    results.push(result);
    options.onResult?.(result);
  }
  return results;
}
