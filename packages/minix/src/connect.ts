import { openLink, type Transport, wrongDevice } from "@dppkit/core";
import type { TimestampRecord, TubeTable } from "@dppkit/protocol";
import { withBlindOff } from "./blind-off";
import { Supervisor } from "./supervisor";
import type { TubeOptions } from "./types";
import { Watchdog } from "./watchdog";

/** A tube that is known to be off, and what it said of itself before anything was written to it. */
export interface OpenedTube {
  supervisor: Supervisor;
  table: TubeTable;
  timestampRecord: TimestampRecord;
}

/** Connects, and turns the tube off if it is on. `presumedOn`: a device that does not answer is told off too. */
export async function supervise(
  transport: Transport,
  options: TubeOptions,
  presumedOn = false,
): Promise<Supervisor> {
  let supervisor: Supervisor | undefined;
  const watchdog = new Watchdog(transport);
  const guarded = withBlindOff(watchdog.transport, () => supervisor?.mayBeOn ?? presumedOn);
  const link = await openLink(guarded, { ...options, kind: "tube" });
  if (link.identity.model !== "minix2") {
    await link.close();
    throw wrongDevice(transport.address, link.identity);
  }
  supervisor = new Supervisor(link, watchdog, options);
  await supervisor.begin().catch(async (error: unknown) => {
    await supervisor.abandon();
    throw error;
  });
  return supervisor;
}

export async function connectTube(transport: Transport, options: TubeOptions): Promise<OpenedTube> {
  const { signal } = options;
  const supervisor = await supervise(transport, options);
  const { link } = supervisor;
  try {
    const timestampRecord = await link.request({ type: "timestampRecord" }, { signal });
    const table = await link.request({ type: "tubeTable" }, { signal });
    await supervisor.readBeeper(signal);
    return { supervisor, timestampRecord, table };
  } catch (error) {
    await supervisor.abandon();
    throw error;
  }
}
