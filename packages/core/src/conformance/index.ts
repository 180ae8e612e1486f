export { type ConformanceOptions, type ConformanceResult, checkConformance } from "./run";
