import { channelAt, type Roi, type Spectrum } from "@dppkit/spectrum";
import { InvalidArgumentError } from "commander";
import { usageError } from "./options";

/** A part of a spectrum, as the user wrote it: `315-343` in channels, or `6.2-6.6keV`. */
export interface Span {
  text: string;
  from: number;
  to: number;
  inKev: boolean;
}

export function span(text: string): Span {
  const [, first, second, unit] =
    /^(\d+(?:\.\d+)?) ?(?:keV)? ?[-–:] ?(\d+(?:\.\d+)?) ?(keV)?$/i.exec(text.trim()) ?? [];
  const [from, to] = [Number(first), Number(second)];
  if (from <= to && (unit || /^[^.k]*$/i.test(text))) return { text, from, to, inKev: unit !== undefined };
  throw new InvalidArgumentError("Give channels, as 315-343, or energies, as 6.2-6.6keV, the lower first.");
}

export function channelsOf({ text, from, to, inKev }: Span, { counts, calibration }: Spectrum): Roi {
  const channel = (value: number): number => {
    if (!inKev) return value;
    if (!calibration)
      throw usageError(`${text} needs an energy calibration. Give channels, or add --calibration.`);
    // A range from 0 keV means "from the start", wherever the offset puts that.
    const nearest = Math.round(channelAt(calibration, value) ?? Number.NaN);
    return value === 0 ? Math.max(0, nearest) : nearest;
  };
  const [low, high] = [channel(from), channel(to)];
  if (low >= 0 && low <= high && high < counts.length) return { low, high };
  throw usageError(
    `${text} is not within the spectrum's channels, 0 to ${counts.length - 1}. Choose a range that is.`,
  );
}
