export { type UdpPluginOptions, udpPlugin } from "./plugin";
export { type UdpOptions, udp } from "./udp";
