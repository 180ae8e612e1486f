import { Readable } from "node:stream";
import { commandsFor } from "../src/commands";
import type { Io } from "../src/io";
import { runCli } from "../src/run";

// A driven clock would run ahead while a command is being loaded.
await commandsFor([]);

/** Runs a command line in this process. `onError` sees standard error as it is written. */
export async function dppkit(
  argv: string[],
  { tty = false, onError, ...io }: Partial<Io> & { tty?: boolean; onError?(text: string): void } = {},
) {
  const text = { stdout: "", stderr: "" };
  const sink = (name: keyof typeof text) => ({
    isTTY: tty,
    columns: 80,
    rows: 24,
    write(chunk: string) {
      text[name] += chunk;
      if (name === "stderr") onError?.(chunk);
    },
  });
  const status = await runCli(argv, {
    stdin: Readable.from([]),
    stdout: sink("stdout"),
    stderr: sink("stderr"),
    env: {},
    signal: new AbortController().signal,
    ...io,
  });
  return { status, ...text, json: () => JSON.parse(text.stdout) };
}

export { scratchFolder } from "../../../tooling/testing/scratch";
