import { openDetector } from "@dppkit/detector";
import { startListMode, Totals } from "@dppkit/listmode";
import { encodeRequest } from "@dppkit/protocol";
import { bareSocket } from "./bare-socket";
import { AS_USB, withSimulator } from "./links";
import { judge } from "./measure";

const TIME_S = Number(process.env.DPPKIT_BENCH_SECONDS ?? 60);
/** A short peaking time, and so many arrivals that the rate which passes the dead time is the one wanted. */
const SHAPING = "TPEA=0.2;TFLA=0.05;PURE=OFF;RESL=OFF;GAIN=32.5;";
const CASES = [
  { bits: 32, sync: "INT", arrivalsCps: 158_000 },
  { bits: 16, sync: "NOTIMETAG", arrivalsCps: 260_000 },
];

interface Outcome {
  counted: number;
  received: number;
  gaps: number;
  cores: number;
}

async function coresUsed(work: () => Promise<void>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6 / TIME_S;
}

/** Asks again as soon as it has the reply, and counts the events in it. */
async function bareLoop(port: number, settings: string, bits: number): Promise<Outcome> {
  const bare = await bareSocket(AS_USB, port);
  await bare.request({ type: "configureVolatile", data: settings });
  for (const type of ["clearSpectrum", "listModeData", "enableMca"] as const) await bare.request({ type });
  const packet = encodeRequest({ type: "listModeData" });
  let received = 0;
  let gaps = 0;
  async function read(): Promise<void> {
    const chunks: Buffer[] = [];
    await bare.ask(packet, (chunk) => chunks.push(chunk));
    const reply = Buffer.concat(chunks);
    // §4.2.24: this id says that the FIFO was full.
    if (reply[3] === 0x0b) gaps++;
    for (let at = 6; at < reply.length - 2; at += bits / 8) {
      const word = reply.readUInt16BE(at);
      if (word > 0 && word < 0x8000) received++;
    }
  }
  const cores = await coresUsed(async () => {
    for (const endMs = performance.now() + TIME_S * 1000; performance.now() < endMs; ) await read();
  });
  await bare.request({ type: "disableMca" });
  await read();
  const counted = (await bare.request({ type: "status" })).readUInt32LE(6 + 4);
  bare.close();
  return { counted, received, gaps, cores };
}

async function stream(port: number, settings: string): Promise<Outcome> {
  await using detector = await openDetector(AS_USB.transport(port));
  await detector.link.request({ type: "configureVolatile", data: settings });
  const run = await startListMode(detector.link, { timeS: TIME_S });
  const totals = new Totals(run.header);
  const cores = await coresUsed(async () => {
    for await (const item of run) totals.add(item);
  });
  const { acceptedCount, gapCount } = totals.summary();
  return {
    counted: run.end?.status?.slowCount ?? Number.NaN,
    received: acceptedCount,
    gaps: gapCount,
    cores,
  };
}

const lostShare = ({ counted, received }: Outcome): number => 1 - received / counted;

export async function streaming(): Promise<void> {
  for (const { bits, sync, arrivalsCps } of CASES) {
    const settings = `${SHAPING}SYNC=${sync};`;
    const bare = await withSimulator(AS_USB, arrivalsCps, (port) => bareLoop(port, settings, bits));
    const dppkit = await withSimulator(AS_USB, arrivalsCps, (port) => stream(port, settings));
    for (const [name, outcome] of Object.entries({ "bare loop": bare, dppkit }))
      console.log(
        `  ${bits}-bit, ${name}: ${Math.round(outcome.counted / TIME_S)} counts/s for ${TIME_S} s, ${(100 * lostShare(outcome)).toFixed(3)}% lost in ${outcome.gaps} gaps, ${outcome.cores.toFixed(2)} of a core`,
      );
    judge("loses no more than the bare loop", lostShare(dppkit) <= lostShare(bare));
    judge("no loss without a gap", dppkit.received === dppkit.counted || dppkit.gaps > 0);
    judge("under a quarter of a core", dppkit.cores < 0.25);
  }
}
