import { sleep } from "@dppkit/core";
import { type Detector, openDetector } from "@dppkit/detector";
import { type DetectorStatus, describeDevice } from "@dppkit/protocol";
import { workerClock } from "./clock";
import { showDevice } from "./files";
import { keepLastSeen, showLastSeen } from "./last-seen";
import { recall, remember } from "./memory";
import { tell } from "./notices";
import { SERVED, transportFor } from "./routes";
import { Runner } from "./runner";
import type { Route } from "./state";
import { type Reading, state, update } from "./state";

const POLL_MS = 1000;
const clock = workerClock();

/** An open device. */
export interface Session {
  detector: Detector;
  runner: Runner;
  /** Aborts when the user disconnects. */
  closing: AbortController;
}

let current: Session | undefined;

export function session(): Session {
  if (current) return current;
  throw new Error("Connect a detector first.");
}

function growth(before: DetectorStatus | undefined, now: DetectorStatus): Reading["recent"] {
  const of = (name: keyof NonNullable<Reading["recent"]>): number | undefined =>
    before && now[name] !== undefined ? now[name] - (before[name] ?? 0) : undefined;
  const [accumulationTimeS = 0, slowCount = 0, realTimeS = 0] = [
    of("accumulationTimeS"),
    of("slowCount"),
    of("realTimeS"),
  ];
  if (accumulationTimeS <= 0 || slowCount < 0) return undefined;
  return { accumulationTimeS, slowCount, realTimeS, fastCount: of("fastCount"), liveTimeS: of("liveTimeS") };
}

async function watchStatus({ detector, runner, closing: { signal } }: Session): Promise<void> {
  for (
    let before: DetectorStatus | undefined;
    !signal.aborted;
    await sleep(clock, POLL_MS, signal).catch(() => undefined)
  ) {
    // A failure shows as a reading that grows old.
    const status = await detector.status({ signal }).catch((error: Error) => {
      if (state.link === "reconnecting") update({ obstacle: (error.cause as Error | undefined)?.message });
      return undefined;
    });
    if (status && !signal.aborted) {
      const reading = { status, at: performance.now(), recent: growth(before, status) };
      update({ reading, obstacle: undefined });
      void runner.catchUp();
    }
    before = status;
  }
}

/** Since the last byte from the device. On a slow line, one reply can take many seconds. */
export function silenceMs(): number {
  const link = current?.detector.link;
  return link ? link.clock.now() - link.lastHeardMs : Infinity;
}

export async function readSettings(): Promise<void> {
  update({ config: await session().detector.readConfig() });
}

async function begin(detector: Detector, route: Route): Promise<void> {
  const closing = new AbortController();
  const owner = { device: detector.identity, isSimulated: route.kind === "simulator" };
  current = { detector, closing, runner: new Runner(detector, owner, closing.signal) };
  // A browser does not freeze or discard a tab that holds a lock.
  const closed = new Promise((resolve) => closing.signal.addEventListener("abort", resolve));
  navigator.locks?.request(`dppkit ${Math.random()}`, () => closed).catch(() => undefined);
  detector.link.subscribe((event) => {
    if (event.type === "state" && event.state !== "closed") update({ link: event.state });
    if (event.type === "state" && event.state === "reconnecting") keepLastSeen();
    if (event.type !== "reboot") return;
    tell("warning", `${describeDevice(detector.identity)} has restarted. Check its settings and its bias.`);
    update({ config: undefined });
    readSettings().catch(() => undefined);
  });
  update({
    ...owner,
    link: "connected",
    route,
    run: { phase: "unknown", presets: {} },
    calibration: recall("calibration", owner),
    rois: recall("rois", owner) ?? [],
  });
  showDevice();
  void watchStatus(current);
  await current.runner.catchUp();
  await readSettings();
}

/** `choose` has the browser ask which device. */
export async function connect(wanted: Route, choose: boolean): Promise<void> {
  const found = await transportFor(wanted, choose, clock);
  if (!found || state.link !== "none") return;
  const [transport, route] = found;
  update({ link: "connecting" });
  const detector = await openDetector(transport, {
    onWarning: ({ message }) => tell("warning", message),
  }).catch((error) => {
    update({ link: "none" });
    throw error;
  });
  remember(
    "route",
    route.kind === "usb" ? { ...route, serialNumber: detector.identity.serialNumber } : route,
  );
  await begin(detector, route);
}

/** Goes back to the device that the page had before it was reloaded. */
export async function reconnect(): Promise<void> {
  const route = SERVED ? ({ kind: "served" } as const) : recall("route");
  if (!route || (!SERVED && route.kind === "served")) return;
  await connect(route, false).finally(showLastSeen);
}

/** A run goes on in the device, and its counts so far stay on show. */
export async function disconnect(): Promise<void> {
  const { detector, closing } = session();
  current = undefined;
  closing.abort();
  remember("route", undefined);
  await detector.close();
  update({
    link: "none",
    obstacle: undefined,
    reading: undefined,
    config: undefined,
    trace: undefined,
    busy: undefined,
  });
}
