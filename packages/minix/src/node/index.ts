export { listenForOff, type OffListener } from "./listen";
export { turnOffTube } from "./turn-off";
