import { randomInt } from "node:crypto";
import type { Socket } from "node:dgram";
import { networkInterfaces } from "node:os";
import { sleep, systemClock } from "@dppkit/core";
import {
  DppError,
  decodeNetfinderIdentity,
  encodeNetfinderRequest,
  type NetfinderIdentity,
} from "@dppkit/protocol";
import { ipToNumber } from "./endpoint";
import { bindSocket, closeSocket } from "./socket";

/** §3.2.4: a request or its answer can be lost, so each is sent several times. */
const ROUNDS = 3;

/** One socket's share of a search. */
export interface Route {
  /** The local address to send from. Without one, the system chooses. */
  from?: string;
  to: readonly string[];
  broadcast: boolean;
}

function broadcastAddress(address: string, netmask: string): string {
  const bits = ipToNumber(address) | ~ipToNumber(netmask);
  return [24, 16, 8, 0].map((shift) => (bits >>> shift) & 0xff).join(".");
}

/**
 * Each interface's own broadcast address, from its netmask. 255.255.255.255 goes out of each one too, for a
 * device whose netmask differs, and for two interfaces in the same subnet.
 */
export function broadcastRoutes(): Route[] {
  const interfaces = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal);
  const subnets = new Set(interfaces.map(({ address, netmask }) => broadcastAddress(address, netmask)));
  return [
    { to: [...subnets], broadcast: true },
    ...interfaces.map(({ address }) => ({ from: address, to: ["255.255.255.255"], broadcast: true })),
  ];
}

/** Asks who is there, and gives the answers by the IP address that they came from. */
export async function askNetfinder(
  routes: readonly Route[],
  { port, waitMs, signal }: { port: number; waitMs: number; signal?: AbortSignal },
): Promise<Map<string, NetfinderIdentity>> {
  const answers = new Map<string, NetfinderIdentity>();
  const sentIds = new Set<number>();
  let sequenceId = randomInt(0x1_0000);
  let anySent = false;
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure = error;
  };

  function send(socket: Socket, host: string): void {
    // A device does not answer the same id twice.
    sequenceId = (sequenceId + 1) & 0xffff;
    sentIds.add(sequenceId);
    socket.send(encodeNetfinderRequest({ type: "identify", sequenceId }), port, host, (error) => {
      if (error) fail(error);
      else anySent = true;
    });
  }

  const sockets = new Map<Socket, Route>();
  try {
    for (const route of routes) {
      // One interface that fails must not hide the devices on the others.
      const socket = await bindSocket({ address: route.from, port: 0 }).catch(fail);
      if (!socket) continue;
      sockets.set(socket, route);
      socket.setBroadcast(route.broadcast);
      socket.on("error", fail).on("message", (datagram, { address }) => {
        const identity = decodeNetfinderIdentity(datagram);
        if (identity && sentIds.has(identity.sequenceId)) answers.set(address, identity);
      });
    }
    for (let round = 0; round < ROUNDS; round++) {
      signal?.throwIfAborted();
      for (const [socket, { to }] of sockets) for (const host of to) send(socket, host);
      await sleep(systemClock, waitMs / ROUNDS, signal);
    }
  } finally {
    await Promise.all([...sockets.keys()].map(closeSocket));
  }
  if (failure && !anySent) {
    const message = `Cannot search the network: ${failure.message}. Check the addresses, the network connection and the firewall.`;
    throw new DppError("link", "DISCOVERY_FAILED", message, { cause: failure });
  }
  return answers;
}
