import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { rm, writeFile } from "node:fs/promises";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import { DppError, describeDevice, type TubeStatus } from "@dppkit/protocol";
import type { Tube } from "../tube";
import { makePrivateFolder, type Notice, noticeFolders, placeOf } from "./notices";

/** The one line with which a holder answers. */
export type OffReply = { status: TubeStatus } | { error: string };

const TOKEN_WAIT_MS = 5000;

/** Lets this user's other programs turn a tube off. Close it once the tube is closed. */
export interface OffListener extends AsyncDisposable {
  /** Aborts when another program asks for off. A program can then drop the exposures that it has planned. */
  readonly asked: AbortSignal;
  close(): Promise<void>;
}

function serve(socket: Socket, token: string, off: () => Promise<OffReply>): void {
  const wanted = Buffer.from(`${token}\n`);
  let received = Buffer.alloc(0);
  socket.unref().setTimeout(TOKEN_WAIT_MS, () => socket.destroy());
  socket.on("error", () => undefined);
  socket.on("data", function take(chunk) {
    received = Buffer.concat([received, chunk]);
    if (received.length < wanted.length) return;
    socket.off("data", take).setTimeout(0);
    if (received.length > wanted.length || !timingSafeEqual(received, wanted)) socket.destroy();
    else void off().then((reply) => socket.end(`${JSON.stringify(reply)}\n`));
  });
}

/** The result stops listening. */
async function listenIn(
  folder: string,
  about: Omit<Notice, "endpoint">,
  off: () => Promise<OffReply>,
): Promise<() => Promise<void>> {
  await makePrivateFolder(folder);
  const id = randomBytes(8).toString("hex");
  const file = join(folder, `${id}.json`);
  const endpoint = process.platform === "win32" ? `\\\\.\\pipe\\dppkit-${id}` : join(folder, id);
  // The system would cut a longer path short, and so put the socket outside the private folder.
  if (Buffer.byteLength(endpoint) > 100) throw new Error(`${folder} is too long a path for a socket`);
  const server = createServer((socket) => serve(socket, about.token, off)).unref();
  const stop = async (): Promise<void> => {
    server.close();
    await rm(file, { force: true }).catch(() => undefined);
  };
  try {
    await once(server.listen(endpoint), "listening");
    server.on("error", () => undefined);
    await writeFile(file, JSON.stringify({ ...about, endpoint }), { mode: 0o600 });
    return stop;
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * Lets `turnOffTube` and `dppkit tube off` end this tube's exposures from another process. The channel can do
 * nothing else, and other users of the computer cannot reach it. It rejects with `NO_OFF_CHANNEL` if there is
 * nowhere to put it.
 */
export async function listenForOff(tube: Tube): Promise<OffListener> {
  const place = await placeOf(tube.address);
  const asked = new AbortController();
  const name = describeDevice(tube.identity);
  const off = async (): Promise<OffReply> => {
    const ending = tube.off().catch((error: Error) => {
      // A tube that is being closed is being turned off, and closing tells how that went.
      if (error instanceof DppError && error.code === "CLOSED") return tube.close();
      throw error;
    });
    asked.abort(new DppError("usage", "TURNED_OFF", `Another program has asked for ${name} to be off.`));
    try {
      await ending;
      const { phase, status } = tube.state;
      return phase === "unknown" || status.hvEnabled
        ? { error: `${name} has not confirmed it.` }
        : { status };
    } catch (error) {
      return { error: (error as Error).message };
    }
  };
  const { serialNumber } = tube.identity;
  const about = {
    version: 1,
    pid: process.pid,
    name,
    serialNumber,
    token: randomBytes(16).toString("hex"),
  } as const;
  const tries = await Promise.allSettled(
    place === undefined ? [] : noticeFolders().map((folder) => listenIn(folder, { ...about, place }, off)),
  );
  const stops = tries.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  if (tries.length > 0 && stops.length === 0) {
    const reasons = tries.map((outcome) => (outcome as PromiseRejectedResult).reason.message).join("; ");
    const message = `"dppkit tube off" will not be able to stop ${name} while this program holds it: ${reasons}.`;
    throw new DppError("usage", "NO_OFF_CHANNEL", message);
  }
  const close = async (): Promise<void> => void (await Promise.all(stops.map((stop) => stop())));
  return { asked: asked.signal, close, [Symbol.asyncDispose]: close };
}
