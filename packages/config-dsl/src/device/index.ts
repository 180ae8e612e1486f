export {
  type AutosetResult,
  ConfigInterpreter,
  type ConfigOutcome,
  type ConfigSnapshot,
  type ReadbackOutcome,
} from "./interpreter";
