import { abortable, type Clock, systemClock, withSignals } from "@dppkit/core";
import { fileError } from "@dppkit/store";
import { openArchiveWriter } from "@dppkit/store/archive";
import type { BrokerConnection, SessionOptions } from "../broker/connection";
import { type BrokerOptions, brokerAddress } from "../broker/options";
import { stayConnected } from "../broker/reconnect";
import { pause, type Service, serve } from "../lifetime";
import type { FrameHeader } from "../messages/frame";
import { assertName, topicsUnder } from "../messages/topics";
import type { Notice } from "../notice";
import { archiveSink } from "./archive-sink";
import { FileSink } from "./file-sink";
import { GapWatch } from "./gap-watch";
import { describeGap, type FrameGap } from "./gaps";
import { Home } from "./home";
import { type CollectorTotals, Intake } from "./intake";
import { announce, withdraw } from "./session-marker";
import type { Sink } from "./sink";

/** MQTT 5, §3.1.2.11.2: the broker keeps the session, and so the frames, however long the collector is away. */
const NEVER_EXPIRES = 0xffff_ffff;
const LOOK_MS = 1000;
/** When retiring, this much silence means that the broker's queue is empty. */
const QUIET_MS = 3000;

/** Where a collector gets frames, and where it puts them. */
export interface CollectorOptions {
  broker: BrokerOptions;
  /** Names its session at the broker. Keep it the same across restarts, and unlike any other collector's. */
  name: string;
  folder: string;
  /** Keeps the folder as an archive in Parquet. The default is a file for each frame. */
  archive?: boolean;
  /** In an archive, a frame goes into Parquet at most about this long after it came. The default is an hour. */
  sealAfterS?: number;
  /** Collectors of one group share the frames. None then sees them all, so use `checkCollection` for gaps. */
  group?: string;
  /** Stores what the broker has kept for this collector, has the broker forget it, and ends. */
  retire?: boolean;
  /** Sees each new frame once it is on the disk. */
  onFrame?(header: FrameHeader): void;
  /** Sees each gap, which `onNotice` also gets in words. */
  onGap?(gap: FrameGap): void;
  onNotice?(notice: Notice): void;
  /** Aborts the start, and has no effect afterwards. */
  signal?: AbortSignal;
  clock?: Clock;
}

/** A running collector. */
export interface Collector extends Service {
  totals(): CollectorTotals;
}

async function openSink(
  home: Home,
  { archive, sealAfterS, clock, onNotice }: CollectorOptions,
): Promise<Sink> {
  if (!archive) return new FileSink(home);
  const onWarning = (warning: Omit<Notice, "level">): void => onNotice?.({ level: "warning", ...warning });
  try {
    return archiveSink(await openArchiveWriter(home.folder, { sealAfterS, clock, onWarning }));
  } catch (error) {
    await home.lock.release();
    throw error;
  }
}

/**
 * Stores each frame once, and acknowledges it only then. It resolves once it has the folder. It waits for a
 * broker that is absent, but ends with an error if the broker refuses its first connection or its subscription.
 */
export async function startCollector(options: CollectorOptions): Promise<Collector> {
  const { name, group, clock = systemClock } = options;
  assertName("collector's name", name);
  if (group !== undefined) assertName("group", group);
  const address = brokerAddress(options.broker);
  const topics = topicsUnder(options.broker.prefix);
  const filter = `${group === undefined ? "" : `$share/${group}/`}${topics.frame("+")}`;
  const notify = (notice: Notice): void => options.onNotice?.(notice);
  const format = options.archive ? "dppkit-archive" : "dppkit-collection";
  const home = await Home.open(options.folder, format, name, clock, options.signal);
  const sink = await openSink(home, options);
  const watch = new GapWatch(sink, clock);
  const totals = { stored: 0, duplicates: 0, skipped: 0, missing: 0 };

  function onStored(header: FrameHeader, isNew: boolean): void {
    if (group === undefined) watch.see(header);
    if (!isNew) return;
    options.onFrame?.(header);
    const { detector, series, gateway, index, cause, previous } = header;
    if (index > 0) return;
    const message = `${detector} on ${gateway} begins the series ${series}${previous ? ", after a break" : ""} (${cause}).`;
    notify({ level: previous ? "warning" : "info", code: previous ? "BREAK" : "SERIES_BEGUN", message });
  }

  async function reportGaps(all: boolean): Promise<void> {
    const gaps = await watch.gaps({ all }).catch((error: unknown) => {
      notify({
        level: "warning",
        code: "DISK_FAILED",
        message: fileError("use", home.folder, error).message,
      });
      return [];
    });
    for (const gap of gaps) {
      totals.missing += gap.last - gap.first + 1;
      options.onGap?.(gap);
      notify({ level: "warning", code: "GAP", message: describeGap(gap) });
    }
  }

  /** The session outlives the process, and with it a subscription of another group or prefix. */
  async function subscribe(connection: BrokerConnection): Promise<void> {
    const old = await home.subscription();
    if (!options.retire) await connection.subscribe(filter);
    const unwanted = options.retire ? (old ?? filter) : old !== filter && old;
    if (unwanted) await withdraw(connection, name, unwanted);
    if (options.retire) return;
    await announce(connection, topics, { name, group }, notify);
    // On a full disk this can wait for the next connection: the frames have a warning of their own.
    if (old !== filter) await home.noteSubscription(filter).catch(() => undefined);
    notify({ level: "info", code: "SUBSCRIBED", message: `Storing ${filter} in ${home.folder}.` });
  }

  const service = serve(async (stopping, fail) => {
    void home.lock.lost.then(fail);
    void sink.lost?.then(fail);
    const intake = new Intake({
      sink,
      folder: home.folder,
      topics,
      totals,
      clock,
      notify,
      stopping,
      onStored,
      fail,
    });
    const session: SessionOptions = {
      clientId: `dppkit-collector-${name}`,
      clean: false,
      properties: { sessionExpiryInterval: NEVER_EXPIRES, receiveMaximum: sink.window },
      onMessage: (message, ended) => intake.take(message, ended),
    };
    const retired = new AbortController();
    const use = (connection: BrokerConnection): Promise<void> =>
      withSignals([stopping, connection.ended], async (signal) => {
        await abortable(subscribe(connection), signal);
        while (!signal.aborted) {
          const { settled } = intake;
          await pause(clock, options.retire ? QUIET_MS : LOOK_MS, signal);
          await reportGaps(false);
          if (!options.retire) continue;
          await settled;
          await pause(clock, LOOK_MS, signal);
          if (signal.aborted || intake.settled !== settled) continue;
          retired.abort();
          return connection.close(clock, true);
        }
        await intake.settled;
      });
    try {
      await withSignals([stopping, retired.signal], (signal) =>
        stayConnected({ address, session, clock, notify, signal, failIfRefused: true }, use),
      );
      await intake.settled;
      await reportGaps(true);
    } finally {
      await Promise.resolve(sink.close?.()).finally(() => home.lock.release());
    }
  });
  return { ...service, totals: () => ({ ...totals }) };
}
