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
  /** Aborts on Ctrl-C, SIGTERM and SIGHUP. */
  signal: AbortSignal;
  /** In place of the usual address plugins. */
  plugins?: TransportPlugin[];
}
