export { type DrivenClock, drivenClock } from "./clock/driven-clock";
export type { FaultKind, FaultRates, Faults } from "./device/faults";
export type { LinkBehavior } from "./device/medium";
export type { DeviceOptions, Port, PortOptions, SimulatedDevice, TransportOptions } from "./device/types";
export { simulateTube } from "./tube/tube";
export type {
  AskedSetting,
  OffForm,
  Setpoints,
  SimulatedTube,
  TubeFault,
  TubePeriod,
  TubeSimulationOptions,
} from "./tube/types";
export type { TubeVariant } from "./tube/variants";
