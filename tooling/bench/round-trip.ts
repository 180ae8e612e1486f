import { openDetector } from "@dppkit/detector";
import { encodeRequest } from "@dppkit/protocol";
import { bareSocket } from "./bare-socket";
import { type LinkKind, overUdp, withSimulator } from "./links";
import { compare, race, script } from "./measure";

const TARGET = 1.2;
const RATE_CPS = 10_000;

const INSTANT: LinkKind = { ...overUdp(), start: () => script("responder.ts", "") };

type Reads = Record<"bare" | "single" | "verified", () => Promise<unknown>>;

/** A device answers one host's port at a time, so each side has a simulator of its own. */
function withReads(
  link: LinkKind,
  work: (reads: Reads, status: (side: string) => Promise<unknown>) => Promise<void>,
): Promise<void> {
  return withSimulator(link, RATE_CPS, (barePort) =>
    withSimulator(link, RATE_CPS, async (port) => {
      const socket = await bareSocket(link, barePort);
      if (link !== INSTANT) await socket.request({ type: "configureVolatile", data: "MCAC=8192;" });
      await using detector = await openDetector(link.transport(port));
      if (link !== INSTANT) await detector.configure({ channels: 8192 });
      const packet = encodeRequest({ type: "spectrumWithStatus" });
      const reads = {
        bare: () => socket.ask(packet),
        single: () => detector.readSpectrum({ verify: false }),
        verified: () => detector.readSpectrum(),
      };
      await work(reads, (side) =>
        side === "bare" ? socket.request({ type: "status" }) : detector.status(),
      ).finally(socket.close);
    }),
  );
}

export async function roundTrip(): Promise<void> {
  await withReads(INSTANT, async (reads, status) => {
    const apart = await race({ rounds: 4000 }, reads, status);
    compare("8192 channels after a status, against a bare socket", [apart.single, apart.bare], "µs", TARGET);
    const inARow = await race({ repeats: 50 }, reads);
    compare("in a row, with an echo between", [inARow.single, inARow.bare], "µs", TARGET);
    compare("in a row and verified, which reads twice", [inARow.verified, inARow.bare], "µs");
  });
  await withReads(overUdp("--paced"), async ({ bare, single }) => {
    const paced = await race({ repeats: 2, rounds: 7 }, { bare, single });
    compare("in a row, at a real device's speed", [paced.single / 1000, paced.bare / 1000], "ms", TARGET);
  });
}
