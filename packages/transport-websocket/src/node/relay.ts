import { type BareConnection, type Connection, identify, type Transport, wrongDevice } from "@dppkit/core";
import { DppError, FrameDecoder, isDppError, responseTypeOf } from "@dppkit/protocol";
import type { WebSocket } from "ws";
import type { Greeting } from "../greeting";
import { joinPieces } from "../pieces";

const PING_MS = 10_000;
/** How long a piece may wait for the rest of its reply. */
const GATHER_MS = 25;
/** A client that has this much unread, or this many requests unwritten, is not following the protocol. */
const [MOST_UNREAD_BYTES, MOST_UNWRITTEN] = [2 ** 22, 64];

export function greet(socket: WebSocket, fields: Omit<Greeting, "version">): void {
  socket.send(JSON.stringify({ version: 1, ...fields } satisfies Greeting));
  if (fields.error) socket.close();
}

/** Nothing of a client's reaches a device until that has shown that it is no tube. */
async function openDetector(
  transport: Transport,
  signal: AbortSignal,
): Promise<{ connection: Connection; bare: BareConnection; sawReboot: boolean }> {
  let bare: BareConnection | undefined;
  const connection = await transport.open({
    signal,
    kind: "detector",
    onData: (chunk) => bare?.onData?.(chunk),
  });
  bare = { closed: connection.closed, write: (packet) => connection.write(packet), onData: undefined };
  try {
    const found = await identify(bare, { signal });
    const silence = `${transport.address} does not answer. ${transport.silenceAdvice ?? ""}`.trim();
    if (!found) throw new DppError("link", "NO_ANSWER", silence);
    if (found.model === "minix2") throw wrongDevice(transport.address, found);
    return { connection, bare, sawReboot: connection.sawReboot === true || found.rebooted };
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** Passes bytes between a client and the detector, until either is gone and the device is closed. */
export async function relay(socket: WebSocket, transport: Transport): Promise<void> {
  const gone = new AbortController();
  const left = new Promise((resolve) => socket.once("close", resolve)).then(() => gone.abort());
  const opened = await openDetector(transport, gone.signal).catch((error: unknown) => {
    const message = error instanceof Error ? error.message : `${transport.address} has gone away.`;
    greet(socket, { error: { code: isDppError(error) ? error.code : "OPEN_FAILED", message } });
  });
  if (!opened) return;
  const { connection, bare, sawReboot } = opened;
  const replies = new FrameDecoder();
  const pieces: Uint8Array[] = [];
  let gathering: NodeJS.Timeout | undefined;
  const pass = (): void => {
    clearTimeout(gathering);
    socket.send(joinPieces(pieces.splice(0)));
  };
  bare.onData = (chunk) => {
    const events = replies.push(chunk);
    // A serial cable can be moved to a tube while its port stays open.
    const isTube = events.some(
      (event) => event.kind === "frame" && responseTypeOf(event.frame) === "tubeStatus",
    );
    if (isTube || socket.bufferedAmount > MOST_UNREAD_BYTES) return socket.terminate();
    pieces.push(Uint8Array.from(chunk));
    if (events.length > 0) pass();
    else if (pieces.length === 1) gathering = setTimeout(pass, GATHER_MS);
  };
  let [unwritten, isAlive] = [0, true];
  socket.on("message", (packet: Buffer, isBinary) => {
    if (!isBinary || ++unwritten > MOST_UNWRITTEN) return socket.terminate();
    connection.write(packet).then(
      () => unwritten--,
      () => socket.terminate(),
    );
  });
  socket.on("pong", () => {
    isAlive = true;
  });
  const pings = setInterval(() => {
    if (isAlive) socket.ping();
    else socket.terminate();
    isAlive = false;
  }, PING_MS);
  greet(socket, { sawReboot });
  await Promise.race([left, connection.closed]);
  clearInterval(pings);
  clearTimeout(gathering);
  socket.terminate();
  await connection.close();
}
