import type { Link } from "./link-types";

/** A registered symbol, so that it works between two copies of this package too. */
const WATCHER = Symbol.for("dppkit.watcher");

/** Begins to watch a link. The result ends that. */
type Watcher = (link: Link) => () => void;
type WatchedSignal = AbortSignal & { [WATCHER]?: Watcher };

/** Lets a signal's owner watch each device that works under it. That is how an exposure finds its detector. */
export function watchWorkUnder(signal: AbortSignal, watcher: Watcher): void {
  (signal as WatchedSignal)[WATCHER] = watcher;
}

/** Tells the owner of the signal, if it wants to know, that this link works under it until the result is called. */
export function reportWorkUnder(signal: AbortSignal | undefined, link: Link): () => void {
  return (signal as WatchedSignal | undefined)?.[WATCHER]?.(link) ?? (() => undefined);
}
