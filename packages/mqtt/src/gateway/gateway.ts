import { type Clock, DppError, systemClock, withSignals } from "@dppkit/core";
import type { BrokerConnection, Incoming } from "../broker/connection";
import { type BrokerAddress, type BrokerOptions, brokerAddress } from "../broker/options";
import { stayConnected } from "../broker/reconnect";
import { atMost, type Service, serve, untilAborted } from "../lifetime";
import { detectorNamed, MAX_FRAME_BYTES } from "../messages/frame";
import type { GatewayStatusMessage } from "../messages/status";
import { assertName, type Topics, topicsUnder } from "../messages/topics";
import type { Notice } from "../notice";
import { Outbox } from "./outbox";
import { Spool } from "./spool";
import { type GatewayDevice, type MeasuringOptions, type Site, Station } from "./station";
import { Statuses } from "./statuses";

/** How long each step of stopping may wait for the broker. What is left stays in the spool. */
const FAREWELL_MS = 5000;

/** What a gateway runs, and where it sends the frames. */
export interface GatewayOptions extends MeasuringOptions {
  broker: BrokerOptions;
  /** Names its status topic and its connection, so no other gateway may have it. */
  name: string;
  devices: readonly GatewayDevice[];
  spoolFolder: string;
  /** At the limit the oldest frames stay, and new ones are lost and counted. The default is 1 GiB. */
  spoolLimitBytes?: number;
  /** Lets go of a frame as soon as the broker has it. The default is to keep it until there is a collector. */
  dropUnheard?: boolean;
  onNotice?(notice: Notice): void;
  /** Aborts the start, and has no effect afterwards. */
  signal?: AbortSignal;
  /** For retries and the status. Each device goes by its transport's clock. */
  clock?: Clock;
}

/** A running gateway. Closing it stops the detectors, and sends or spools their last frames. */
export interface Gateway extends Service {
  /** What it would publish about itself now. */
  status(): GatewayStatusMessage;
}

function checkOptions(
  { name, devices, timeS = 1, rampVPerS = 1, biasToleranceV = 1 }: GatewayOptions,
  limitBytes: number,
): void {
  const refuse = (message: string): never => {
    throw new DppError("usage", "INVALID_ARGUMENT", message);
  };
  assertName("gateway's name", name);
  if (devices.length === 0) refuse("A gateway needs at least one device.");
  for (const [option, value] of Object.entries({ timeS, rampVPerS, biasToleranceV }))
    if (!(Number.isFinite(value) && value > 0)) refuse(`${option} must be above 0, not ${value}.`);
  if (!(Number.isSafeInteger(limitBytes) && limitBytes >= MAX_FRAME_BYTES))
    refuse(`The spool's limit must be a whole number of bytes, and at least 1 MiB, not ${limitBytes}.`);
  const numbers = devices.flatMap(({ detector }) => detector ?? []);
  for (const [at, number] of numbers.entries()) {
    if (detectorNamed(String(number)) !== number)
      refuse(`A detector's number must be whole, from 0 to ${2 ** 32 - 1}.`);
    if (numbers.indexOf(number) < at) refuse(`Two devices are given the number ${number}.`);
  }
}

/** Keeps the frames and the status going to the broker. The result ends that, with a last status. */
function startUplink(
  { name, outbox, clock, notify }: Site,
  { address, topics, statuses }: { address: BrokerAddress; topics: Topics; statuses: Statuses },
  fail: (error: Error) => void,
): () => Promise<void> {
  const done = new AbortController();
  const payload = Buffer.from(JSON.stringify(statuses.will));
  const will = { topic: topics.gatewayStatus(name), payload, qos: 1, retain: true } as const;
  const onMessage = async (message: Incoming): Promise<void> => outbox.collectors.take(message);
  const session = { clientId: `dppkit-gateway-${name}`, clean: true, will, onMessage };
  const use = async (connection: BrokerConnection): Promise<void> => {
    const sending = outbox.sendOver(connection);
    await withSignals([done.signal, connection.ended], async (signal) => {
      const keeping = statuses.keepUp(connection, signal);
      await untilAborted(signal);
      await atMost(
        clock,
        FAREWELL_MS,
        keeping.then(() => statuses.publish(connection)),
      );
    });
    await connection.close(clock);
    await sending;
  };
  const running = stayConnected({ address, session, clock, notify, signal: done.signal }, use).catch(fail);
  return () => {
    done.abort();
    return running;
  };
}

/**
 * Runs a series on each detector and publishes it. All that it hears from the broker is whether there are collectors. It resolves once it has the
 * spool: a broker or a device that is absent is waited for, and told through `onNotice`.
 */
export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { name, devices, spoolLimitBytes = 2 ** 30, dropUnheard = false, clock = systemClock } = options;
  checkOptions(options, spoolLimitBytes);
  const address = brokerAddress(options.broker);
  const topics = topicsUnder(options.broker.prefix);
  const notify = (notice: Notice): void => options.onNotice?.(notice);
  const spool = await Spool.open(options.spoolFolder, spoolLimitBytes, clock, options.signal);
  const outbox = new Outbox({ spool, topics, dropUnheard, clock, notify });
  const site: Site = {
    ...options,
    name,
    spool,
    outbox,
    clock,
    notify,
    holders: new Map(),
  };
  const stations = devices.map((device) => new Station(device, site));
  const statuses = new Statuses(site, stations, topics);

  const service = serve(async (stopping, fail) => {
    void spool.lock.lost.then(fail);
    const stopUplink = startUplink(site, { address, topics, statuses }, fail);
    try {
      const [hopeless] = await Promise.all(stations.map((station) => station.run(stopping)));
      if (hopeless && !stopping.aborted) fail(hopeless);
      await atMost(clock, FAREWELL_MS, outbox.flushed());
    } finally {
      statuses.stopped = true;
      await stopUplink();
      await spool.lock.release();
    }
  });
  return { ...service, status: () => statuses.ofGateway() };
}
