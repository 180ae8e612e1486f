import type { RunState } from "@dppkit/detector";
import type { DetectorStatus } from "@dppkit/protocol";
import type { Roi } from "@dppkit/spectrum";
import { tell } from "./notices";
import type { KeptCalibration, Route } from "./state";

/** What the browser keeps. All but `route` and `lastSeen` are kept for each device. */
interface Kept {
  route: Route;
  lastSeen: { device: DetectorStatus; json: string };
  calibration: KeptCalibration;
  rois: Roi[];
  run: { state: RunState; isSaved?: boolean };
}

/** A simulator's serial number could be a real device's. */
export type Owner = { device?: DetectorStatus; isSimulated?: boolean };

/** The version is in the key, so that a later page leaves what an earlier one has stored. */
function keyOf(name: keyof Kept, { device, isSimulated }: Owner): string {
  return ["dppkit", "v1", name, isSimulated ? "simulated" : device?.model, device?.serialNumber]
    .filter(Boolean)
    .join("/");
}

export function recall<Name extends keyof Kept>(name: Name, owner: Owner = {}): Kept[Name] | undefined {
  try {
    return JSON.parse(localStorage.getItem(keyOf(name, owner)) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

let hasWarned = false;

/** It tells whether the browser has taken it. */
export function remember<Name extends keyof Kept>(
  name: Name,
  value: Kept[Name] | undefined,
  owner: Owner = {},
): boolean {
  try {
    if (value === undefined) localStorage.removeItem(keyOf(name, owner));
    else localStorage.setItem(keyOf(name, owner), JSON.stringify(value));
    return true;
  } catch {
    if (!hasWarned)
      tell(
        "warning",
        "This browser stores nothing for the page, so calibrations are forgotten at a reload. Save them as files.",
      );
    hasWarned = true;
    return false;
  }
}
