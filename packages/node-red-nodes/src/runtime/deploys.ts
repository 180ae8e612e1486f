import type { Red } from "./node-red";

/** Tells whether the flows are running. While a deploy is under way, a message can be lost on any wire. */
export class Deploys {
  readonly #listeners = new Set<() => void>();
  areOver = false;

  constructor(events: Red["events"]) {
    for (const event of ["flows:stopping", "flows:starting", "flows:started"] as const) {
      events.on(event, () => {
        this.areOver = event === "flows:started";
        for (const listener of [...this.#listeners]) listener();
      });
    }
  }

  /** Calls back at each change, until the signal aborts. */
  watch(listener: () => void, signal: AbortSignal): void {
    this.#listeners.add(listener);
    signal.addEventListener("abort", () => this.#listeners.delete(listener));
  }

  /** Resolves once every node is running. */
  async over(signal: AbortSignal): Promise<void> {
    while (!this.areOver) {
      signal.throwIfAborted();
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
}

const all = new WeakMap<Red["events"], Deploys>();

/** The first call must come before the flows start. */
export function deploysOf({ events }: Red): Deploys {
  const deploys = all.get(events) ?? new Deploys(events);
  all.set(events, deploys);
  return deploys;
}
