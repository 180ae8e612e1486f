import { readdir, readFile } from "node:fs/promises";
import { loadBinding } from "./binding";

/** A port that the system knows. */
export interface ListedPort {
  path: string;
  manufacturer?: string | undefined;
}

const LINUX_PORT = /^tty(USB|ACM|AMA|S)\d+$/;

export async function listPorts(): Promise<ListedPort[]> {
  const binding = await loadBinding();
  const ports: ListedPort[] = await binding.list().catch(async (error: unknown) => {
    if (process.platform !== "linux") throw error;
    // serialport asks udevadm, which containers and small systems lack.
    const names = await readdir("/dev");
    return names.filter((name) => LINUX_PORT.test(name)).map((name) => ({ path: `/dev/${name}` }));
  });
  const real = await Promise.all(ports.map(hasHardware));
  return ports
    .filter((_, index) => real[index])
    .sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }));
}

/** Linux makes up to 32 ttyS ports whether or not a chip is behind them. The others have type 0. */
async function hasHardware({ path }: ListedPort): Promise<boolean> {
  const name = /^\/dev\/(ttyS\d+)$/.exec(path)?.[1];
  if (!name) return true;
  const type = await readFile(`/sys/class/tty/${name}/type`, "utf8").catch(() => "");
  return type.trim() !== "0";
}
