import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { readFrame } from "@dppkit/mqtt";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { startMosquitto } from "../testing/mosquitto";
import { compare, dppkit, inScratch, judge, type Usage } from "./measure";

const SETTLE_S = 15;
const TIME_S = 30;

/** The detectors live in this process and are reached over UDP, so that the gateway's figures are its own. */
async function runFleet(folder: string, count: number): Promise<Usage> {
  const broker = await startMosquitto(folder);
  const devices = Array.from({ length: count }, (_, seed) =>
    simulateDetector({ seed, serialNumber: seed + 1 }),
  );
  const servers = await Promise.all(devices.map((device) => serveUdp(device, { port: 0 })));
  const frames = join(folder, "frames");
  const collector = dppkit("collect", "--broker", broker.url, "-o", frames);
  await collector.printed(/Storing /);
  const addresses = servers.map(({ address }) => address);
  const gateway = dppkit(
    "gateway",
    "--broker",
    broker.url,
    "--spool",
    join(folder, "spool"),
    "-d",
    ...addresses,
  );
  await wait(SETTLE_S * 1000);
  const before = await Promise.all([gateway.usage(), collector.usage()]);
  await wait(TIME_S * 1000);
  const after = await Promise.all([gateway.usage(), collector.usage()]);
  await gateway.end();
  await wait(3000);
  await Promise.all([collector.end(), ...servers.map((server) => server.close())]);
  await broker.stop();

  const files = readdirSync(frames, { recursive: true, encoding: "utf8" }).filter((path) =>
    /\d{9}\.json$/.test(path),
  );
  let [stored, bytes] = [0, 0];
  for (const file of files) {
    const payload = readFileSync(join(frames, file));
    bytes += payload.length;
    for (const channel of readFrame(payload).spectrum.counts) stored += channel;
  }
  const counted = devices.reduce((sum, { truth }) => sum + truth.acceptedTotal, 0);
  const used = (side: 0 | 1): string =>
    `${((after[side].cpuS - before[side].cpuS) / TIME_S).toFixed(3)} of a core and ${after[side].peakMb.toFixed(0)} MB`;
  console.log(
    `  ${count} detectors: gateway ${used(0)}, collector ${used(1)}, ${files.length} frames of ${Math.round(bytes / files.length)} bytes`,
  );
  judge(`${stored} of ${counted} counts stored`, counted > 0 && stored === counted);
  return { cpuS: after[0].cpuS - before[0].cpuS, peakMb: after[0].peakMb };
}

export async function fleet(): Promise<void> {
  const usages: Usage[] = [];
  for (const count of [10, 100])
    await inScratch(async (folder) => void usages.push(await runFleet(folder, count)));
  const [few, many] = usages as [Usage, Usage];
  compare("the gateway's CPU for 100 detectors against 10", [many.cpuS, few.cpuS], "s", 10);
  compare("its peak memory", [many.peakMb, few.peakMb], "MB", 10);
}
