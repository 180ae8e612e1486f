import type { Connection, ConnectOptions, Transport } from "@dppkit/core";
import { DppError, UDP_BINDING_MS } from "@dppkit/protocol";
import { DATAGRAMS, type Greeting } from "./greeting";
import { piecesIn } from "./pieces";

interface Socket {
  binaryType: string;
  send(bytes: Uint8Array<ArrayBuffer>): void;
  close(): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
  addEventListener(type: "close" | "error", listener: () => void): void;
}

/** Where a device is served. */
export interface WebSocketOptions {
  /** As the server gives it, with its token. */
  url: string;
  /** The default is the global one, which Node 20 lacks: there, pass that of the `ws` package. */
  WebSocket?: new (
    url: string,
  ) => unknown;
}

function greetingIn(text: string): Partial<Greeting> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

function connect(socket: Socket, address: string, { signal, onData }: ConnectOptions): Promise<Connection> {
  return new Promise((resolve, reject) => {
    let [isOpen, isWanted] = [false, true];
    const close = (): void => {
      [isOpen, isWanted] = [false, false];
      socket.close();
    };
    const closed = new Promise<Error | undefined>((end) =>
      socket.addEventListener("close", () => {
        signal.removeEventListener("abort", close);
        // A browser does not say whether it was refused or found nobody.
        const message = isOpen
          ? `The connection to ${address} has ended. Check that its server still runs, and the device's cable.`
          : `Cannot connect to ${address}. Check that its server runs, and use the whole address that it printed.`;
        const error = new DppError("link", isOpen ? "OFFLINE" : "OPEN_FAILED", message);
        isOpen = false;
        reject(signal.aborted ? signal.reason : error);
        end(isWanted ? error : undefined);
      }),
    );
    socket.binaryType = "arraybuffer";
    socket.addEventListener("error", () => undefined);
    signal.addEventListener("abort", close);
    socket.addEventListener("message", ({ data }) => {
      if (typeof data !== "string") {
        for (const piece of piecesIn(data as ArrayBuffer)) if (isOpen) onData(piece);
        return;
      }
      const { version, error, sawReboot } = greetingIn(data);
      if (error || version !== 1) {
        const { code = "OPEN_FAILED", message = `${address} is not a server of this dppkit.` } = error ?? {};
        reject(new DppError(code === "WRONG_DEVICE" ? "usage" : "link", String(code), String(message)));
        return close();
      }
      signal.removeEventListener("abort", close);
      isOpen = true;
      resolve({
        closed,
        sawReboot,
        async write(packet) {
          if (!isOpen) throw new DppError("link", "OFFLINE", `The connection to ${address} has ended.`);
          socket.send(Uint8Array.from(packet));
        },
        async close() {
          close();
          await closed;
        },
      });
    });
  });
}

function parse(url: string): URL {
  try {
    const parsed = new URL(url);
    if (/^wss?:$/.test(parsed.protocol)) return parsed;
  } catch {
    // Refused below, in words that do not repeat its token.
  }
  throw new DppError("usage", "INVALID_ADDRESS", "A WebSocket's address begins with ws:// or wss://.");
}

/** A device that `serveWebSocket` or `dppkit ui` serves. */
export function websocket({ url, WebSocket = globalThis.WebSocket }: WebSocketOptions): Transport {
  const { protocol, host, searchParams } = parse(url);
  // The token stays out of every message.
  const address = `${protocol}//${host}`;
  return {
    address,
    datagrams: searchParams.get(DATAGRAMS) !== "0",
    keepAliveMs: UDP_BINDING_MS / 3,
    silenceAdvice: "Check the device's power and cable.",
    async open(options) {
      options.signal.throwIfAborted();
      if (!WebSocket)
        throw new DppError(
          "usage",
          "UNSUPPORTED",
          'There is no WebSocket here. Pass that of the "ws" package.',
        );
      return connect(new WebSocket(url) as Socket, address, options);
    },
  };
}
