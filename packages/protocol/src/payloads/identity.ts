import { convert, type Field } from "../layout/field";
import { byte, choice, littleEndian } from "../layout/numbers";
import { version } from "../layout/strings";
import { DETECTOR_MODELS, type DetectorModel, versionAtLeast } from "../models";

/** Erased memory reads as all ones, so a top bit that is set means that no number was programmed. */
export function serialNumberAt(offset: number): Field<number | undefined> {
  return convert<number, number | undefined>(
    littleEndian(offset, 4),
    (raw) => (raw < 2 ** 31 ? raw : undefined),
    (serialNumber) => serialNumber ?? 0xffffffff,
  );
}

/** §4.2.2, byte 39. */
export const deviceId = byte(39);

export const statusModel: Field<DetectorModel> = choice(deviceId, DETECTOR_MODELS);

/** §4.2.2, bytes 24 and 37. */
export const statusFirmware = version(24, 37);

/** A condition on a status block: it is from one of these models, with this firmware or later. */
export function on(models: readonly DetectorModel[], since?: string): (block: Uint8Array) => boolean {
  let [lastFirmware, isRecent] = ["", true];
  return (block) => {
    if (!models.includes(statusModel.read(block))) return false;
    if (!since) return true;
    const firmware = statusFirmware.read(block);
    if (firmware !== lastFirmware) [lastFirmware, isRecent] = [firmware, versionAtLeast(firmware, since)];
    return isRecent;
  };
}
