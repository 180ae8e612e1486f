import { calibrateFromSource } from "@dppkit/identify";
import {
  type Calibration,
  createSpectrum,
  fitCalibration,
  type Spectrum,
  toSpectrumJson,
} from "@dppkit/spectrum";
import { readCalibration } from "@dppkit/spectrum/formats";
import { CALIBRATE } from "../declarations/nodes";
import { resolvePath } from "../files/paths";
import { readParsed } from "../files/read";
import { failSafe, namesIn } from "../runtime/analysis";
import { keepCalibration, withKeptCalibration, withoutGainWarning } from "../runtime/calibrations";
import { defineNode, type Input } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import { spectrumIn } from "../runtime/spectra";

export const calibrate = defineNode(CALIBRATE, ({ RED, node, indicator }) => {
  async function calibrationFor(
    { settings }: Input<typeof CALIBRATE>,
    spectrum: Spectrum,
  ): Promise<Calibration> {
    const { source } = await settings("source");
    if (source === "file")
      return readParsed(
        resolvePath(RED, (await settings("calibrationFile")).calibrationFile),
        readCalibration,
      );
    if (source === "named") {
      const { calibration, warnings } = calibrateFromSource(
        spectrum,
        namesIn((await settings("names")).names),
      );
      for (const { message } of warnings) node.warn(message);
      return calibration;
    }
    const { points, fit } = await settings("points", "fit");
    return fitCalibration(points, { degree: fit === "linear" ? 1 : 2 });
  }

  async function calibrated(input: Input<typeof CALIBRATE>, spectrum: Spectrum): Promise<Spectrum> {
    const { source, keep } = await input.settings("source", "keep");
    if (source === "detector") return withKeptCalibration(RED, spectrum);
    const calibration = await calibrationFor(input, spectrum);
    const result = createSpectrum({ ...spectrum, calibration, warnings: withoutGainWarning(spectrum) });
    if (keep && result.calibration) await keepCalibration(RED, spectrum, result.calibration);
    return { ...result, liveTimeS: spectrum.liveTimeS, realTimeS: spectrum.realTimeS };
  }

  const safely = failSafe(indicator);
  return inOrder(async (input) => {
    const spectrum = spectrumIn(input.msg);
    const work = async (): Promise<void> => {
      const result = await calibrated(input, spectrum);
      const gainEv = (result.calibration?.coefficientsKev[1] ?? 0) * 1000;
      if (gainEv) indicator.show("green", "calibrated", { gainEv: Number(gainEv.toPrecision(4)) });
      else indicator.show("grey", "uncalibrated");
      input.send("spectrum", { payload: toSpectrumJson(result) });
    };
    await safely(input.msg, work, (problems) => input.send("spectrum", problems));
  });
});
