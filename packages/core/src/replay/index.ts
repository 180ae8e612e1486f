export { type Replay, type ReplayOptions, replay } from "./replay";
