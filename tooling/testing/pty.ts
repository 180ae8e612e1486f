import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { SimulatedDevice } from "@dppkit/simulator";
import { serveStream } from "@dppkit/simulator/node";
import { onTestFinished, vi } from "vitest";
import { scratchFolder } from "./scratch";

export interface PtyAdapter {
  path: string;
  plug(): Promise<void>;
  unplug(): Promise<void>;
}

/** For one test, a device behind a pty that comes and goes as a USB adapter does. */
export async function ptyAdapter(
  device: SimulatedDevice,
  options?: Parameters<typeof serveStream>[3],
): Promise<PtyAdapter> {
  const path = scratchFolder()("tty");
  let unplug = async (): Promise<void> => undefined;
  async function plug(): Promise<void> {
    const socat = spawn("socat", [`PTY,link=${path},rawer`, "STDIO"], { stdio: ["pipe", "pipe", "inherit"] });
    const ended = once(socat, "close");
    socat.stdin.on("error", () => undefined);
    serveStream(device, socat.stdout, socat.stdin, options);
    unplug = async () => void (await Promise.all([socat.kill(), ended]));
    await vi.waitUntil(() => existsSync(path), 30_000);
  }
  await plug();
  onTestFinished(() => unplug());
  return { path, plug, unplug: () => unplug() };
}
