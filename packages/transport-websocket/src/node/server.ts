import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as wait } from "node:timers/promises";
import type { Transport } from "@dppkit/core";
import { DppError } from "@dppkit/protocol";
import type { WebSocket } from "ws";
import { DATAGRAMS } from "../greeting";
import { refusalOf } from "./access";
import { greet, relay } from "./relay";

const HOST = "127.0.0.1";
/** Above the 520 bytes of the longest request. */
const MOST_MESSAGE_BYTES = 1024;
/** A page that is reloaded comes back just as its old connection ends. */
const HANDOVER_MS = 1000;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

/** What to serve. */
export interface WebSocketServerOptions {
  /** The one detector that clients reach. A tube is refused. Without it, only the page is served. */
  transport?: Transport;
  /** The default is any free one. The server listens on loopback alone. */
  port?: number;
  /** The HTML to serve at `pageUrl`. */
  page?: string;
  /** Other sites that may connect, such as `https://app.example`. They need the token too. */
  origins?: readonly string[];
}

/** A running server. Its addresses hold its token, which is new at each start. */
export interface WebSocketServer extends AsyncDisposable {
  /** For `websocket`. */
  readonly url: string;
  readonly pageUrl: string;
  close(): Promise<void>;
}

/** Serves one detector to one client at a time. */
export async function serveWebSocket(options: WebSocketServerOptions): Promise<WebSocketServer> {
  const { transport, page, port = 0, origins = [] } = options;
  const token = randomBytes(24).toString("base64url");
  const { WebSocketServer } = await import("ws");
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });
  let driving: Promise<void> | undefined;

  async function admit(socket: WebSocket, transport: Transport): Promise<void> {
    socket.on("error", () => socket.terminate());
    if (driving) await Promise.race([driving, wait(HANDOVER_MS, undefined, { ref: false })]);
    if (socket.readyState !== socket.OPEN) return;
    const message = `${transport.address} is in use by another tab or program. Disconnect it there first.`;
    if (driving) return greet(socket, { error: { code: "IN_USE", message } });
    driving = relay(socket, transport).finally(() => {
      driving = undefined;
    });
  }

  const server = createServer((request, response) => {
    const refusal = refusalOf(request, token, origins);
    const isPage = !refusal && page !== undefined && request.url?.startsWith("/?");
    const type = `text/${isPage ? "html" : "plain"}; charset=utf-8`;
    response.writeHead(refusal ? 403 : isPage ? 200 : 404, { ...HEADERS, "content-type": type });
    response.end(refusal ?? (isPage ? page : "There is nothing here."));
  }).on("upgrade", (request, stream, head) => {
    stream.on("error", () => undefined);
    if (refusalOf(request, token, origins) || !transport || !request.url?.startsWith("/device?"))
      stream.end("HTTP/1.1 403 Forbidden\r\nconnection: close\r\n\r\n", () => stream.destroy());
    else sockets.handleUpgrade(request, stream, head, (socket) => void admit(socket, transport));
  });
  await once(server.listen(port, HOST), "listening").catch((cause: NodeJS.ErrnoException) => {
    const why = cause.code === "EADDRINUSE" ? "another program has that port" : cause.code;
    throw new DppError(
      "usage",
      "LISTEN_FAILED",
      `Cannot listen on ${HOST}:${port}: ${why}. Choose another port.`,
      { cause },
    );
  });
  const origin = `${HOST}:${(server.address() as AddressInfo).port}`;
  const query = new URLSearchParams({
    token,
    ...(transport && !transport.datagrams && { [DATAGRAMS]: "0" }),
  });
  const forPage = new URLSearchParams([
    ...query,
    ...(transport ? [["device", transport.address] as [string, string]] : []),
  ]);
  let closing: Promise<void> | undefined;
  async function end(): Promise<void> {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    for (const socket of sockets.clients) socket.terminate();
    await Promise.all([closed, driving]);
  }
  const close = (): Promise<void> => {
    closing ??= end();
    return closing;
  };
  return {
    url: `ws://${origin}/device?${query}`,
    pageUrl: `http://${origin}/?${forPage}`,
    close,
    [Symbol.asyncDispose]: close,
  };
}
