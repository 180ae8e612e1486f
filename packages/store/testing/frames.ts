import { readdirSync } from "node:fs";
import { type Clock, systemClock } from "@dppkit/core";
import { createSpectrum } from "@dppkit/spectrum";
import { onTestFinished } from "vitest";
import { type Frame, openArchiveWriter, readFrames } from "../src/archive/index";
import { scratch } from "./scratch";

export const SERIES = "20260301T090000Z-9f3a1c2e";
export const NEXT_SERIES = "20260301T100000Z-07b4d1aa";
export const START_MS = Date.parse("2026-03-01T09:00:00Z");

/** Disks take real time, so waits are shortened and not faked. */
export const quickClock = (speed: number): Clock => ({
  now: () => systemClock.now() * speed,
  after: (ms, callback) => systemClock.after(ms / speed, callback),
});

/** Frame `index` of detector 7: a second long, half of it live, and beginning `at` seconds after 09:00 UTC. */
export function frameAt(index: number, { at = index, header = {}, ...fields } = {}): Frame {
  return {
    header: {
      version: 1,
      detector: 7,
      gateway: "hall",
      series: SERIES,
      index,
      cause: "new-spool",
      ...header,
    },
    spectrum: createSpectrum({
      counts: [1, 2, index],
      startTime: new Date(START_MS + at * 1000).toISOString().replace("Z", "+00:00"),
      status: { fastCount: 20, slowCount: 10, accumulationTimeS: 1, realTimeS: 1 },
      ...fields,
    }),
  };
}

export const upTo = (length: number, first = 0): number[] => Array.from({ length }, (_, at) => first + at);

export async function writerAt(folder: string, options = {}) {
  const writer = await openArchiveWriter(folder, options);
  onTestFinished(() => writer.close().catch(() => undefined));
  return writer;
}

/** An archive with these frames, sealed. */
export async function archiveOf(frames: Frame[], folder = scratch()): Promise<string> {
  const writer = await openArchiveWriter(folder);
  await Promise.all(frames.map((frame) => writer.append(frame)));
  await writer.close();
  return folder;
}

export async function framesIn(folder: string | string[], query = {}): Promise<Frame[]> {
  const frames = [];
  for await (const frame of readFrames(folder, query)) frames.push(frame);
  return frames;
}

export const indexesIn = async (folder: string, query = {}) =>
  (await framesIn(folder, query)).map(({ header }) => header.index);

export const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .map((path) => `${folder}/${path}`)
    .sort();
