// One side of the list-mode benchmark, as a process of its own. Its arguments are a `Job` as JSON.
import { openDetector } from "@dppkit/detector";
import { startListMode, Totals } from "@dppkit/listmode";
import { encodeRequest } from "@dppkit/protocol";
import { bareSocket } from "./bare-socket";
import { AS_USB } from "./links";

export interface Job {
  side: "bare loop" | "dppkit";
  port: number;
  settings: string;
  bits: number;
  timeS: number;
}

const { side, port, settings, bits, timeS }: Job = JSON.parse(process.argv[2] ?? "");

export interface Outcome {
  counted: number;
  received: number;
  gaps: number;
  cores: number;
}

async function coresUsed(work: () => Promise<void>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6 / timeS;
}

/** Asks again as soon as it has the reply, and counts the events in it. */
async function bareLoop(): Promise<Outcome> {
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
    for (const endMs = performance.now() + timeS * 1000; performance.now() < endMs; ) await read();
  });
  await bare.request({ type: "disableMca" });
  await read();
  const counted = (await bare.request({ type: "status" })).readUInt32LE(6 + 4);
  bare.close();
  return { counted, received, gaps, cores };
}

async function stream(): Promise<Outcome> {
  await using detector = await openDetector(AS_USB.transport(port));
  await detector.link.request({ type: "configureVolatile", data: settings });
  const run = await startListMode(detector.link, { timeS });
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

console.log(JSON.stringify(await (side === "dppkit" ? stream() : bareLoop())));
