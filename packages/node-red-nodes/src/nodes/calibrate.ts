import { type Calibration, fitCalibration, toSpectrumJson } from "@dppkit/spectrum";
import { readCalibration } from "@dppkit/spectrum/formats";
import { CALIBRATE } from "../declarations/nodes";
import { resolvePath } from "../files/paths";
import { readParsed } from "../files/read";
import { defineNode, type Input } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import { spectrumIn } from "../runtime/spectra";

export const calibrate = defineNode(CALIBRATE, ({ RED, indicator }) => {
  async function calibrationFor({ settings }: Input<typeof CALIBRATE>): Promise<Calibration> {
    if ((await settings("source")).source === "file") {
      const { calibrationFile } = await settings("calibrationFile");
      return readParsed(resolvePath(RED, calibrationFile), readCalibration);
    }
    const { points, fit } = await settings("points", "fit");
    return fitCalibration(points, { degree: fit === "linear" ? 1 : 2 });
  }

  return inOrder(async (input) => {
    const spectrum = spectrumIn(input.msg);
    const calibration = await calibrationFor(input);
    const gainEv = (calibration.coefficientsKev[1] ?? 0) * 1000;
    indicator.show("green", "calibrated", { gainEv: Number(gainEv.toPrecision(4)) });
    input.send("spectrum", { payload: toSpectrumJson({ ...spectrum, calibration }) });
  });
});
