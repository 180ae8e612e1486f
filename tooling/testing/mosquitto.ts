import { chmodSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { type Background, background, freePort } from "./process";

export interface Mosquitto {
  url: string;
  pid(): number | undefined;
  /** Starts it again after `stop`, with the sessions and messages that it had. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

/** Starts Mosquitto on loopback, with its data in the folder. `settings` replace anonymous access. */
export async function startMosquitto(
  folder: string,
  settings = ["allow_anonymous true"],
): Promise<Mosquitto> {
  const port = await freePort();
  const file = join(folder, "mosquitto.conf");
  const lines = [
    `listener ${port} 127.0.0.1`,
    `user ${userInfo().username}`,
    "persistence true",
    `persistence_location ${folder}/`,
    "max_queued_messages 100000",
    "set_tcp_nodelay true",
    ...settings,
  ];
  writeFileSync(file, `${lines.join("\n")}\n`);
  chmodSync(file, 0o600);
  let broker: Background | undefined;
  async function start(): Promise<void> {
    broker = background("mosquitto", ["-c", file], { PATH: `${process.env.PATH}:/usr/sbin` });
    await broker.printed(/mosquitto version \S+ running/);
  }
  await start();
  return {
    url: `mqtt://127.0.0.1:${port}`,
    pid: () => broker?.child.pid,
    start,
    stop: async () => void (await broker?.end()),
  };
}
