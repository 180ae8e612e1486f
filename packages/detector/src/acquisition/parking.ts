import { type DetectorStatus, isDppError, type SpectrumWithStatus, whyUnsupported } from "@dppkit/protocol";
import type { Channel } from "../session";
import { verifiedRead } from "./verified-read";

/** Where a finished run waits to be read while the next one counts. Every ordinary read overwrites slot 0 (§6.3.1). */
const SLOT = 1;

/** Copies the spectrum into the slot. It is safe to repeat until the device is cleared. */
export async function park(channel: Channel): Promise<void> {
  await channel.request({ type: "bufferSpectrum", data: SLOT });
}

/** What the slot holds, or nothing if this device did not put it there (§4.1.5). */
export async function readParked(channel: Channel): Promise<SpectrumWithStatus | undefined> {
  const { serialNumber, firmware } = channel.session.identity;
  const read = await verifiedRead(channel, { still: true }, (turn) =>
    turn.request({ type: "readBuffer", data: SLOT }),
  );
  return read.status.serialNumber === serialNumber && read.status.firmware === firmware ? read : undefined;
}

/**
 * Whether this device keeps a spectrum in the slot, as the guide says. It is tried on a run in progress, because
 * a finished run is cleared before its copy is read.
 */
export async function canPark(channel: Channel, before: DetectorStatus): Promise<boolean> {
  if (whyUnsupported("bufferSpectrum", channel.session.identity)) return false;
  try {
    await park(channel);
    const after = await channel.status();
    const parkedS = (await readParked(channel))?.status.realTimeS ?? Number.NaN;
    return parkedS >= before.realTimeS && parkedS <= after.realTimeS;
  } catch (error) {
    if (isDppError(error, "REFUSED")) return false;
    throw error;
  }
}
