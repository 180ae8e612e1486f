import { lookup } from "node:dns/promises";
import { isIPv4 } from "node:net";
import { DATA_PORT, DppError } from "@dppkit/protocol";

export const USAGE = "udp://HOST[:PORT]";

/** A host name or IPv4 address, and a port. */
export interface Endpoint {
  host: string;
  port: number;
}

export function formatAddress({ host, port }: Endpoint): string {
  return `udp://${host}:${port}`;
}

function invalidAddress(message: string): DppError {
  return new DppError("usage", "INVALID_ADDRESS", message);
}

export function checkPort(name: string, port: number): void {
  if (!(Number.isInteger(port) && port >= 1 && port <= 65_535))
    throw invalidAddress(`The ${name} must be a whole number from 1 to 65535, not ${port}.`);
}

export function checkHost(host: string): void {
  if (typeof host !== "string" || !/^[\p{L}\p{N}_.-]+$/u.test(host))
    throw invalidAddress(`"${host}" is not a host name or an IPv4 address. Give one, with the port apart.`);
  // The system would take 192.168.001.010 as octal, and 192.168.1 as 192.168.0.1: some other host.
  if (/^[\d.]+$/.test(host) && !isIPv4(host))
    throw invalidAddress(
      `"${host}" is not an IPv4 address. Give four numbers up to 255, with no leading zeros.`,
    );
}

/** Reads `udp://HOST[:PORT]`. */
export function parseAddress(address: string): Endpoint {
  const [, host, digits] = /^udp:\/\/([^:/]+)(?::(\d+))?\/?$/i.exec(address) ?? [];
  if (!host)
    throw invalidAddress(`"${address}" is not of the form ${USAGE}, with a host name or IPv4 address.`);
  const port = Number(digits ?? DATA_PORT);
  checkHost(host);
  checkPort("port", port);
  return { host, port };
}

/** The devices have IPv4 only. */
export async function resolveHost(host: string): Promise<string> {
  if (isIPv4(host)) return host;
  try {
    return (await lookup(host, { family: 4 })).address;
  } catch (cause) {
    const message = `Cannot find the host "${host}". Check the name, or use the device's IP address.`;
    throw new DppError("link", "HOST_NOT_FOUND", message, { cause });
  }
}

export function ipToNumber(ip: string): number {
  return ip.split(".").reduce((sum, part) => sum * 256 + Number(part), 0);
}
