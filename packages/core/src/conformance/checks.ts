import {
  CHANNEL_COUNTS,
  decodeResponse,
  encodeRequest,
  MAX_REQUEST_DATA_BYTES,
  responseTypeOf,
} from "@dppkit/protocol";
import { sleep } from "../clock";
import type { Link, LinkState } from "../link-types";
import { sameBytes } from "../wire";
import type { Bench, Wired } from "./bench";
import { ensure } from "./session";

/** Makes the device go away and come back. */
export interface Cable {
  unplug(): unknown;
  plug(): unknown;
}

/** One promise of the transport seam. `run` throws if it is broken. */
export interface Check {
  name: string;
  needs?: readonly ("detector" | "reconfigure" | "cable")[];
  run(bench: Bench, cable?: Cable): Promise<void>;
}

const FRAMING_BYTES = encodeRequest({ type: "echo", data: new Uint8Array(0) }).length;
const MOST_CHANNELS = Math.max(...CHANNEL_COUNTS);
const QUIET_MS = 200;
const RECONNECT_MS = 40_000;

/** Has a packet of this size sent and returned. It holds each byte value if it is long enough. */
async function echo({ exchange }: Wired, packetBytes: number, start = 0): Promise<void> {
  const data = Uint8Array.from({ length: packetBytes - FRAMING_BYTES }, (_, index) => start + index);
  const reply = await exchange({ type: "echo", data });
  ensure(
    responseTypeOf(reply) === "echo" && sameBytes(reply.data, data),
    `An echo of ${packetBytes} bytes came back as another packet (${responseTypeOf(reply)}).`,
  );
}

async function readSpectrum({ exchange }: Wired): Promise<number> {
  const reply = decodeResponse(await exchange({ type: "spectrumWithStatus" }), "dp5");
  ensure(reply.type === "spectrumWithStatus", `A spectrum request was answered with ${reply.type}.`);
  return reply.data.counts.length;
}

function rejects(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => false,
    () => true,
  );
}

/** Polls, because a medium without connections shows a loss only by silence. */
async function reach(state: LinkState, link: Link, { clock, signal }: Bench): Promise<boolean> {
  const endMs = clock.now() + RECONNECT_MS;
  while (link.state !== state && clock.now() < endMs) {
    await link.request({ type: "echo", data: new Uint8Array(0) }, { signal }).catch(() => undefined);
    await sleep(clock, QUIET_MS, signal);
  }
  return link.state === state;
}

export const CHECKS: readonly Check[] = [
  {
    name: "carries the shortest and the longest request, with every byte value",
    async run(bench) {
      const wired = await bench.connect();
      await echo(wired, FRAMING_BYTES);
      await echo(wired, FRAMING_BYTES + MAX_REQUEST_DATA_BYTES);
    },
  },
  {
    name: "carries requests and replies of 64, 128 and 512 bytes, and one byte either side",
    async run(bench) {
      const wired = await bench.connect();
      for (const size of [64, 128, 512]) for (const step of [-1, 0, 1]) await echo(wired, size + step);
    },
  },
  {
    name: "carries 100 requests in a row, with nothing lost, doubled or overwritten",
    async run(bench) {
      const wired = await bench.connect();
      for (let index = 0; index < 100; index++) await echo(wired, FRAMING_BYTES + 1 + index, index);
    },
  },
  {
    name: "carries a spectrum whole",
    needs: ["detector"],
    run: async (bench) => void (await readSpectrum(await bench.connect())),
  },
  {
    name: `carries a spectrum of ${MOST_CHANNELS} channels whole`,
    needs: ["detector", "reconfigure"],
    async run(bench) {
      const wired = await bench.connect();
      await wired.exchange({ type: "configureVolatile", data: `MCAC=${MOST_CHANNELS};` });
      const channels = await readSpectrum(wired);
      ensure(channels === MOST_CHANNELS, `The device sent ${channels} channels.`);
    },
  },
  {
    name: "refuses to open once its signal has aborted",
    async run(bench) {
      ensure(
        await rejects(bench.open(AbortSignal.abort(), () => undefined)),
        "open() resolved all the same.",
      );
    },
  },
  {
    name: "stays open when the signal aborts afterwards",
    async run(bench) {
      const controller = new AbortController();
      const wired = await bench.connect(controller.signal);
      controller.abort();
      await sleep(bench.clock, QUIET_MS, bench.signal);
      await echo(wired, 16);
    },
  },
  {
    name: "closes without a cause, twice harmlessly, and then refuses to write",
    async run(bench) {
      const { connection } = await bench.connect();
      await bench.within(Promise.all([connection.close(), connection.close()]), "close() did not resolve.");
      const cause = await bench.within(connection.closed, "closed did not resolve after close().");
      ensure(cause === undefined, `After close(), closed resolved with a cause: ${cause}`);
      await bench.within(connection.close(), "A further close() did not resolve.");
      const writing = connection.write(encodeRequest({ type: "echo", data: new Uint8Array(0) }));
      ensure(
        await bench.within(rejects(writing), "write() hung after close()."),
        "write() resolved after close().",
      );
    },
  },
  {
    name: "closes with a reply on its way, delivers no more, and serves the next link",
    async run(bench) {
      const { connection, receivedBytes } = await bench.connect();
      await connection.write(encodeRequest({ type: "echo", data: new Uint8Array(MAX_REQUEST_DATA_BYTES) }));
      await bench.within(connection.close(), "close() did not resolve while a reply was on its way.");
      const atClose = receivedBytes();
      const link = await bench.link();
      await link.request({ type: "status" }, { signal: bench.signal });
      await sleep(bench.clock, QUIET_MS, bench.signal);
      ensure(receivedBytes() === atClose, "onData was called after close() had resolved.");
    },
  },
  {
    name: "opens again straight after closing",
    async run(bench) {
      for (let round = 0; round < 3; round++) {
        const wired = await bench.connect();
        await echo(wired, 16, round);
        await bench.within(wired.connection.close(), "close() did not resolve.");
      }
    },
  },
  {
    name: "lets a link find the device again after it was unplugged",
    needs: ["cable"],
    async run(bench, cable) {
      const link = await bench.link();
      await cable?.unplug();
      try {
        ensure(await reach("reconnecting", link, bench), "The link did not notice the loss.");
      } finally {
        await cable?.plug();
      }
      ensure(await reach("connected", link, bench), "The link did not reconnect.");
      await link.request({ type: "status" }, { signal: bench.signal });
    },
  },
];
