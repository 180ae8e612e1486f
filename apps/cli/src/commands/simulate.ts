import { once } from "node:events";
import { DATA_PORT, describeDevice, MODELS, type Model, NETFINDER_PORT } from "@dppkit/protocol";
import { type FaultRates, type SimulatedDevice, simulateTube } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../context";
import { decimal, firmwareOption, modelOption, usageError, wholeNumber } from "../options";
import { simulatorWithFiles } from "../plugins";

interface SimulateOptions {
  model: Model;
  udp: { host: string; port: number };
  source?: string;
  rate?: number;
  seed?: number;
  serialNumber?: number;
  firmware?: string;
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
  const { model, source, rate, seed, serialNumber, firmware } = options;
  if (model === "minix2") {
    if ((source ?? rate ?? firmware) !== undefined)
      throw usageError("--source, --rate and --firmware are for a pulse processor, not the tube.");
    return simulateTube({ seed, serialNumber });
  }
  const query = Object.entries({ source, rate, seed, serial: serialNumber, firmware })
    .flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${encodeURIComponent(value)}`]))
    .join("&");
  const [plugin, address] = [simulatorWithFiles(), `sim:${model}?${query}`];
  // The first connection reads the source's file.
  const connection = await plugin.resolve(address, {}).open({ signal, onData: () => undefined });
  await connection.close();
  return plugin.detector(address);
}

export function simulateCommand(program: Command, context: Context): void {
  program
    .command("simulate")
    .description("serve a simulated device over UDP, until Ctrl-C")
    .addOption(modelOption(MODELS).default("dp5"))
    .addOption(
      new Option("--udp <host:port>", "where to listen")
        .argParser(hostAndPort)
        .default(hostAndPort("127.0.0.1"), `127.0.0.1:${DATA_PORT}`),
    )
    .option("--source <file>", "a spectrum file to draw the events from, or a built-in source such as cs137")
    .option("--rate <cps>", "arrivals each second, before dead time (default: 10000)", decimal)
    .option("--seed <number>", "for the random numbers (default: 1)", wholeNumber(0))
    .option("--serial-number <number>", "the device's", wholeNumber(0))
    .addOption(firmwareOption())
    .option("--faults <rates>", "such as lost=0.02,swapped=0.01", faultRates)
    .option("--paced", "reply at a real device's speed")
    .option("--netfinder", `also answer discovery, on port ${NETFINDER_PORT}`)
    .action(async (options: SimulateOptions) => {
      const { signal } = context;
      const device = await makeDevice(options, signal);
      device.faults.set(options.faults ?? {});
      const netfinderPort = options.netfinder ? NETFINDER_PORT : undefined;
      await using server = await serveUdp(device, { ...options.udp, paced: options.paced, netfinderPort });
      const { address } = server;
      context.report({ address, ...device.identity }, () => [
        `A simulated ${describeDevice(device.identity)} is at ${address}. Ctrl-C ends it.`,
      ]);
      if (!signal.aborted) await once(signal, "abort");
      signal.throwIfAborted();
    });
}
