import { type Spectrum, summarize } from "@dppkit/spectrum";
import type { BrokerConnection } from "../broker/connection";
import { pause } from "../lifetime";
import type { DetectorStatusMessage, DeviceState, GatewayStatusMessage, Readings } from "../messages/status";
import type { Topics } from "../messages/topics";
import { Trouble } from "../notice";
import type { Lane } from "./lane";
import type { Site, Station } from "./station";

const LOOK_MS = 500;
const REFRESH_MS = 5000;
const REPLACED = { detector: undefined, online: false, problem: "Another device is at its address now." };

function readingsOf(spectrum: Spectrum): Readings {
  const { startTime, countRateCps, deadTimeFraction, status = {}, warnings } = summarize(spectrum);
  const { highVoltageV, detectorTemperatureK, boardTemperatureC } = status;
  return {
    startTime,
    countRateCps: countRateCps && Number(countRateCps.toPrecision(6)),
    deadTimeFraction: deadTimeFraction && Number(deadTimeFraction.toFixed(5)),
    highVoltageV,
    detectorTemperatureK,
    boardTemperatureC,
    warnings,
  };
}

/** Keeps a gateway's retained messages true. They are never spooled: only the latest matters. */
export class Statuses {
  readonly #site: Site;
  readonly #stations: readonly Station[];
  readonly #topics: Topics;
  readonly #refused: Trouble;
  readonly #startedAt = new Date().toISOString();
  readonly #absences = new Map<string, string | undefined>();
  stopped = false;

  constructor(site: Site, stations: readonly Station[], topics: Topics) {
    this.#site = site;
    this.#stations = stations;
    this.#topics = topics;
    this.#refused = new Trouble(site.notify, "STATUS_REFUSED");
  }

  get will(): GatewayStatusMessage {
    const { name: gateway } = this.#site;
    const startedAt = this.#startedAt;
    return {
      format: "dppkit-gateway-status",
      version: 1,
      gateway,
      startedAt,
      online: false,
      reason: "connection-lost",
    };
  }

  ofGateway(): GatewayStatusMessage {
    const { budget, lanes } = this.#site.spool;
    const sum = (of: (lane: Lane) => number): number =>
      [...lanes.values()].reduce((total, lane) => total + of(lane), 0);
    return {
      ...this.will,
      online: !this.stopped,
      reason: this.stopped ? "stopped" : undefined,
      time: new Date().toISOString(),
      spool: { frames: sum((lane) => lane.length), ...budget, lostFrames: sum((lane) => lane.lostFrames) },
      devices: this.#stations.map((station) => station.state),
    };
  }

  /** Publishes each change soon, and everything now and then, until the signal aborts. */
  async keepUp(connection: BrokerConnection, signal: AbortSignal): Promise<void> {
    const { clock } = this.#site;
    const published = new Map<string, string>();
    for (let refreshedAt = clock.now(); !signal.aborted; await pause(clock, LOOK_MS, signal)) {
      if (clock.now() - refreshedAt >= REFRESH_MS) {
        published.clear();
        refreshedAt = clock.now();
      }
      await this.publish(connection, published);
    }
  }

  /** Publishes the messages whose gist differs from that in `published`. */
  async publish(connection: BrokerConnection, published = new Map<string, string>()): Promise<void> {
    const { name, spool, holders } = this.#site;
    const sending: Promise<string | undefined>[] = [];
    const offer = (topic: string, facts: unknown[], message: () => object, absence?: string): void => {
      const gist = JSON.stringify(facts);
      if (published.get(topic) === gist) return;
      published.set(topic, gist);
      const delivery = connection.publish(topic, JSON.stringify(message()), true);
      sending.push(
        delivery.then((one) => {
          if (one.outcome === "refused") return `${topic} (${one.why})`;
          if (one.outcome !== "offline") this.#absences.set(topic, absence);
          return undefined;
        }),
      );
    };
    for (const [detector, station] of holders) {
      const [lane, topic, { state }] = [spool.lane(detector), this.#topics.detectorStatus(detector), station];
      if (state.detector !== detector) Object.assign(state, REPLACED);
      const facts = [state, lane.last?.series, lane.lostFrames > 0];
      // An absent detector is told once: it may have moved to another gateway, whose word must then stand.
      const absence = state.online ? undefined : JSON.stringify(facts);
      if (absence !== undefined && this.#absences.get(topic) === absence) continue;
      offer(
        topic,
        facts,
        () => this.#ofDetector(lane, state, state.detector === undefined ? {} : station),
        absence,
      );
    }
    const gateway = this.ofGateway();
    offer(
      this.#topics.gatewayStatus(name),
      [gateway.devices, gateway.spool?.lostFrames !== 0],
      () => gateway,
    );
    const refusal = (await Promise.all(sending)).findLast((one) => one !== undefined);
    if (refusal) this.#refused.raise(`The broker refuses the status on ${refusal}. Check its access list.`);
  }

  #ofDetector(
    lane: Lane,
    { address, online, problem }: DeviceState,
    { model, latest }: Partial<Station>,
  ): DetectorStatusMessage {
    return {
      format: "dppkit-detector-status",
      version: 1,
      detector: lane.detector,
      gateway: this.#site.name,
      gatewayStartedAt: this.#startedAt,
      time: new Date().toISOString(),
      online,
      problem:
        problem ?? (this.stopped ? "Its gateway was stopped." : online ? undefined : "It is not counting."),
      address,
      model,
      series: lane.last?.series,
      frameCount: lane.last?.frameCount ?? 0,
      spooledFrames: lane.length,
      lostFrames: lane.lostFrames,
      latest: latest && readingsOf(latest),
    };
  }
}
