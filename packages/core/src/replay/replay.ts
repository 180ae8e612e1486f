import { DppError } from "@dppkit/protocol";
import { type Clock, systemClock } from "../clock";
import type { Connection, ConnectOptions, Transport } from "../transport";
import { parseTrace } from "./parse";
import { type Cue, Script } from "./script";

/** How to play a trace. */
export interface ReplayOptions {
  /** The trace was made over UDP, where a link reads and echoes more. */
  datagrams?: boolean;
  /** The default is real time. The simulator's driven clock plays hours in moments. */
  clock?: Clock;
}

/** A transport that answers as the device in a trace did. */
export interface Replay extends Transport {
  /** Throws `REPLAY_MISMATCH`, naming the line, unless the program has sent just the trace's requests. */
  verify(): void;
}

const ADDRESS = "replay:";

function connect(
  answer: (packet: Uint8Array) => Cue[],
  clock: Clock,
  onData: ConnectOptions["onData"],
): Connection {
  const cues: { dueMs: number; bytes: Uint8Array }[] = [];
  let cancel: (() => void) | undefined;
  let open = true;
  let resolveClosed: (cause: undefined) => void;

  function playNext(): void {
    cancel?.();
    const [cue] = cues;
    if (!cue || !open) return;
    cancel = clock.after(Math.max(0, cue.dueMs - clock.now()), () => {
      cues.shift();
      playNext();
      onData(cue.bytes);
    });
  }

  return {
    closed: new Promise((resolve) => {
      resolveClosed = resolve;
    }),
    async write(packet) {
      if (!open)
        throw new DppError("link", "OFFLINE", `The connection to ${ADDRESS} has ended. Open another.`);
      const nowMs = clock.now();
      // What came before this request in the trace cannot wait any longer.
      for (const cue of cues) cue.dueMs = nowMs;
      cues.push(...answer(packet).map(({ delayMs, bytes }) => ({ dueMs: nowMs + delayMs, bytes })));
      playNext();
    },
    async close() {
      open = false;
      cancel?.();
      resolveClosed(undefined);
    },
  };
}

/** Plays the output of `--trace`, or of `formatTrace`, as a device. Other text around it is passed over. */
export function replay(trace: string | Uint8Array, options: ReplayOptions = {}): Replay {
  const { datagrams, clock = systemClock } = options;
  const script = new Script(parseTrace(trace));
  let mismatch: unknown;

  function answer(packet: Uint8Array): Cue[] {
    try {
      return script.answer(packet);
    } catch (error) {
      mismatch ??= error;
      throw error;
    }
  }

  return {
    address: ADDRESS,
    datagrams,
    clock,
    async open({ signal, onData }) {
      signal.throwIfAborted();
      if (mismatch) throw mismatch;
      return connect(answer, clock, onData);
    },
    verify() {
      const error = mismatch ?? script.unplayed();
      if (error) throw error;
    },
  };
}
