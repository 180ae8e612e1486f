import { once } from "node:events";
import { createServer } from "node:net";
import type { Endpoint } from "./endpoint";

/** Names that only one process can hold, that are no files, and that are freed however it ends. */
const NAME_PREFIXES: Partial<Record<NodeJS.Platform, string>> = {
  linux: "\0",
  android: "\0",
  win32: "\\\\.\\pipe\\",
};

/** Node 20 pads an abstract name with zeros to this length, and later versions do not. */
const ABSTRACT_NAME_BYTES = 108;

/**
 * Claims a device among this computer's programs, which would otherwise take each other's replies. It
 * rejects with EADDRINUSE if the device is taken, and the result gives the claim up. macOS and the BSDs need
 * no claim: they refuse to connect a second socket between the same two ports, with the same code.
 */
export async function claimDevice({ host, port }: Endpoint): Promise<() => Promise<void>> {
  const prefix = NAME_PREFIXES[process.platform];
  if (prefix === undefined) return async () => undefined;
  const path = `${prefix}dppkit-udp-${host}-${port}`.padEnd(ABSTRACT_NAME_BYTES - 1, "-");
  const server = createServer((visitor) => visitor.destroy());
  await once(server.listen({ path, exclusive: true }), "listening");
  return () => new Promise((resolve) => server.close(() => resolve()));
}
