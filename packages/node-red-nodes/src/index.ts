import { registerAdminRoutes } from "./admin";
import { registerDevice } from "./device/config-node";
import { allPlugins } from "./device/plugins";
import { Pool } from "./device/pool";
import { acquire } from "./nodes/acquire";
import { alarm } from "./nodes/alarm";
import { archiveIn, archiveOut } from "./nodes/archive";
import { rebin, subtract, sum } from "./nodes/arithmetic";
import { calibrate } from "./nodes/calibrate";
import { chart } from "./nodes/chart";
import { configure } from "./nodes/configure";
import { fileIn } from "./nodes/file-in";
import { fileOut } from "./nodes/file-out";
import { fit } from "./nodes/fit";
import { identify } from "./nodes/identify";
import { listMode } from "./nodes/list-mode";
import { roi } from "./nodes/roi";
import { sca } from "./nodes/sca";
import { scope } from "./nodes/scope";
import { status } from "./nodes/status";
import { tube } from "./nodes/tube";
import { view } from "./nodes/view";
import { deploysOf } from "./runtime/deploys";
import type { Red } from "./runtime/node-red";

const NODES = [
  status,
  configure,
  acquire,
  calibrate,
  roi,
  ...[view, identify, fit, alarm, sum, subtract, rebin, archiveOut, archiveIn],
  chart,
  fileIn,
  fileOut,
  scope,
  sca,
  listMode,
  tube,
];

/** What Node-RED calls when it loads the package. It opens nothing. */
export default function register(RED: Red, plugins = allPlugins(RED)): void {
  deploysOf(RED);
  registerDevice(RED, new Pool(plugins));
  for (const registerNode of NODES) registerNode(RED);
  registerAdminRoutes(RED);
}
