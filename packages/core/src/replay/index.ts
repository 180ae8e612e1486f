export { parseTrace, type TraceLine } from "./parse";
export { type Replay, type ReplayOptions, replay } from "./replay";
