import { DppError } from "@dppkit/protocol";

export function runLost(device: string, what: "restarted" | "was cleared"): DppError {
  const advice =
    what === "restarted"
      ? "Check its power, configure it again and repeat the run."
      : "Check its power, and that no other program is using it.";
  return new DppError(
    "device",
    "RUN_LOST",
    `${device} ${what} during the measurement, and lost its counts. ${advice}`,
  );
}

export function runStopped(device: string, cause: string): DppError {
  return new DppError("device", "RUN_STOPPED", `${device} ${cause}`);
}
