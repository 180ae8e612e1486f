import type { TransportPlugin } from "@dppkit/core";

/** Where text goes. */
export interface Sink {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
  rows?: number;
}

/** All that a command touches of its process, so that tests can run it inside theirs. */
export interface Io {
  stdin: NodeJS.ReadableStream & { isTTY?: boolean };
  stdout: Sink;
  stderr: Sink;
  env: Record<string, string | undefined>;
  /** Aborts on Ctrl-C, and on the other signals that end a program. */
  signal: AbortSignal;
  /** Aborts on a second Ctrl-C: there is no more waiting for the device. */
  leave?: AbortSignal;
  /** Has a second Ctrl-C wait for this work, which has counts to save. */
  waitFor?(work: Promise<unknown>): void;
  /** From now on a hang-up ends the command, even without a terminal. */
  endOnHangUp?(): void;
  /** In place of the usual address plugins. */
  plugins?: TransportPlugin[];
}
