import { describeCondition, type Tube, type TubeState } from "@dppkit/minix";
import { plain } from "../../runtime/spectra";

/** What a flow is told of a tube. A sign should follow `mayBeOn`, which errs on the safe side. */
export interface TubeReport extends Pick<TubeState, "phase" | "setting" | "fault"> {
  mayBeOn: boolean;
  voltageKv?: number;
  currentUa?: number;
}

export const OUT_OF_REACH: TubeReport = { phase: "unknown", mayBeOn: true };

export function reportOn({ state, warmupDue }: Tube): TubeReport {
  const { phase, setting, fault, status } = state;
  const { voltageKv, currentUa, temperatureC, condition, warmup, speakerEnabled: beeper } = status;
  const readings = { voltageKv, currentUa, temperatureC, condition, warmup, warmupDue, beeper };
  return plain({
    phase,
    mayBeOn: phase !== "off",
    // Old readings would pass for proof that the tube is off.
    ...(phase !== "unknown" && { ...readings, conditionText: describeCondition(condition) }),
    setting,
    fault,
  });
}
