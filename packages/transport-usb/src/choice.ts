import {
  type Connection,
  type DeviceKind,
  type Identification,
  sleep,
  systemClock,
  type Transport,
  wrongDevice,
} from "@dppkit/core";
import { DppError, describeDevice, type Model } from "@dppkit/protocol";
import type { Bus } from "./bus";
import { type Sighting, survey } from "./survey";

/** Which USB device to use. Without either field, it is the only one that is free. */
export interface UsbOptions {
  /** As the device's status reports it. */
  serialNumber?: number;
  kind?: DeviceKind;
}

/** Another program's search holds each device for a moment, so one that is busy is tried again. */
const TRIES_WHILE_BUSY = 4;
const BUSY_PAUSE_MS = 150;

export function formatAddress(serialNumber: number | undefined): string {
  return `usb:${serialNumber ?? ""}`;
}

function checkOptions({ serialNumber, kind }: UsbOptions): void {
  const refuse = (message: string): DppError => new DppError("usage", "INVALID_ADDRESS", message);
  if (serialNumber !== undefined && !(Number.isSafeInteger(serialNumber) && serialNumber >= 0))
    throw refuse(`A serial number is a whole number, such as 35908, not ${JSON.stringify(serialNumber)}.`);
  if (kind !== undefined && kind !== "detector" && kind !== "tube")
    throw refuse(`The kind of device must be "detector" or "tube", not "${kind}".`);
}

function kindOf(model: Model): DeviceKind {
  return model === "minix2" ? "tube" : "detector";
}

function listed(sightings: Sighting[]): string {
  return sightings
    .flatMap(({ identity, place }) => {
      if (!identity) return [];
      const where = identity.serialNumber === undefined ? place : formatAddress(identity.serialNumber);
      return `${describeDevice(identity)} (${where})`;
    })
    .join(", ");
}

function onlyOpen(sightings: Sighting[]): Sighting | undefined {
  const open = sightings.filter(({ pipe, error }) => pipe && !error);
  if (open.length === 1) return open[0];
  if (open.length === 0) {
    const silent = sightings.filter(({ pipe }) => pipe);
    return silent.length === 1 ? silent[0] : undefined;
  }
  const message = `Several USB devices fit: ${listed(open)}. Choose one by its serial number.`;
  throw new DppError("usage", "SEVERAL_DEVICES", message);
}

function whyNone(
  bus: Bus,
  { serialNumber, kind }: UsbOptions,
  sightings: Sighting[],
  suspect?: Sighting,
): DppError {
  const which = `${kind ?? "Amptek device"}${serialNumber === undefined ? "" : ` with serial number ${serialNumber}`}`;
  if (suspect?.error) {
    const { identity, error } = suspect;
    const lead = identity ? `Cannot use ${describeDevice(identity)}.` : `Found no ${which} that is ready.`;
    return new DppError(error.kind, error.code, `${lead} ${error.message}`, { cause: error.cause });
  }
  const others = listed(sightings);
  const message = `There is no ${which} on USB${others && `, only ${others}`}. ${bus.absenceAdvice}`;
  return new DppError("link", "DEVICE_NOT_FOUND", message);
}

/** The address fits a device, but the link expects the other kind. */
function otherKind({ serialNumber, kind }: UsbOptions, sightings: Sighting[]): DppError | undefined {
  const found = sightings.find(
    ({ identity }) => identity && (serialNumber === undefined || serialNumber === identity.serialNumber),
  )?.identity;
  return found && kind === undefined ? wrongDevice(formatAddress(serialNumber), found) : undefined;
}

/** A device on this bus. It is looked for anew at each opening, so it may come back on any socket. */
export function transportOn(bus: Bus, options: UsbOptions): Transport {
  checkOptions(options);
  return {
    address: formatAddress(options.serialNumber),
    silenceAdvice: "Check the cable, and turn the device off and on again.",
    async open({ signal, onData, serialNumber: again, kind }): Promise<Connection> {
      // A tube and a detector can have the same serial number.
      const choice = { serialNumber: again ?? options.serialNumber, kind: options.kind ?? kind };
      const wanted = ({ model, serialNumber }: Identification): boolean =>
        (choice.kind === undefined || choice.kind === kindOf(model)) &&
        (choice.serialNumber === undefined || choice.serialNumber === serialNumber);
      for (let tries = 1; ; tries++) {
        const { sightings, kept } = await survey(
          { bus, wanted, forTube: choice.kind === "tube" },
          onlyOpen,
          signal,
        );
        if (kept?.pipe) {
          const { pipe } = kept;
          pipe.onData = onData;
          return {
            closed: pipe.closed,
            sawReboot: kept.takeReboot?.(),
            write: (packet) => pipe.write(packet),
            close: () => pipe.close(),
          };
        }
        // A device that could not be asked may be the wanted one.
        const suspects = sightings.filter(({ identity, error }) => error && (!identity || wanted(identity)));
        const suspect = suspects.find(({ error }) => error?.code !== "IN_USE") ?? suspects[0];
        if (suspect?.error?.code !== "IN_USE" || tries >= TRIES_WHILE_BUSY)
          throw (
            (!suspect && again === undefined && otherKind(options, sightings)) ||
            whyNone(bus, choice, sightings, suspect)
          );
        await sleep(systemClock, BUSY_PAUSE_MS * (0.5 + Math.random()), signal);
      }
    },
  };
}
