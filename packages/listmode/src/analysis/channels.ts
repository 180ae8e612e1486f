import { invalidArgument } from "../errors";
import { AMPLITUDES } from "../format";
import { type RunHeader, settingOf } from "../source";

/** How to bin amplitudes. */
export interface ChannelOptions {
  /** A power of two up to 16384. The default is the number in the device's own spectrum. */
  channels?: number;
}

/** How many of an amplitude's low bits to drop. */
export function channelShift(header: RunHeader, options: ChannelOptions): number {
  const { channels = settingOf(header, "MCAC") ?? AMPLITUDES } = options;
  const shift = Math.log2(AMPLITUDES / channels);
  if (Number.isInteger(shift) && shift >= 0 && channels >= 1) return shift;
  throw invalidArgument(`channels must be a power of two up to ${AMPLITUDES}, not ${channels}.`);
}
