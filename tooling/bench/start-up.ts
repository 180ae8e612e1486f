import { execFileSync } from "node:child_process";
import { CLI } from "../testing/workspace";
import { compare, race } from "./measure";

export async function startUp(): Promise<void> {
  // Node reads those certificates at each start, which would flatter every ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const node =
    (...args: string[]) =>
    (): unknown =>
      execFileSync(process.execPath, args, { env });
  const timesUs = await race(
    { repeats: 2 },
    {
      bare: node("-e", "0"),
      version: node(CLI, "--version"),
      help: node(CLI, "--help"),
      status: node(CLI, "status", "-d", "sim:"),
    },
  );
  compare("dppkit --version, against node -e 0", [timesUs.version / 1000, timesUs.bare / 1000], "ms", 2);
  compare("dppkit status -d sim:", [timesUs.status / 1000, timesUs.bare / 1000], "ms", 1.8);
  compare("dppkit --help", [timesUs.help / 1000, timesUs.bare / 1000], "ms");
}
