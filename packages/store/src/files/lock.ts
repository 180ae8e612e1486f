import { createHash, randomBytes } from "node:crypto";
import { readlink, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { type Clock, DppError, sleep, systemClock } from "@dppkit/core";
import { errorCode, unlessMissing } from "./errors";
import { namesIn } from "./folders";
import { removeFile } from "./patience";

const BEAT_MS = 1000;
const LOOKS = 24;
const LOOK_MS = 250;
const CLAIM = /^lock-([0-9a-f]{8})-(\d+)-[0-9a-f]{8}$/;

/** The sole use of a folder. */
export interface Lock {
  /** Resolves if the claim's file is removed: by another process that took it for dead, or with the folder. */
  readonly lost: Promise<DppError>;
  release(): Promise<void>;
}

/** How to wait for a lock, and how to refuse. */
export interface LockOptions {
  clock?: Clock;
  /** Aborts the wait that shows whether another's claim is alive. */
  signal?: AbortSignal;
  /** Words the refusal. The default has the code `FOLDER_IN_USE`. */
  busy?(pid: string): DppError;
}

/** Names the place in which a process id means something: the host and, on Linux, the container. */
async function processSpace(): Promise<string> {
  const namespace = await readlink("/proc/self/ns/pid").catch(() => "");
  return createHash("sha256").update(`${hostname()} ${namespace}`).digest("hex").slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

/** A process id is used again after a reboot, and a clock can jump, so only a file that moves shows life. */
async function beats(path: string, clock: Clock, signal?: AbortSignal): Promise<boolean> {
  const timeOf = async (): Promise<number | undefined> => (await stat(path).catch(unlessMissing))?.mtimeMs;
  const first = await timeOf();
  for (let look = 0; look < LOOKS; look++) {
    await sleep(clock, LOOK_MS, signal);
    const time = await timeOf();
    if (time === undefined || time !== first) return time !== undefined;
  }
  return false;
}

/**
 * Each process makes a claim and only then looks for others, so two cannot both win. A claim is an empty
 * file, which a full disk can usually still take.
 */
export async function lockFolder(
  folder: string,
  { clock = systemClock, signal, busy }: LockOptions = {},
): Promise<Lock> {
  const space = await processSpace();
  const own = `lock-${space}-${process.pid}-${randomBytes(4).toString("hex")}`;
  const path = join(folder, own);
  await writeFile(path, "", { flag: "wx" });
  const released = new AbortController();
  const pause = (): Promise<void> => sleep(clock, BEAT_MS, released.signal).catch(() => undefined);
  const lost = new Promise<DppError>((resolve) => {
    const beat = async (): Promise<void> => {
      for (await pause(); !released.signal.aborted; ) {
        await utimes(path, new Date(), new Date()).catch((cause: unknown) => {
          if (errorCode(cause) !== "ENOENT" || released.signal.aborted) return;
          const message = `The lock on ${folder} is gone: the folder was removed, or another process took it over. Start again.`;
          resolve(new DppError("usage", "LOCK_LOST", message, { cause }));
        });
        await pause();
      }
    };
    void beat();
  });
  const release = async (): Promise<void> => {
    released.abort();
    await removeFile(path).catch(() => undefined);
  };
  try {
    for (const name of await namesIn(folder)) {
      const [, otherSpace, pid] = CLAIM.exec(name) ?? [];
      if (pid === undefined || name === own) continue;
      const dead = otherSpace === space && !isRunning(Number(pid));
      if (!dead && (await beats(join(folder, name), clock, signal)))
        throw (
          busy?.(pid) ??
          new DppError("usage", "FOLDER_IN_USE", `Another process (${pid}) is using ${folder}.`)
        );
      await removeFile(join(folder, name));
    }
  } catch (error) {
    await release();
    throw error;
  }
  return { lost, release };
}
