import { channelAt } from "./calibration";
import { invalidArgument } from "./errors";
import type { Roi, Spectrum } from "./spectrum";

/** A part of a spectrum, as the user wrote it: `315-343` in channels, or `6.2-6.6keV`. */
export interface Span {
  text: string;
  from: number;
  to: number;
  inKev: boolean;
}

/** Reads a range of channels or energies. */
export function parseSpan(text: string): Span {
  const [, first, second, unit] =
    /^(\d+(?:\.\d+)?) ?(?:keV)? ?[-–:] ?(\d+(?:\.\d+)?) ?(keV)?$/i.exec(text.trim()) ?? [];
  const [from, to] = [Number(first), Number(second)];
  if (from <= to && (unit || /^[^.k]*$/i.test(text))) return { text, from, to, inKev: unit !== undefined };
  throw invalidArgument("Give channels, as 315-343, or energies, as 6.2-6.6keV, the lower first.");
}

/** The channels that a span covers in this spectrum. It refuses one that reaches outside them. */
export function spanChannels({ text, from, to, inKev }: Span, { counts, calibration }: Spectrum): Roi {
  const channel = (value: number): number => {
    if (!inKev) return value;
    if (!calibration)
      throw invalidArgument(`${text} needs an energy calibration. Give channels, or add --calibration.`);
    // A range from 0 keV means "from the start", wherever the offset puts that.
    const nearest = Math.round(channelAt(calibration, value) ?? Number.NaN);
    return value === 0 ? Math.max(0, nearest) : nearest;
  };
  const [low, high] = [channel(from), channel(to)];
  if (low >= 0 && low <= high && high < counts.length) return { low, high };
  throw invalidArgument(
    `${text} is not within the spectrum's channels, 0 to ${counts.length - 1}. Choose a range that is.`,
  );
}
