import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const space = (name: string) => `dppkit-${process.pid}-${name}`;
const ip = (command: string) => execFileSync("ip", command.split(" "), { encoding: "utf8" });

/** Each device has a cable of its own to the host. Nothing here touches the machine's own network. */
const CABLES = [
  { name: "narrow", serialNumber: 101, host: "10.1.0.1/24", device: "10.1.0.20/24" },
  // In the other half of the /23, so 10.2.0.255 would not reach it.
  { name: "wide", serialNumber: 102, host: "10.2.0.1/23", device: "10.2.1.30/23" },
];
const spaces = [];
const devices = [];

async function dppkit(...args: string[]) {
  const command = ["netns", "exec", space("host"), process.execPath, "apps/cli/dist/main.js", ...args];
  return promisify(execFile)("ip", command);
}
const discover = async (...args: string[]) =>
  JSON.parse((await dppkit("discover", "--json", "--wait", "2", ...args)).stdout);

/** How many IP broadcasts a namespace has received. */
function broadcastsAt(name: string) {
  const lines = ip(`netns exec ${space(name)} grep IpExt /proc/net/netstat`).split("\n");
  const [names, values] = lines.map((line) => line.split(" "));
  return Number(values[names.indexOf("InBcastPkts")]);
}

beforeAll(async () => {
  for (const name of ["host", ...CABLES.map((cable) => cable.name)]) {
    ip(`netns add ${space(name)}`);
    spaces.push(space(name));
  }
  for (const { name, host, device } of CABLES) {
    ip(`-n ${space("host")} link add ${name} type veth peer name eth0 netns ${space(name)}`);
    ip(`-n ${space("host")} address add ${host} dev ${name}`);
    ip(`-n ${space("host")} link set ${name} up`);
    ip(`-n ${space(name)} address add ${device} dev eth0`);
    ip(`-n ${space(name)} link set eth0 up`);
  }
  for (const { name, serialNumber } of CABLES) {
    const node = [process.execPath, "--import", "tsx", "tooling/rigs/network/device.ts", `${serialNumber}`];
    const child = spawn("ip", ["netns", "exec", space(name), ...node], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    devices.push(child);
    await once(child.stdout, "readable");
  }
});

afterAll(() => {
  for (const child of devices) child.kill();
  for (const name of spaces) ip(`netns delete ${name}`);
});

describe("discovery on a host with two interfaces and no default route", () => {
  const NARROW = { address: "udp://10.1.0.20:10001", model: "dp5", serialNumber: 101, inUse: false };
  const WIDE = { address: "udp://10.2.1.30:10001", model: "dp5", serialNumber: 102, inUse: false };

  test("finds the device on each, by the subnet's own broadcast and the general one", async () => {
    expect(await discover("--via", "udp")).toMatchObject([NARROW, WIDE]);
    // Three rounds of two.
    expect(CABLES.map(({ name }) => broadcastsAt(name))).toEqual([6, 6]);
  });

  test("has left the data ports free, and broadcasts nothing when hosts are named", async () => {
    const before = CABLES.map(({ name }) => broadcastsAt(name));
    const { stdout, stderr } = await dppkit(
      "discover",
      "--json",
      "--wait",
      "2",
      "--host",
      "10.2.1.30",
      "10.1.0.99",
    );
    expect(JSON.parse(stdout)).toMatchObject([WIDE]);
    expect(stderr).toContain("No answer from 10.1.0.99");
    expect(CABLES.map(({ name }) => broadcastsAt(name))).toEqual(before);
  });

  test("gives an address that works at once, and then shows that device as in use", async () => {
    expect(JSON.parse((await dppkit("status", "--json", "-d", WIDE.address)).stdout).serialNumber).toBe(102);
    expect(await discover("--via", "udp")).toMatchObject([NARROW, { ...WIDE, inUse: true }]);
  });
});
