export { type DrivenClock, drivenClock } from "./clock/driven-clock";
export type { FaultKind, FaultRates, Faults } from "./device/faults";
export type { LinkBehavior } from "./device/medium";
export type { Port, PortOptions, SimulatedDevice, SimulationOptions, TransportOptions } from "./device/types";
export type { InputLine } from "./physics/events";
export type { Source, SourceName } from "./physics/sources";
export { type AddressOption, addressOptions } from "./plugin/options";
export { type SimulatorPlugin, type SimulatorPluginOptions, simulatorPlugin } from "./plugin/plugin";
export { simulateDetector } from "./processor/detector";
export type { Quirks } from "./processor/quirks";
export { simulateRecorded } from "./processor/recorded";
export type {
  DetectorSimulationOptions,
  DetectorTruth,
  I2cChip,
  Preload,
  Refusal,
  Silence,
  SimulatedDetector,
} from "./processor/types";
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
