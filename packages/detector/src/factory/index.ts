import type { Link } from "@dppkit/core";
import { DppError, encodeRequest, type Request, type RequestData, whyUnsupported } from "@dppkit/protocol";
import { invalidArgument, unsupported } from "../arguments";

const WRITES = {
  diodeCalibrationV: "setDiodeCalibration",
  poleZeroCorrection: "setPoleZeroCorrection",
  shortPoleZeroCorrection: "setShortPoleZeroCorrection",
  temperatureOffsetC: "setTemperatureOffset",
  adcCalibration: "setAdcCalibration",
  hvCalibration: "setHvCalibration",
  highPassUs: "setHighPass",
  zeroOffset1V: "setZeroOffset1V",
  zeroOffset10V: "setZeroOffset10V",
} as const;

/** Values that Amptek measures for each board, under the names that `diagnostics().stored` gives them. */
export type FactoryCalibration = { [Name in keyof typeof WRITES]?: RequestData<(typeof WRITES)[Name]> };

/**
 * Overwrites factory calibration in flash. Nothing can restore it, so first keep `diagnostics().stored`.
 * Every value is checked before any is written. Most take effect with the next configuration.
 */
export async function writeFactoryCalibration(
  { link }: { link: Link },
  calibration: FactoryCalibration,
  options: { overwriteFactoryCalibration: true; signal?: AbortSignal },
): Promise<void> {
  if (options?.overwriteFactoryCalibration !== true) {
    const message =
      "This overwrites factory calibration for good. Keep diagnostics().stored, then pass overwriteFactoryCalibration: true.";
    throw new DppError("usage", "OPT_IN_REQUIRED", message);
  }
  const given = Object.entries(calibration).filter(([, data]) => data !== undefined);
  const requests = given.map(([name, data]) => {
    if (!Object.hasOwn(WRITES, name))
      throw invalidArgument(`There is no calibration "${name}". Use ${Object.keys(WRITES).join(", ")}.`);
    const request = { type: WRITES[name as keyof typeof WRITES], data } as Request;
    const lack = whyUnsupported(request.type, link.identity);
    if (lack) throw unsupported(lack);
    encodeRequest(request);
    return request;
  });
  // §4.1.39
  if (link.identity.model === "dp5x" && (calibration.highPassUs ?? 0) > 6.425) {
    throw unsupported("A DP5-X has no high-pass time constant above 6.425 µs.");
  }
  await link.exclusive(async (turn) => {
    for (const request of requests) await turn.request(request);
  }, options);
}
