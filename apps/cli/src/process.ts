import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import { runCli } from "./run";

/** SIGBREAK is Ctrl-Break on Windows, and SIGQUIT is Ctrl-\ elsewhere. */
const SIGNALS = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  process.platform === "win32" ? "SIGBREAK" : "SIGQUIT",
] as const;
/** npm passes on a Ctrl-C that the terminal has already delivered, so one key press can arrive twice. */
const ECHO_MS = 1000;
/** How long a second Ctrl-C waits for a file to be written. */
const SAVING_MS = 5000;

/** Runs the command line of this process, and sets its exit status. */
export async function runInProcess(): Promise<void> {
  const { stdout, stderr, env } = process;
  // A closed pipe or terminal must not end a measurement before it is saved, or leave a tube on.
  for (const stream of [stdout, stderr]) stream.on("error", () => undefined);

  const [interrupt, leave] = [new AbortController(), new AbortController()];
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  // As it exits, Node restores each terminal's settings, and aborts if one has hung up and is still open.
  process.on("exit", () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
  });
  // Under nohup no output is the terminal, though on macOS the input still is. Windows ends a program whose
  // console closes, whatever it does.
  let endsOnHangUp = process.platform === "win32" || terminals.some((descriptor) => descriptor > 0);
  let saving: Promise<unknown> | undefined;
  let firstAt = 0;
  function onSignal(name: NodeJS.Signals): void {
    if (name === "SIGHUP" && !endsOnHangUp) return;
    if (!interrupt.signal.aborted) {
      firstAt = performance.now();
      interrupt.abort();
    } else if (name === "SIGINT" && performance.now() - firstAt > ECHO_MS) {
      const exit = (): never => process.exit(130);
      if (!saving) exit();
      leave.abort();
      saving?.then(exit, exit);
      setTimeout(exit, SAVING_MS);
    }
  }
  for (const name of SIGNALS) process.on(name, onSignal);
  process.exitCode = await runCli(process.argv.slice(2), {
    // Opening it takes milliseconds, and few commands read it.
    get stdin() {
      return process.stdin;
    },
    stdout,
    stderr,
    env,
    signal: interrupt.signal,
    leave: leave.signal,
    waitFor(work) {
      saving = work;
    },
    endOnHangUp() {
      endsOnHangUp = true;
    },
  });
  for (const name of SIGNALS) process.off(name, onSignal);
}
