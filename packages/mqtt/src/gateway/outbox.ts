import type { Clock } from "@dppkit/core";
import { fileError } from "@dppkit/store";
import type { BrokerConnection, Delivery } from "../broker/connection";
import { atMost, Bell, pause, untilAborted } from "../lifetime";
import { encodeFrame, type FleetFrame } from "../messages/frame";
import type { Topics } from "../messages/topics";
import { type Notify, Trouble } from "../notice";
import { Collectors } from "./collectors";
import type { Entry, Lane } from "./lane";
import type { Spool } from "./spool";

const BATCH = 16;
const RETRY_MS = 2000;
const CONNECT_MS = 5000;

const noCollector = ({ detector }: Lane): string =>
  `No collector subscribes to the frames of ${detector} yet.`;

const unannounced = ({ detector }: Lane, topics: Topics): string =>
  `The frames of ${detector} reach a subscriber, but no collector shows on ${topics.collectorSession("+")}, so they also stay in the spool. Start a collector or update an old one, check that the access list allows that topic, or give --drop-unheard.`;

interface OutboxOptions {
  spool: Spool;
  topics: Topics;
  dropUnheard: boolean;
  clock: Clock;
  notify: Notify;
}

/** What is kept about a lane while the gateway runs. */
interface Route {
  lane: Lane;
  bell: Bell;
  held: Trouble;
  losing: Trouble;
  yielding: Trouble;
  /** Its pump has nothing to send. */
  isIdle: boolean;
  /** The latest frames that were sent had to stay. */
  isStuck: boolean;
}

/** Takes every frame through the spool to the broker. A frame leaves the spool when the broker keeps it for a collector. */
export class Outbox {
  readonly #options: OutboxOptions;
  readonly #routes = new Map<number, Route>();
  readonly #pumps = new Set<Promise<void>>();
  readonly #progress = new Bell();
  readonly #connected = new Bell();
  readonly #begun = new Set<Lane>();
  #connection: BrokerConnection | undefined;
  readonly collectors = new Collectors(() => this.#wake());

  constructor(options: OutboxOptions) {
    this.#options = options;
    for (const detector of options.spool.lanes.keys()) this.#route(detector);
  }

  /** One call at a time for each detector. */
  async add(frame: FleetFrame, payload: Buffer = encodeFrame(frame)): Promise<void> {
    const { spool, clock } = this.#options;
    const route = this.#route(frame.header.detector);
    const { lane, bell, losing } = route;
    const isFirst = !this.#begun.has(lane);
    this.#begun.add(lane);
    let why = `The spool has reached its limit of ${Number((spool.budget.limitBytes / 2 ** 20).toFixed(2))} MiB.`;
    try {
      while (!spool.hasRoom(payload.length) && (await this.#dropOffered(route, why)));
      if (await lane.append(frame.header, payload)) {
        route.isIdle = false;
        losing.clear(
          `The spool takes the frames of ${lane.detector} again. Lost so far: ${lane.lostFrames}.`,
        );
        return bell.ring();
      }
    } catch (error) {
      why = fileError("use", spool.folder, error).message;
    }
    losing.raise(
      `${why} New frames of ${lane.detector} are lost, unless the broker takes them at once for a collector.`,
    );
    // The long frame after a kill is ready before the first connection is.
    if (isFirst && !this.#connection) await atMost(clock, CONNECT_MS, this.#connected.next());
    if (!this.#isDone(await this.#publish(this.#connection, lane, payload))) await lane.giveUp();
  }

  /** Sends over a connection until it ends. */
  async sendOver(connection: BrokerConnection): Promise<void> {
    if (!this.#options.dropUnheard) await this.collectors.watch(connection, this.#options);
    this.#connection = connection;
    this.#connected.ring();
    for (const route of this.#routes.values()) this.#startPump(route, connection);
    await untilAborted(connection.ended);
    this.#connection = undefined;
    this.#wake();
    await Promise.all(this.#pumps);
    this.#progress.ring();
  }

  /** Waits until all that can be sent now has been. */
  async flushed(): Promise<void> {
    const isBusy = ({ lane, isIdle, isStuck }: Route): boolean => lane.length > 0 && !isIdle && !isStuck;
    while (this.#connection && [...this.#routes.values()].some(isBusy)) await this.#progress.next();
  }

  /**
   * A subscriber may be a collector that cannot announce itself. So the frames that it has had must not take the
   * room of one that nobody has had, and which an outage would then lose.
   */
  async #dropOffered(own: Route, why: string): Promise<boolean> {
    if (this.#isCollected) return false;
    const route = [own, ...this.#routes.values()].find(({ lane }) => lane.hasOffered);
    if (!route) return false;
    route.yielding.raise(
      `${why} The oldest frames of ${route.lane.detector} make room. A subscriber has had them, but it may be no collector, so they count as lost.`,
    );
    await route.lane.dropOldest();
    return true;
  }

  #wake(): void {
    for (const route of this.#routes.values()) {
      route.isIdle = false;
      route.bell.ring();
    }
  }

  get #isCollected(): boolean {
    return this.#options.dropUnheard || this.collectors.exist;
  }

  #route(detector: number): Route {
    const { spool, notify } = this.#options;
    let route = this.#routes.get(detector);
    if (route) return route;
    route = {
      lane: spool.lane(detector),
      bell: new Bell(),
      held: new Trouble(notify, "FRAMES_HELD"),
      losing: new Trouble(notify, "SPOOL_FULL"),
      yielding: new Trouble(notify, "SPOOL_FULL"),
      isIdle: false,
      isStuck: false,
    };
    this.#routes.set(detector, route);
    if (this.#connection) this.#startPump(route, this.#connection);
    return route;
  }

  #startPump(route: Route, connection: BrokerConnection): void {
    const pump = this.#pump(route, connection).finally(() => this.#pumps.delete(pump));
    this.#pumps.add(pump);
  }

  async #pump(route: Route, connection: BrokerConnection): Promise<void> {
    const { lane, bell, held, yielding } = route;
    // One frame goes first, so that a broker which has no use for them yet gets none out of order.
    for (let count = 1; !connection.ended.aborted; ) {
      // Without a collector, each frame goes out once for whoever listens, and stays.
      const isCollected = this.#isCollected;
      const entries = lane.oldest(count, { unoffered: !isCollected });
      if (entries.length === 0) {
        if (lane.length > 0) held.raise(unannounced(lane, this.#options.topics));
        route.isIdle = true;
        this.#progress.ring();
        await bell.next();
        continue;
      }
      const problem = await this.#sendBatch(connection, lane, entries, isCollected);
      if (connection.ended.aborted) return;
      route.isStuck = problem !== undefined;
      if (problem) held.raise(`${problem} They stay in the spool.`);
      else if (isCollected) {
        held.clear(`The frames of ${lane.detector} are going out.`);
        yielding.clear(
          `The spool keeps the frames of ${lane.detector} again. Lost so far: ${lane.lostFrames}.`,
        );
      }
      this.#progress.ring();
      count = problem ? 1 : BATCH;
      if (problem) await pause(this.#options.clock, RETRY_MS, connection.ended);
    }
  }

  /** Gives the reason why any of the frames has to stay. */
  async #sendBatch(
    connection: BrokerConnection,
    lane: Lane,
    entries: Entry[],
    isCollected: boolean,
  ): Promise<string | undefined> {
    const { spool, topics, notify } = this.#options;
    const frames = `the frames of ${lane.detector}`;
    let payloads: (Buffer | undefined)[];
    try {
      payloads = await Promise.all(entries.map((entry) => lane.read(entry)));
    } catch (error) {
      return `${fileError("use", spool.folder, error).message} That holds back ${frames}.`;
    }
    const deliveries = await Promise.all(payloads.map((one) => one && this.#publish(connection, lane, one)));
    let problem: string | undefined;
    let offered: Entry | undefined;
    for (const [at, entry] of entries.entries()) {
      const delivery = deliveries[at];
      if (!delivery) {
        await lane.lose(entry);
        const message = `One of ${frames} in the spool is damaged. It is counted as lost.`;
        notify({ level: "warning", code: "SPOOL_DAMAGED", message });
      } else if (isCollected && this.#isDone(delivery)) await lane.remove(entry, true);
      else if (delivery.outcome === "sent") offered = problem ? offered : entry;
      else if (delivery.outcome === "refused")
        problem = `The broker refuses ${frames} (${delivery.why}). Check its limits, and that it lets this client write to ${topics.frame(lane.detector)}.`;
      else problem ??= isCollected ? `Nobody subscribes to ${frames} yet.` : noCollector(lane);
    }
    if (offered) await lane.noteOffered(offered);
    return problem;
  }

  async #publish(connection: BrokerConnection | undefined, lane: Lane, payload: Buffer): Promise<Delivery> {
    return connection?.publish(this.#options.topics.frame(lane.detector), payload) ?? { outcome: "offline" };
  }

  #isDone({ outcome }: Delivery): boolean {
    return (outcome === "sent" && this.#isCollected) || (outcome === "unheard" && this.#options.dropUnheard);
  }
}
