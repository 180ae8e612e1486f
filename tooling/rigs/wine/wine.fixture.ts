import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { installFromCondaForge } from "../../testing/conda";

const NODE_VERSION = "20.20.0";
const exec = promisify(execFile);

/** Makes a Windows below `folder`, with conda-forge's Windows build of Node. */
export async function startWindows(folder: string) {
  const prefix = join(folder, "wine");
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEPATH: `Z:${join(folder, "node")}`,
    // Otherwise Wine offers to fetch .NET and a browser, and adds to the desktop's menus.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    NODE_RED_DISABLE_TELEMETRY: "1",
    NO_COLOR: "1",
    NODE_PATH: "",
  };
  let logs = 0;

  /** Node cannot use a Unix pipe as its standard output there, so it prints to a file. */
  function wine(cwd: string, args: string[]) {
    const log = join(folder, `wine-${logs++}.log`);
    const file = openSync(log, "a");
    const child = spawn("wine", args, { cwd, env, stdio: ["ignore", file, file] });
    closeSync(file);
    const output = () => readFileSync(log, "utf8");
    const ended = once(child, "exit").then(([status]) => ({ status, output: output() }));
    return { output, ended, kill: () => child.kill("SIGKILL") };
  }

  await installFromCondaForge(
    join(folder, "node"),
    "--platform",
    "win-64",
    "--no-deps",
    `nodejs=${NODE_VERSION}`,
  );
  for (const step of [
    ["wineboot", "-i"],
    ["winecfg", "-v", "win10"],
  ]) {
    const { status, output } = await wine(folder, step).ended;
    if (status !== 0) throw new Error(`wine ${step.join(" ")} failed:\n${output}`);
  }
  return {
    /** Where Linux sees `C:\`. */
    driveC: join(prefix, "drive_c"),
    node: (cwd: string, ...args: string[]) => wine(cwd, [join(folder, "node", "node.exe"), ...args]),
    /** Ends every program of this Windows, and of no other. */
    stop: () => exec("wineserver", ["-k"], { env }).catch(() => undefined),
  };
}
