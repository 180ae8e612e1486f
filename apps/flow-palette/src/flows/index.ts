import { fleetFlow } from "./fleet";
import { rateFlow } from "./rate";
import { spectrumFlow } from "./spectrum";
import { type FlowNode, SHARED } from "./tab";
import { alarmFlow, loggingFlow } from "./unattended";
import { xrfFlow } from "./xrf";

/** By the name of each one's file in `flows/`. */
export const FLOWS: Record<string, () => FlowNode[]> = {
  spectrum: spectrumFlow,
  logging: loggingFlow,
  alarm: alarmFlow,
  xrf: xrfFlow,
  "list-mode": rateFlow,
  fleet: fleetFlow,
};

/** One flow as a file to import. */
export function flowFile(make: () => FlowNode[]): string {
  return `${JSON.stringify([...make(), ...SHARED], null, 2)}\n`;
}

export function allFlows(): FlowNode[] {
  return [...Object.values(FLOWS).flatMap((make) => make()), ...SHARED];
}
