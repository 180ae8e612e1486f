import { runCli } from "./run";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** npm passes on a Ctrl-C that the terminal has already delivered, so one key press can arrive twice. */
const ECHO_MS = 1000;

/** Runs the command line of this process, and sets its exit status. */
export async function runInProcess(): Promise<void> {
  const { stdin, stdout, stderr, env } = process;
  // A closed pipe or terminal must not end a measurement before it is saved, or leave a tube on.
  for (const stream of [stdout, stderr]) stream.on("error", () => undefined);

  const interrupt = new AbortController();
  let firstAt = 0;
  function onSignal(name: NodeJS.Signals): void {
    if (!interrupt.signal.aborted) {
      firstAt = performance.now();
      interrupt.abort();
    } else if (name === "SIGINT" && performance.now() - firstAt > ECHO_MS) process.exit(130);
  }
  for (const name of SIGNALS) process.on(name, onSignal);
  process.exitCode = await runCli(process.argv.slice(2), {
    stdin,
    stdout,
    stderr,
    env,
    signal: interrupt.signal,
  });
  for (const name of SIGNALS) process.off(name, onSignal);
}
