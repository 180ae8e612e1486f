export { type DrivenClock, drivenClock } from "./clock/driven-clock";
export type { FaultKind, FaultRates, Faults } from "./device/faults";
export type { LinkBehavior } from "./device/medium";
export type { DeviceOptions, Port, PortOptions, SimulatedDevice, TransportOptions } from "./device/types";
