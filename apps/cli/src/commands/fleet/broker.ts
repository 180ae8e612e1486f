import { hostname } from "node:os";
import type { BrokerOptions, Notice } from "@dppkit/mqtt";
import type { Command } from "commander";
import type { Context } from "../../context";
import { readInput } from "../../files/input";
import { usageError } from "../../options";

export interface BrokerFlags {
  broker: string;
  prefix?: string;
  username?: string;
  passwordFile?: string;
  ca?: string;
  cert?: string;
  key?: string;
}

const CREDENTIALS = `
Credentials:
  DPPKIT_MQTT_USERNAME and DPPKIT_MQTT_PASSWORD, or --username and --password-file. Never the URL.`;

export function addBrokerOptions(command: Command): Command {
  return command
    .option("--prefix <topic>", "the first levels of every topic (default: dppkit)")
    .option("--username <name>", "the user name for the broker")
    .option("--password-file <file>", "a file whose one line is the password")
    .option("--ca <file>", "the authority that signed the broker's certificate, in PEM")
    .option("--cert <file>", "a certificate to show to the broker, in PEM")
    .option("--key <file>", "the key of that certificate")
    .addHelpText("after", CREDENTIALS);
}

/** Notepad and PowerShell save with a byte-order mark, and often in UTF-16. */
function decode(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] ?? 0) * 0x100 + (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

async function readText(path: string | undefined): Promise<string | undefined> {
  if (path === undefined) return undefined;
  const text = await readInput(path, decode);
  if (text === undefined) throw usageError(`${path} is not text in UTF-8. Save it as that.`);
  return text;
}

/** Spaces can be part of a password, so only line ends and empty lines are dropped. */
async function readPassword(path: string | undefined): Promise<string | undefined> {
  const lines = (await readText(path))?.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  if (!lines || lines.length === 1) return lines?.[0];
  throw usageError(`${path} has ${lines.length} lines. It must have one: the password.`);
}

export async function brokerOptions({ io }: Context, flags: BrokerFlags): Promise<BrokerOptions> {
  return {
    url: flags.broker,
    prefix: flags.prefix,
    username: flags.username ?? (io.env.DPPKIT_MQTT_USERNAME || undefined),
    password: (await readPassword(flags.passwordFile)) ?? (io.env.DPPKIT_MQTT_PASSWORD || undefined),
    ca: await readText(flags.ca),
    cert: await readText(flags.cert),
    key: await readText(flags.key),
  };
}

/** The host's name, as far as it can stand in a topic. */
export function hostName(): string {
  const [name = ""] = hostname().split(".");
  return (
    name
      .replace(/[^\w-]+/g, "-")
      .replace(/^[_-]+/, "")
      .slice(0, 48) || "host"
  );
}

export function tell(context: Context, { level, message }: Notice): void {
  if (level === "warning") context.warn(message);
  else context.note(message);
}

/** Runs a service until it is told to stop, which is its usual end. Gives the error that ended it otherwise. */
export async function runUntilStopped(
  { signal }: Context,
  service: { closed: Promise<Error | undefined>; close(): Promise<void> },
): Promise<Error | undefined> {
  const stop = (): void => void service.close();
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);
  return service.closed.finally(() => signal.removeEventListener("abort", stop));
}
