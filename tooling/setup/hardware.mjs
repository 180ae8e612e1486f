// `DPPKIT_DEVICE=ADDRESS npm run test:hardware`
import { spawnSync } from "node:child_process";
import { prepareWorkspace, ROOT } from "./workspace.mjs";

prepareWorkspace();
const { status } = spawnSync(process.execPath, ["--import", "tsx", "tooling/checks/hardware/main.ts"], {
  cwd: ROOT,
  stdio: "inherit",
});
process.exit(status ?? 1);
