import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import type { SimulatedDevice } from "@dppkit/simulator";
import { RedirectedDevice } from "./redirected-device";

const ROOT = join(import.meta.dirname, "..", "..", "..");
const SCRIPTS = join(import.meta.dirname, "guest");
const KERNEL_OPTIONS = "console=ttyS0 quiet loglevel=1 panic=-1 mitigations=off cryptomgr.notests";

/** What a command printed, on both of its outputs. */
export interface Outcome {
  status: number;
  lines: string[];
}

/** A running guest, which has the project at /project, read-only, and no network. */
export interface Machine {
  sockets: RedirectedDevice[];
  /** Runs one line of shell. Only one may run at a time. */
  run(command: string, onLine?: (line: string) => void): Promise<Outcome>;
  stop(): Promise<void>;
}

/** Gives the folder of the kernel and the initial file system, which are built when a script has changed. */
async function buildGuest(): Promise<string> {
  const hash = createHash("sha256");
  for (const script of ["build.sh", "init.sh"]) hash.update(readFileSync(join(SCRIPTS, script)));
  const folder = join(ROOT, "node_modules", ".cache", "usb-rig", hash.digest("hex").slice(0, 12));
  if (!existsSync(join(folder, "initrd")))
    await promisify(execFile)("bash", [join(SCRIPTS, "build.sh"), folder]);
  return folder;
}

/** QEMU's options for one USB socket, and the device in it once QEMU has connected. */
async function usbSocket(
  device: SimulatedDevice,
  index: number,
): Promise<{ options: string[]; connected: Promise<RedirectedDevice> }> {
  const server = createServer({ noDelay: true }).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return {
    options: [
      ...["-chardev", `socket,id=usb${index},host=127.0.0.1,port=${port},nodelay=on`],
      ...["-device", `usb-redir,chardev=usb${index},port=${index + 1}`],
    ],
    connected: once(server, "connection").then(([socket]) => {
      server.close();
      return new RedirectedDevice(device, socket as Socket);
    }),
  };
}

/** Boots a guest, with the devices in the ports 1, 2 and so on of its USB bus 1. */
export async function startMachine(devices: readonly SimulatedDevice[]): Promise<Machine> {
  const guest = await buildGuest();
  const usb = await Promise.all(devices.map(usbSocket));
  const shares = { usr: "/usr", node: dirname(process.execPath), project: ROOT };
  const qemu = spawn(
    "qemu-system-x86_64",
    [
      ...["-accel", "tcg", "-m", "1024", "-nodefaults", "-no-reboot"],
      ...["-nic", "none", "-display", "none", "-serial", "stdio"],
      ...["-kernel", join(guest, "vmlinuz"), "-initrd", join(guest, "initrd"), "-append", KERNEL_OPTIONS],
      ...Object.entries(shares).flatMap(([tag, path]) => [
        "-virtfs",
        `local,path=${path},mount_tag=${tag},security_model=none,readonly=on,multidevs=remap`,
      ]),
      ...["-device", "qemu-xhci", ...usb.flatMap(({ options }) => options)],
    ],
    { stdio: ["pipe", "pipe", "inherit"] },
  );
  await once(qemu, "spawn");
  const ended = once(qemu, "close");
  const output = createInterface({ input: qemu.stdout })[Symbol.asyncIterator]();

  async function outcome(onLine?: (line: string) => void): Promise<Outcome> {
    const lines: string[] = [];
    for (let next = await output.next(); !next.done; next = await output.next()) {
      const status = /^@exit (\d+)$/.exec(next.value)?.[1];
      if (status) return { status: Number(status), lines };
      if (next.value) lines.push(next.value);
      onLine?.(next.value);
    }
    throw new Error(`The guest has stopped. It said:\n${lines.join("\n")}`);
  }

  await outcome();
  return {
    sockets: await Promise.all(usb.map(({ connected }) => connected)),
    run(command, onLine) {
      qemu.stdin.write(`${command}\n`);
      return outcome(onLine);
    },
    async stop() {
      qemu.kill("SIGKILL");
      await ended;
    },
  };
}
