// In a `Calibration` a whole channel number is the channel's centre. In N42 the first channel starts at 0.0,
// and InterSpec takes coefficients so, as lower edges. They are moved by half a channel when they are written.
//
// Other programs' coefficients are read as they stand, since a file does not tell which its program meant.
// They are also written back as they stood, so that no conversion moves them.

import { energyKevAt, substituted } from "../../calibration";
import { fitPolynomial } from "../../least-squares";
import type { Calibration, Spectrum, UnparsedSection } from "../../spectrum";
import { tidy } from "../numbers";
import { keptLines } from "../unparsed";

/** A whole channel number is a centre, so channel 0 starts here. */
export const FIRST_EDGE = -0.5;
/** The remark by which the reader knows coefficients that were moved. */
export const EDGES_REMARK = "The coefficients give the lower edge of each channel.";
const AS_STATED = "coefficients";

export function fromEdges({ coefficientsKev }: Calibration): Calibration {
  return { coefficientsKev: substituted(coefficientsKev, 1, -FIRST_EDGE).map(tidy) };
}

/** What to keep of another program's calibration, so that the writer knows it again. */
export function asStated(calibration: Calibration | undefined): UnparsedSection[] {
  return calibration
    ? [{ format: "n42", section: AS_STATED, lines: [calibration.coefficientsKev.join(" ")] }]
    : [];
}

export type WrittenCalibration =
  { boundariesKev: number[] } | { termsKev: number[]; moved: boolean; mostOffKev?: number };

/** The schema takes three coefficients, or else every boundary if none is negative. */
export function writtenCalibration(spectrum: Spectrum): WrittenCalibration {
  const { calibration, counts } = spectrum;
  if (!calibration) return { termsKev: [0, 1, 0], moved: false };
  const moved = !keptLines(spectrum, "n42", AS_STATED).includes(calibration.coefficientsKev.join(" "));
  const edges = { coefficientsKev: substituted(calibration.coefficientsKev, 1, moved ? FIRST_EDGE : 0) };
  const [offset = 0, gain = 0, curve = 0, cube = 0] = edges.coefficientsKev.map((term) =>
    moved ? tidy(term) : term,
  );
  if (cube === 0) return { termsKev: [offset, gain, curve], moved };

  const channels = Array.from({ length: Math.max(counts.length, 2) + 1 }, (_, channel) => channel);
  const boundariesKev = channels.map((channel) => tidy(energyKevAt(edges, channel)));
  const valid = boundariesKev.every((kev, at) => kev >= (boundariesKev[at - 1] ?? 0));
  if (valid && counts.length > 2) return { boundariesKev };
  const termsKev = fitPolynomial(channels, boundariesKev, 2).map((term) => tidy(term) || 0);
  const off = boundariesKev.map((kev, at) => Math.abs(kev - energyKevAt({ coefficientsKev: termsKev }, at)));
  return { termsKev, moved, mostOffKev: off.reduce((a, b) => Math.max(a, b)) };
}
