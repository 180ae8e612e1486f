import { openLink, type Transport } from "@dppkit/core";
import { DppError, describeDevice, type TimestampRecord, type TubeTable } from "@dppkit/protocol";
import { Supervisor } from "./supervisor";
import { Tube } from "./tube";
import type { TubeOptions } from "./types";
import { Watchdog } from "./watchdog";

/** A tube that is known to be off, and what it said of itself before anything was written to it. */
export interface OpenedTube {
  supervisor: Supervisor;
  table: TubeTable;
  timestampRecord: TimestampRecord;
}

export async function connectTube(transport: Transport, options: TubeOptions): Promise<OpenedTube> {
  const { signal } = options;
  const watchdog = new Watchdog(transport);
  const link = await openLink(watchdog.transport, options);
  if (link.identity.model !== "minix2") {
    await link.close();
    const message = `${transport.address} is a pulse processor (${describeDevice(link.identity)}), not an X-ray tube. Check the address.`;
    throw new DppError("usage", "WRONG_DEVICE", message);
  }
  const supervisor = new Supervisor(link, watchdog, options);
  try {
    await supervisor.begin();
    const timestampRecord = await link.request({ type: "timestampRecord" }, { signal });
    return { supervisor, timestampRecord, table: await link.request({ type: "tubeTable" }, { signal }) };
  } catch (error) {
    await supervisor.abandon();
    throw error;
  }
}

/**
 * Connects to a Mini-X2, and turns it off if it is on. It refuses a pulse processor, having sent it
 * nothing but a status request.
 */
export async function openTube(transport: Transport, options: TubeOptions = {}): Promise<Tube> {
  return new Tube(await connectTube(transport, options));
}
