import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readFrame } from "@dppkit/mqtt";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, onTestFinished } from "vitest";
import { startMosquitto } from "../../testing/mosquitto";
import { scratchFolder } from "../../testing/scratch";
import { started } from "../../testing/started";
import { CLI } from "../../testing/workspace";

export const poll = (read) => expect.poll(read, { timeout: 60_000 });

/** The frames below a spool or a collector's folder. */
export function framesIn(...folders: string[]) {
  return folders.filter(existsSync).flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((path) => /\d{9}\.json$/.test(path))
      .map((path) => ({ path: join(folder, path), ...readFrame(readFileSync(join(folder, path))) })),
  );
}

/** What the frames of one detector add up to, channel by channel. */
export function summed(frames, device) {
  const total = new Float64Array(device.truth.acceptedCounts.length);
  for (const { header, spectrum } of frames)
    if (header.detector === device.identity.serialNumber)
      for (const [channel, count] of spectrum.counts.entries()) total[channel] += count;
  return total;
}

/** Mosquitto, detectors on UDP, and a way to run the real commands against them, for one test. */
export async function fleet(detectors: number, settings = async (_path) => undefined) {
  const path = scratchFolder();
  const broker = await startMosquitto(path(), await settings(path));
  onTestFinished(() => broker.stop());
  const devices = Array.from({ length: detectors }, (_, seed) =>
    simulateDetector({ seed, serialNumber: 500 + seed }),
  );
  const servers = await Promise.all(devices.map((device) => serveUdp(device, { port: 0 })));
  onTestFinished(async () => void (await Promise.all(servers.map((server) => server.close()))));

  const dppkit = (args: string[], env = {}) => started(process.execPath, [CLI, ...args], env);
  return {
    path,
    broker,
    devices,
    addresses: servers.map(({ address }) => address),
    dppkit,
    gateway: (more: string[] = [], env = {}, spool = path("spool")) =>
      dppkit(
        [
          ...["gateway", "--broker", broker.url, "--name", "hall", "--spool", spool, "--time", "0.2"],
          ...servers.flatMap(({ address }) => ["-d", address]),
          ...more,
        ],
        env,
      ),
    async collector(folder = "frames", more: string[] = [], env = {}) {
      const running = dppkit(["collect", "--broker", broker.url, "-o", path(folder), ...more], env);
      await running.printed(/Storing /);
      return running;
    },
    /** What Mosquitto's own client gets as a topic's retained message. */
    async retained(topic: string) {
      const client = started("mosquitto_sub", ["-L", `${broker.url}/${topic}`, "-C", "1"]);
      return JSON.parse((await client.printed(/^\{.*\}$/m))[0]);
    },
    publish: (topic: string, ...args: string[]) =>
      started("mosquitto_pub", ["-L", `${broker.url}/${topic}`, "-q", "1", ...args]).ended,
  };
}
