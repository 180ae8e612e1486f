export { type SerialPluginOptions, serialPlugin } from "./plugin";
export { type SerialOptions, serial } from "./serial";
