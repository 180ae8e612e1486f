import { type Calibration, calibrationResiduals } from "@dppkit/spectrum";
import { table } from "./text";

/** Such as `E = −0.0271 + 0.019534·ch keV`. */
export function calibrationFormula({ coefficientsKev: [offset = 0, ...terms] }: Calibration): string {
  const rest = terms.map(
    (term, index) =>
      ` ${term < 0 ? "-" : "+"} ${Number(Math.abs(term).toPrecision(6))}·ch${["", "²", "³"][index]}`,
  );
  return `E = ${Number(offset.toFixed(5))}${rest.join("")} keV`;
}

/** The points, with each one's known energy less the fitted one. */
export function residualTable(calibration: Calibration): string[] {
  const rows = calibrationResiduals(calibration).map(({ channel, energyKev, residualKev }) => [
    channel.toFixed(2),
    String(energyKev),
    (Number(residualKev.toFixed(4)) + 0).toFixed(4),
  ]);
  return table([["Channel", "keV", "Residual keV"], ...rows], [0, 1, 2]);
}
