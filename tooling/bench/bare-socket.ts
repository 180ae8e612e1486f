import { encodeRequest, type Request } from "@dppkit/protocol";
import type { LinkKind } from "./links";

export interface BareSocket {
  /** Sends a packet, and counts the bytes that come until there are as many as the reply's header says. */
  ask(packet: Uint8Array, onChunk?: (chunk: Buffer) => void): Promise<void>;
  request(request: Request): Promise<Buffer>;
  close(): void;
}

/** The least that a program can do to talk to a device: no checksum, no deadline and no retry. */
export async function bareSocket(link: LinkKind, port: number): Promise<BareSocket> {
  let missing = 0;
  let done = (): void => undefined;
  let see: ((chunk: Buffer) => void) | undefined;
  const socket = await link.pipe(port, (chunk) => {
    missing = (missing || chunk.readUInt16BE(4) + 8) - chunk.length;
    see?.(chunk);
    if (missing === 0) done();
  });
  const ask: BareSocket["ask"] = (packet, onChunk) =>
    new Promise((resolve) => {
      done = resolve;
      see = onChunk;
      socket.send(packet);
    });
  return {
    ask,
    async request(request) {
      const chunks: Buffer[] = [];
      await ask(encodeRequest(request), (chunk) => chunks.push(chunk));
      return Buffer.concat(chunks);
    },
    close: () => socket.close(),
  };
}
