export { type SerialServer, serveSerial } from "./serial";
export { serveStream } from "./stream";
export { serveUdp, type UdpServer, type UdpServerOptions } from "./udp";
