import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { encodeFrame, listSeries } from "@dppkit/store/archive";
import mqtt from "mqtt";
import { startMosquitto } from "../testing/mosquitto";
import { FIRST_DAY_MS, frameMaker } from "./frames";
import { dppkit, inScratch, judge } from "./measure";

const DETECTORS = 1000;
const TIME_S = 60;
const SLICES = 20;

/** Linux counts a process's time in hundredths of a second. */
function brokerUsage(pid: number | undefined): { cpuS: number; peakMb: number } {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ").slice(13, 15).map(Number);
  const peakKb = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
  return { cpuS: ((user ?? 0) + (system ?? 0)) / 100, peakMb: (peakKb * 1024) / 1e6 };
}

/** This process stands in for the gateways. The collector seals twice on the way, and again when it stops. */
export function collecting(): Promise<void> {
  return inScratch(async (scratch) => {
    const [broker, make] = [await startMosquitto(scratch), await frameMaker()];
    const folder = join(scratch, "archive");
    const collector = dppkit("collect", "--broker", broker.url, "--archive", folder, "--seal-after", "25");
    await collector.printed(/Storing /);
    const client = await mqtt.connectAsync(broker.url, { protocolVersion: 5 });
    // Encoded once, so that this process takes little of the machine. Only the name and the time differ.
    const templates = Array.from({ length: DETECTORS }, (_, at) => encodeFrame(make(0, at)).toString());
    const before = await collector.usage();
    const startMs = performance.now();
    for (let slice = 0; slice < TIME_S * SLICES; slice++) {
      await wait(Math.max(0, startMs + (1000 * slice) / SLICES - performance.now()));
      for (let detector = slice % SLICES; detector < DETECTORS; detector += SLICES) {
        const index = Math.floor(slice / SLICES);
        const payload = (templates[(detector + index) % DETECTORS] as string)
          .replace(/"detector":\d+/, `"detector":${detector}`)
          .replace(/"index":\d+/, `"index":${index}`)
          .replace(
            /(?<="startTime":")[^+]+/,
            new Date(FIRST_DAY_MS + 1000 * index).toISOString().slice(0, -1),
          );
        client.publish(`dppkit/v1/detectors/${detector}/frame`, payload, { qos: 1 });
      }
    }
    await client.endAsync();
    const tookS = (performance.now() - startMs) / 1000;
    await wait(2000);
    const [after, ofBroker] = [await collector.usage(), brokerUsage(broker.pid())];
    await collector.end();
    const { peakMb } = await collector.usage();
    await broker.stop();
    const stored = (await listSeries(folder)).series.reduce((sum, { frameCount }) => sum + frameCount, 0);
    const cores = (cpuS: number): string => `${(cpuS / TIME_S).toFixed(2)} of a core`;
    console.log(
      `  collector ${cores(after.cpuS - before.cpuS)}; Mosquitto ${cores(ofBroker.cpuS)} and ${ofBroker.peakMb.toFixed(0)} MB`,
    );
    const sent = DETECTORS * TIME_S;
    judge(
      `${stored} of ${sent} frames stored within 2 s of the last, sent in ${tookS.toFixed(1)} s`,
      stored === sent && tookS < TIME_S + 1,
    );
    judge(`the collector's ${peakMb.toFixed(0)} MB, of at most 500`, peakMb < 500);
  });
}
