import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Clock, systemClock } from "@dppkit/core";
import { createSpectrum } from "@dppkit/spectrum";
import { onTestFinished, vi } from "vitest";
import { encodeFrame, type FrameHeader } from "../src/messages/frame";

export const SERIES = "20260301T092411Z-9f3a1c2e";
export const NEXT_SERIES = "20260301T100000Z-07b4d1aa";

/** Disks and sockets take real time, so waits are shortened and not faked. */
export function quickClock(speed: number): Clock {
  return {
    now: () => systemClock.now() * speed,
    after: (ms, callback) => systemClock.after(ms / speed, callback),
  };
}

export function until(condition: () => unknown): Promise<unknown> {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 10 });
}

/** A folder that lasts for one test: empty, or a copy of one of the stored examples. */
export function scratch(example?: string): string {
  const folder = mkdtempSync(join(tmpdir(), "dppkit-mqtt-"));
  if (example)
    cpSync(fileURLToPath(new URL(`../fixtures/${example}`, import.meta.url)), folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The paths of the frames in a spool or a collector's folder, with forward slashes. */
export function frameFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? frameFiles(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : entry.name,
    )
    .filter((path) => /(^|\/)\d+\.json$/.test(path))
    .sort();
}

export function sampleFrame(index: number, changes: Partial<FrameHeader> = {}, counts = [1, 2, index % 100]) {
  const header = {
    version: 1,
    detector: 7,
    gateway: "hall",
    series: SERIES,
    index,
    cause: "new-spool",
    ...changes,
  };
  const frame = { header: header as FrameHeader, spectrum: createSpectrum({ counts }) };
  return { ...frame, topic: `dppkit/v1/detectors/${header.detector}/frame`, payload: encodeFrame(frame) };
}
