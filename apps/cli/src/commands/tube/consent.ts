import { createInterface } from "node:readline";
import { abortable, DppError } from "@dppkit/core";
import { describeDevice } from "@dppkit/protocol";
import { Option } from "commander";
import type { Context } from "../../context";
import { usageError } from "../../options";
import type { Held } from "./session";

/** What every command that makes X-rays takes. */
export interface XrayOptions {
  yes?: boolean;
  beeper?: boolean;
}

export function xrayOptions(): Option[] {
  return [
    new Option("--yes", "make X-rays without asking; needed when there is no terminal"),
    new Option("--beeper", "turn the tube's beeper on first"),
  ];
}

/** Fails early, before any device is opened, if there will be nobody to ask. */
export function assertCanAsk({ io }: Context, { yes }: { yes?: boolean }): void {
  if (yes || (io.stdin.isTTY && io.stderr.isTTY)) return;
  throw usageError(
    "This makes X-rays, and there is no terminal to ask on. Add --yes if it is safe to go ahead.",
  );
}

/** `what` finishes the sentence "… will make X-rays". Anything but a yes rejects. */
export async function askConsent(
  context: Context,
  { tube, signal }: Held,
  what: string,
  { yes }: { yes?: boolean },
): Promise<void> {
  signal.throwIfAborted();
  if (yes) return;
  context.live.clear();
  context.note(`${describeDevice(tube.identity)} will make X-rays ${what}.`);
  context.writeError("Is the shielding in place, and everyone clear of the beam? [y/N] ");
  // Not in raw mode, so that Ctrl-C stays a signal.
  const lines = createInterface({ input: context.io.stdin, terminal: false });
  const answer = new Promise<string | undefined>((resolve) => {
    lines.once("line", resolve);
    for (const ending of ["close", "error"]) lines.once(ending, () => resolve(undefined));
  });
  let line: string | undefined;
  try {
    line = await abortable(answer, signal);
  } finally {
    lines.close();
    if (line === undefined) context.writeError("\n");
  }
  if (!/^y(es)?$/i.test(line?.trim() ?? ""))
    throw new DppError("usage", "NOT_CONFIRMED", "The tube stays off.");
}
