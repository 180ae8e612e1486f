import { ACKS, type DetectorStatus, encodeRequest, type TubeStatus } from "@dppkit/protocol";
import { abortable, withSignals } from "./clock";
import { corruptReply, noAnswer, offline, openFailed, RefusedError } from "./errors";
import type { Connection, ConnectOptions, DeviceKind, Transport } from "./transport";
import { Wire, type WireSettings } from "./wire";

const OPEN_TIMEOUT_MS = 15_000;

/** A connection to a device that has said what it is. */
export interface Identified {
  wire: Wire;
  status: DetectorStatus | TubeStatus;
  closed: Connection["closed"];
  rebooted: boolean;
}

interface Attempt {
  signal: AbortSignal;
  attempts: number;
  kind?: DeviceKind;
  /** When reconnecting, the device that was there before. */
  again?: { serialNumber?: number };
}

/** Gives up on a transport that neither opens nor fails, and closes what it hands over too late. */
async function open(
  transport: Transport,
  { clock }: WireSettings,
  options: ConnectOptions,
): Promise<Connection> {
  const timeout = new AbortController();
  const cancel = clock.after(OPEN_TIMEOUT_MS, () => timeout.abort(noAnswer(transport)));
  try {
    return await withSignals([options.signal, timeout.signal], async (signal) => {
      signal.throwIfAborted();
      const opening = transport.open({ ...options, signal });
      return abortable(opening, signal).catch((error) => {
        opening.then((late) => late.close()).catch(() => undefined);
        throw error;
      });
    });
  } catch (error) {
    options.signal.throwIfAborted();
    throw openFailed(transport, error);
  } finally {
    cancel();
  }
}

/** Opens the transport and asks for the status, before anything else can be written. */
export async function connect(
  transport: Transport,
  settings: WireSettings,
  { signal, attempts, kind, again }: Attempt,
): Promise<Identified> {
  const wire = new Wire(settings);
  const connection = await open(transport, settings, {
    signal,
    onData: (chunk) => wire.receive(chunk),
    serialNumber: again?.serialNumber,
    kind,
  });
  wire.attach(connection);
  connection.closed.then((cause) => wire.close(cause));
  // A status request feeds a tube's watchdog, so a reconnection sends none until an echo shows that
  // replies get through.
  if (again) wire.distrust();
  try {
    for (let attempt = 1; ; attempt++) {
      const reply = await abortable(
        wire.exchange({ type: "status" }, encodeRequest({ type: "status" }), signal),
        signal,
      );
      // The first reply may have been left over from an earlier program, with this one's still to come.
      if (!again) wire.distrust();
      if (reply.type === "status" || reply.type === "tubeStatus") {
        wire.identity = reply.data;
        const rebooted = reply.data.rebooted || connection.sawReboot === true;
        return { wire, status: reply.data, closed: connection.closed, rebooted };
      }
      if (!wire.open) throw offline(transport, wire.failure);
      if (attempt < attempts) continue;
      if (reply.type === "ack" && !ACKS[reply.data.code].damaged)
        throw new RefusedError(transport.address, "status", reply.data);
      throw reply.type === "miss" && !reply.heard ? noAnswer(transport) : corruptReply(transport);
    }
  } catch (error) {
    await wire.close();
    throw error;
  }
}
