import { type Identification, identify, systemClock } from "@dppkit/core";
import { DppError, isDppError } from "@dppkit/protocol";
import type { Bus } from "./bus";
import { Pipe } from "./pipe";

/** What became of one device in a survey. */
export interface Sighting {
  place: string;
  identity?: Identification;
  /** Why it could not be asked. */
  error?: DppError;
  /** Open, if the device is a wanted one, or is silent and may be the wanted tube. */
  pipe?: Pipe;
  /** Whether any survey has used up its reboot flag since the last call. */
  takeReboot?(): boolean;
}

/** What a survey is for. */
export interface Search {
  bus: Bus;
  wanted(identity: Identification): boolean;
  /** Off must reach a tube that cannot be heard. So a known one is not asked again, and a silent device stays open. */
  forTube?: boolean;
}

interface Memory {
  identity: Identification;
  askedMs: number;
  rebooted: boolean;
  /** The last pipe that was handed over unasked. If bytes came through that, the device can be asked. */
  unasked?: Pipe;
}

/** How long an unwanted device is left alone. Not for ever, since Windows can take a swapped one for the same. */
const LEAVE_ALONE_MS = 10_000;

const memories = new WeakMap<object, Memory>();
let lastSurvey: Promise<unknown> = Promise.resolve();

async function visit(
  device: object,
  { bus, wanted, forTube }: Search,
  signal?: AbortSignal,
): Promise<Sighting> {
  const place = bus.placeOf(device);
  const known = memories.get(device);
  if (known && !wanted(known.identity) && systemClock.now() - known.askedMs < LEAVE_ALONE_MS)
    return { place, identity: known.identity };
  let pipe: Pipe | undefined;
  try {
    pipe = new Pipe(await bus.claim(device));
    if (forTube && known && wanted(known.identity) && !known.unasked?.heard) {
      known.unasked = pipe;
      return { place, identity: known.identity, pipe };
    }
    const status = await identify(pipe, { signal });
    if (!status) {
      const message = `The USB device at ${place} does not answer. Turn it off and on again.`;
      const error = new DppError("link", "NO_ANSWER", message);
      if (!forTube || (known && !wanted(known.identity))) throw error;
      if (known) known.unasked = pipe;
      return { place, identity: known?.identity, error, pipe };
    }
    const memory = {
      identity: status,
      askedMs: systemClock.now(),
      rebooted: (status.model !== "minix2" && status.rebooted) || known?.rebooted === true,
    };
    memories.set(device, memory);
    const takeReboot = (): boolean => {
      const { rebooted } = memory;
      memory.rebooted = false;
      return rebooted;
    };
    if (wanted(status)) return { place, identity: status, pipe, takeReboot };
    await pipe.close();
    return { place, identity: status };
  } catch (cause) {
    await pipe?.close();
    const error = isDppError(cause)
      ? cause
      : new DppError("link", "OPEN_FAILED", `Asking the USB device at ${place} was cut short.`, { cause });
    return { place, identity: known?.identity, error };
  }
}

/**
 * Asks every free device what it is, and lets `choose` keep one of the wanted ones open. Surveys take turns,
 * so that none finds a device busy only because another is asking it.
 */
export function survey<Kept extends Sighting | undefined>(
  search: Search,
  choose: (sightings: Sighting[]) => Kept,
  signal?: AbortSignal,
): Promise<{ sightings: Sighting[]; kept: Kept }> {
  const result = lastSurvey.then(async () => {
    signal?.throwIfAborted();
    const devices = await search.bus.list();
    const sightings = await Promise.all(devices.map((device) => visit(device, search, signal)));
    let kept: Kept | undefined;
    try {
      signal?.throwIfAborted();
      kept = choose(sightings);
      return { sightings, kept };
    } finally {
      await Promise.all(sightings.map((sighting) => sighting !== kept && sighting.pipe?.close()));
    }
  });
  lastSurvey = result.catch(() => undefined);
  return result;
}
