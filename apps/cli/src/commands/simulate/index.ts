import { once } from "node:events";
import { DppError } from "@dppkit/core";
import { DATA_PORT, describeDevice, MODELS, type Model, NETFINDER_PORT } from "@dppkit/protocol";
import type { FaultRates, SimulatedDevice } from "@dppkit/simulator";
import { serveSerial, serveUdp } from "@dppkit/simulator/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../../context";
import { decimal, modelOption } from "../../options";
import { simulatorWithFiles } from "../../plugins";
import { addressFlags, addressOf } from "./address";

interface SimulateOptions extends Record<string, unknown> {
  model: Model;
  udp: { host: string; port: number };
  serialPort?: string;
  faults?: FaultRates;
  paced?: boolean;
  netfinder?: boolean;
}

function hostAndPort(text: string): SimulateOptions["udp"] {
  const [, host, port = String(DATA_PORT)] =
    /^(?:udp:\/\/)?([^:/]*[a-z.][^:/]*)(?::(\d+))?$/i.exec(text) ?? [];
  if (host && Number(port) <= 0xffff) return { host, port: Number(port) };
  throw new InvalidArgumentError("It must be HOST:PORT, such as 127.0.0.1:10001. Port 0 takes any free one.");
}

function faultRates(text: string): FaultRates {
  const pairs = text.split(",").map((pair) => pair.split("="));
  if (pairs.some((pair) => pair.length !== 2))
    throw new InvalidArgumentError("It must look like lost=0.02,late=0.01.");
  return Object.fromEntries(pairs.map(([name = "", rate = ""]) => [name.trim(), decimal(rate)]));
}

async function makeDevice(options: SimulateOptions, signal: AbortSignal): Promise<SimulatedDevice> {
  const [plugin, address] = [simulatorWithFiles(), addressOf(options.model, options)];
  // The first connection reads the source's file.
  const connection = await plugin.resolve(address, {}).open({ signal, onData: () => undefined });
  await connection.close();
  const device = options.model === "minix2" ? plugin.tube(address) : plugin.detector(address);
  device.faults.set(options.faults ?? {});
  return device;
}

/** Says where the device is, and waits for Ctrl-C or for `ended`. */
async function serve(
  context: Context,
  { identity }: SimulatedDevice,
  address: string,
  ended: Promise<unknown>[] = [],
): Promise<void> {
  const { signal } = context;
  context.report({ address, ...identity }, () => [
    `A simulated ${describeDevice(identity)} is at ${address}. Ctrl-C ends it.`,
  ]);
  if (!signal.aborted) await Promise.race([once(signal, "abort"), ...ended]);
  signal.throwIfAborted();
}

async function simulate(context: Context, options: SimulateOptions): Promise<void> {
  const { signal } = context;
  const { serialPort, paced } = options;
  const device = await makeDevice(options, signal);
  if (serialPort === undefined) {
    const netfinderPort = options.netfinder ? NETFINDER_PORT : undefined;
    await using server = await serveUdp(device, { ...options.udp, paced, netfinderPort });
    return await serve(context, device, server.address);
  }
  const line = context.transport(`serial:${serialPort.replace(/^serial:/i, "")}`, "detector");
  await using server = await serveSerial(device, line, { paced, signal });
  await serve(context, device, line.address, [server.closed]);
  throw (await server.closed) ?? new DppError("link", "OFFLINE", `The port of ${line.address} has closed.`);
}

export function simulateCommand(program: Command, context: Context): void {
  const command = program
    .command("simulate")
    .description("serve a simulated device over UDP or on a serial port, until Ctrl-C")
    .addOption(modelOption(MODELS).default("dp5"))
    .addOption(
      new Option("--udp <host:port>", "where to listen")
        .argParser(hostAndPort)
        .default(hostAndPort("127.0.0.1"), `127.0.0.1:${DATA_PORT}`),
    )
    .addOption(
      new Option("--serial-port <path>", "answer on this port instead, as PATH[?baud=RATE]").conflicts([
        "udp",
        "netfinder",
      ]),
    )
    .option("--faults <rates>", "such as lost=0.02,swapped=0.01", faultRates)
    .option("--paced", "reply at a real device's speed")
    .option("--netfinder", `also answer discovery, on port ${NETFINDER_PORT}`)
    .action((options: SimulateOptions) => simulate(context, options));
  for (const option of addressFlags()) command.addOption(option);
}
