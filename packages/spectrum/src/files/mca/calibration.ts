import { energyKevAt, isCurved, tryFit } from "../../calibration";
import { malformed, quote } from "../../errors";
import type { Calibration, CalibrationPoint } from "../../spectrum";
import { kevPerUnit, parseNumbers, tidy } from "../numbers";
import { type Line, splitAt } from "../text";

/** The straight line through the points, as PyMca fits it. Undefined when they give none. */
export function parseCalibration(lines: readonly Line[]): Calibration | undefined {
  const isLabel = ({ text }: Line): boolean => /^LABEL/i.test(text);
  const [, label] = splitAt(lines.find(isLabel)?.text ?? "", "-");
  const points = lines
    .filter((line) => !isLabel(line))
    .map(({ text, number }) => {
      const [channel, energy, ...more] = parseNumbers(text) ?? [];
      if (channel === undefined || energy === undefined || more.length > 0) {
        throw malformed(
          `${quote(text)} is not a channel and its energy. Correct or delete that line.`,
          number,
        );
      }
      return { channel, energyKev: tidy(energy * kevPerUnit(label)) };
    });
  const calibration = tryFit(points, 1);
  return calibration && { ...calibration, label: label === "keV" ? undefined : label };
}

/** The file has only points: the calibration's own if they give its curve, or else some on that curve. */
function pointsFor(calibration: Calibration, channelCount: number): CalibrationPoint[] {
  const degree = isCurved(calibration) ? 2 : 1;
  const steps = degree === 1 ? [0, 1] : [0, 0.25, 0.5, 0.75, 1];
  const onCurve = steps
    .map((step) => step * channelCount)
    .map((channel) => ({ channel, energyKev: energyKevAt(calibration, channel) }));
  const refitted = tryFit(calibration.points ?? [], degree);
  const agrees =
    refitted && onCurve.every((at) => Math.abs(energyKevAt(refitted, at.channel) - at.energyKev) < 1e-6);
  return (agrees && calibration.points) || onCurve;
}

export function calibrationLines(calibration: Calibration, channelCount: number): string[] {
  const { label = "keV" } = calibration;
  const points = pointsFor(calibration, channelCount);
  return [
    `LABEL - ${label}`,
    ...points.map(({ channel, energyKev }) => `${channel} ${tidy(energyKev / kevPerUnit(label))}`),
  ];
}
