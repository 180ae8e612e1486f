import type { Command } from "commander";
import type { Context } from "../context";

type Register = (program: Command, context: Context) => void;

/** In the order of the help. */
const COMMANDS: Record<string, () => Promise<Register>> = {
  discover: async () => (await import("./discover")).discoverCommand,
  status: async () => (await import("./status")).statusCommand,
  acquire: async () => (await import("./acquire")).acquireCommand,
  read: async () => (await import("./read")).readCommand,
  ui: async () => (await import("./ui")).uiCommand,
  config: async () => (await import("./config")).configCommand,
  scope: async () => (await import("./scope")).scopeCommand,
  sca: async () => (await import("./sca")).scaCommand,
  diagnostics: async () => (await import("./diagnostics")).diagnosticsCommand,
  network: async () => (await import("./network")).networkCommand,
  inspect: async () => (await import("./inspect")).inspectCommand,
  convert: async () => (await import("./convert")).convertCommand,
  calibrate: async () => (await import("./calibrate")).calibrateCommand,
  identify: async () => (await import("./identify")).identifyCommand,
  fit: async () => (await import("./fit")).fitCommand,
  series: async () => (await import("./series")).seriesCommand,
  listmode: async () => (await import("./listmode")).listModeCommand,
  tube: async () => (await import("./tube")).tubeCommand,
  simulate: async () => (await import("./simulate")).simulateCommand,
  gateway: async () => (await import("./fleet/gateway")).gatewayCommand,
  collect: async () => (await import("./fleet/collect")).collectCommand,
};

/** Loads only the command that is named first. Anything else needs them all. */
export function commandsFor([first = ""]: readonly string[]): Promise<Register[]> {
  const named = Object.entries(COMMANDS).filter(([name]) => name === first);
  return Promise.all((named.length > 0 ? named : Object.entries(COMMANDS)).map(([, load]) => load()));
}
