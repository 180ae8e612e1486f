import { isCurved } from "../calibration";
import { checkSpectrum } from "../check";
import { trueRealTimeS } from "../dead-time";
import { writtenCalibration } from "../files/n42/edges";
import { n42StandIns } from "../files/n42/print";
import type { Spectrum, SpectrumWarning } from "../spectrum";
import type { OutputFormat } from "./write";

function standIns(spectrum: Spectrum, format: OutputFormat): [field: string, written: string][] {
  if (format === "n42") return n42StandIns(spectrum);
  const { liveTimeS, realTimeS } = spectrum;
  // The two times share a line, so one of them cannot be left out.
  if (format !== "spe" || (liveTimeS === undefined) === (realTimeS === undefined)) return [];
  return [[liveTimeS === undefined ? "live time" : "real time", "0 s"]];
}

function lostCurve(spectrum: Spectrum, format: OutputFormat): string | undefined {
  if (!isCurved(spectrum.calibration)) return undefined;
  if (format === "mca" || format === "msa") {
    const [kind, holders] = spectrum.calibration?.coefficientsKev[3]
      ? ["cubic", ".Spe and CSV"]
      : ["quadratic", "N42 and .Spe"];
    return `PyMca and HyperSpy will take its ${kind} calibration for a line. ${holders} hold the curve.`;
  }
  const written = format === "n42" ? writtenCalibration(spectrum) : undefined;
  const offKev = written && "mostOffKev" in written ? written.mostOffKev : undefined;
  if (offKev === undefined) return undefined;
  return `Other programs will find a parabola up to ${Number(offKev.toPrecision(2))} keV off its cubic calibration. .Spe and CSV hold the curve.`;
}

/**
 * What other programs will find wrong in the file that `writeSpectrum` makes: each stand-in for a value that
 * the format requires, and a curve that it cannot hold. dppkit itself reads the true values back.
 */
export function writeWarnings(unchecked: Spectrum, format: OutputFormat): SpectrumWarning[] {
  const checked = checkSpectrum(unchecked);
  const spectrum = { ...checked, realTimeS: trueRealTimeS(checked) };
  const curve = lostCurve(spectrum, format);
  return [
    ...standIns(spectrum, format).map(([field, written]) => ({
      code: "STAND_IN_WRITTEN",
      message: `The ${field} is not known and the format needs one, so other programs will read ${written}.`,
    })),
    ...(curve ? [{ code: "CALIBRATION_NOT_HELD", message: curve }] : []),
  ];
}
