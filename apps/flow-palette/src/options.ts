import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

export const USAGE = `Usage: npm run palette -- [OPTIONS]

  -d, --device ADDRESS   the pulse processor; the default is a simulated one for each flow
      --tube ADDRESS     the X-ray tube of the XRF flow; the default is a simulated one
      --broker URL       the MQTT broker of the fleet flow; the default is none
      --port NUMBER      on 127.0.0.1; the default is 1880
      --user-dir FOLDER  for your flows and files; the default is .dppkit/palette in your home folder`;

export interface PaletteOptions {
  port: number;
  userDir: string;
  /** What the flows read from the environment. */
  env: Record<string, string | undefined>;
}

/** Gives nothing if help is asked for. Relative paths start at `cwd`. */
export function parseOptions(args: string[], cwd: string): PaletteOptions | undefined {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      device: { ...text, short: "d" },
      tube: text,
      broker: text,
      port: { ...text, default: "1880" },
      "user-dir": { ...text, default: join(homedir(), ".dppkit", "palette") },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port < 1 || port > 0xffff)
    throw new Error(`--port takes a number from 1 to 65535, not ${values.port}.`);
  if (values.tube && !/^sim:/i.test(values.tube) && !values.device)
    throw new Error("A real tube needs a real detector. Add --device.");
  return {
    port,
    userDir: resolve(cwd, values["user-dir"]),
    env: { DPPKIT_DEVICE: values.device, DPPKIT_TUBE: values.tube, DPPKIT_BROKER: values.broker },
  };
}
