import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { serveWebSocket } from "@dppkit/transport-websocket/node";
import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption, wholeNumber } from "../options";

/** A browser keeps calibrations for each port, so the same one is used whenever it is free. */
const USUAL_PORT = 18_301;

async function ui(context: Context, { device, port }: { device?: string; port?: number }): Promise<void> {
  const transport = device === undefined ? undefined : context.transport(device, "detector");
  // The build puts the page beside the bundle.
  const page = await readFile(join(__dirname, "spectrometer.html"), "utf8");
  await using server = await serveWebSocket({ transport, page, port: port ?? USUAL_PORT }).catch(
    (error: unknown) => {
      if (port !== undefined) throw error;
      return serveWebSocket({ transport, page });
    },
  );
  context.report({ url: server.pageUrl }, () => [server.pageUrl]);
  context.note(
    "Open that address in a browser on this computer. Ctrl-C ends the server, and leaves the device as it is.",
  );
  if (!context.signal.aborted) await once(context.signal, "abort");
}

export function uiCommand(program: Command, context: Context): void {
  program
    .command("ui")
    .description("serve the spectrometer page on this computer, with a way to one detector")
    .addOption(deviceOption().makeOptionMandatory(false))
    .option("--port <number>", `(default: ${USUAL_PORT}, or any free one)`, wholeNumber(0, 65_535))
    .action((flags: { device?: string; port?: number }) => ui(context, flags));
}
