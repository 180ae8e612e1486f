import { type Link, openLink, RefusedError, type Transport, wrongDevice } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import { invalidArgument } from "./arguments";
import { openOrSayOff } from "./bias/unheard";
import { Detector, type DetectorOptions } from "./detector";
import { statusWarnings } from "./status-warnings";

/**
 * A user's word is not enough to send HVSE to a device of unknown model, since a tube takes it as kilovolts. It
 * has to answer a request that only a pulse processor has. The first of these changes nothing at all.
 */
async function assertCounts(link: Link, signal: AbortSignal | undefined): Promise<void> {
  for (const type of ["latchedScaCounters", "spectrum"] as const) {
    try {
      await link.request({ type }, { signal });
      return;
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
    }
  }
  const message = `${link.transport.address} is of an unknown model and gives no counts, so it is not treated as a pulse processor. Check the address.`;
  throw new DppError("usage", "WRONG_DEVICE", message);
}

/** Connects to a pulse processor. It refuses an X-ray tube, having sent it nothing but a status request. */
export async function openDetector(transport: Transport, options: DetectorOptions = {}): Promise<Detector> {
  if (typeof transport?.open !== "function")
    throw invalidArgument(
      "openDetector needs a transport, such as udp({ host }) or a simulator's transport().",
    );
  const open = options.forBiasOff ? openOrSayOff : openLink;
  const link = await open(transport, { ...options, kind: "detector" });
  try {
    const { identity } = link;
    if (identity.model === "minix2") throw wrongDevice(transport.address, identity);
    if (identity.unknownDeviceId !== undefined) await assertCounts(link, options.signal);
    for (const warning of statusWarnings(identity)) options.onWarning?.(warning);
    return new Detector(link, options.onWarning);
  } catch (error) {
    await link.close();
    throw error;
  }
}
