import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as wait } from "node:timers/promises";

const PATIENCE_MS = 120_000;

/** A program that runs beside a test or a benchmark. */
export interface Background {
  child: ChildProcess;
  /** All that it has printed, on both streams. */
  output(): string;
  /** Waits until it has printed this. It fails with the output if the program ends, or takes two minutes. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
  /** Its exit status. */
  ended: Promise<number | null>;
  /** Sends the signal, and gives the exit status once the program has ended. */
  end(signal?: NodeJS.Signals): Promise<number | null>;
}

export function background(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Background {
  const child = spawn(program, args, { env: { ...process.env, ...env } });
  let text = "";
  let ended = false;
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (chunk: string) => {
      text += chunk;
    });
  const closed = once(child, "close").finally(() => {
    ended = true;
  });
  return {
    child,
    ended: closed.then(([status]) => status),
    output: () => text,
    async printed(pattern) {
      for (const deadline = Date.now() + PATIENCE_MS; ; await wait(10)) {
        const match = pattern.exec(text);
        if (match) return match;
        if (ended || Date.now() > deadline) throw new Error(`${program} never printed ${pattern}:\n${text}`);
      }
    },
    async end(signal = "SIGTERM") {
      child.kill(signal);
      return (await closed)[0];
    },
  };
}

/** A TCP port on loopback that nothing listens on. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
