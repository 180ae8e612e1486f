export { serveWebSocket, type WebSocketServer, type WebSocketServerOptions } from "./server";
