import type { Command } from "commander";
import type { Context } from "../context";
import { acquireCommand } from "./acquire";
import { calibrateCommand } from "./calibrate";
import { configCommand } from "./config";
import { convertCommand } from "./convert";
import { diagnosticsCommand } from "./diagnostics";
import { discoverCommand } from "./discover";
import { fitCommand } from "./fit";
import { collectCommand } from "./fleet/collect";
import { gatewayCommand } from "./fleet/gateway";
import { identifyCommand } from "./identify";
import { inspectCommand } from "./inspect";
import { listModeCommand } from "./listmode";
import { networkCommand } from "./network";
import { readCommand } from "./read";
import { scaCommand } from "./sca";
import { scopeCommand } from "./scope";
import { seriesCommand } from "./series";
import { simulateCommand } from "./simulate";
import { statusCommand } from "./status";
import { tubeCommand } from "./tube";

/** In the order of the help. Each imports its heavy libraries only when it runs. */
export const COMMANDS: ((program: Command, context: Context) => void)[] = [
  discoverCommand,
  statusCommand,
  acquireCommand,
  readCommand,
  configCommand,
  scopeCommand,
  scaCommand,
  diagnosticsCommand,
  networkCommand,
  inspectCommand,
  convertCommand,
  calibrateCommand,
  identifyCommand,
  fitCommand,
  seriesCommand,
  listModeCommand,
  tubeCommand,
  simulateCommand,
  gatewayCommand,
  collectCommand,
];
