// `npm run palette [-- OPTIONS]`
import { prepareWorkspace } from "./workspace.mjs";

prepareWorkspace();
const { tsImport } = await import("tsx/esm/api");
await tsImport("../../apps/flow-palette/src/main.ts", import.meta.url);
