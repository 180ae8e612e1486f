import assert from "node:assert";
import { cpSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { encodeFrame, type Frame, openArchiveWriter } from "@dppkit/store/archive";
import { frameMaker } from "./frames";
import { compare, dppkit, inScratch, judge, median, type Usage } from "./measure";

const DAY = 86_400;
type FrameAt = (index: number) => Frame;

function writeFolder(folder: string, frameAt: FrameAt): void {
  for (let index = 0; index < DAY; index++) {
    const frame = frameAt(index);
    const digits = String(index).padStart(9, "0");
    const path = join(folder, "1", frame.header.series, "000", digits.slice(3, 6), `${digits}.json`);
    if (index % 1000 === 0) mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, encodeFrame(frame));
  }
}

/** A writer that runs in real time seals each hour, so this one is closed after each hour's frames. */
async function writeArchive(folder: string, frameAt: FrameAt, fromDay: number, toDay: number): Promise<void> {
  for (let first = fromDay * DAY; first < toDay * DAY; first += 3600) {
    await using writer = await openArchiveWriter(folder);
    await Promise.all(Array.from({ length: 3600 }, (_, at) => writer.append(frameAt(first + at))));
  }
}

function roomOf(folder: string): { files: number; mb: number } {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) =>
    statSync(join(folder, path)),
  );
  const mb = entries.reduce((sum, { blocks }) => sum + blocks * 512, 0) / 1e6;
  return { files: entries.filter((entry) => entry.isFile()).length, mb };
}

async function sum(folder: string, ...range: string[]): Promise<Usage & { timeS: number; counts: number }> {
  const startMs = performance.now();
  const running = dppkit("series", "sum", folder, "-o", `${folder}.json`, "--force", "--json", ...range);
  assert.strictEqual(await running.ended, 0, running.output());
  const timeS = (performance.now() - startMs) / 1000;
  const counts = Number(/"totalCounts":(\d+)/.exec(running.output())?.[1]);
  return { timeS, counts, ...(await running.usage()) };
}

export function archive(): Promise<void> {
  return inScratch(async (scratch) => {
    const [folder, oneDay, tenDays] = ["folder", "one", "ten"].map((name) => join(scratch, name)) as [
      string,
      string,
      string,
    ];
    const make = await frameMaker();
    const frameAt: FrameAt = (index) => make(1, index);
    writeFolder(folder, frameAt);
    await writeArchive(oneDay, frameAt, 0, 1);
    cpSync(oneDay, tenDays, { recursive: true });
    await writeArchive(tenDays, frameAt, 1, 10);
    const { files, mb } = roomOf(oneDay);
    compare("a day on disk, against a file for each frame", [mb, roomOf(folder).mb], "MB", 0.167);
    judge(`${files} files, of at most 50`, files <= 50);

    const [ofFolder, ofDay, ofTen] = [await sum(folder), await sum(oneDay), await sum(tenDays)];
    assert.strictEqual(ofDay.counts, ofFolder.counts);
    compare("the sum of a day", [ofDay.timeS, ofFolder.timeS], "s", 0.1);
    compare("its CPU time", [ofDay.cpuS, ofFolder.cpuS], "s");
    compare("peak memory for the sum of ten days, against one", [ofTen.peakMb, ofDay.peakMb], "MB", 1.25);
    const range = ["--from", "2026-03-01T10:00Z", "--to", "2026-03-01T10:05Z"];
    const timesS: [number[], number[]] = [[], []];
    for (let round = 0; round < 7; round++)
      for (const side of [0, 1] as const)
        timesS[side].push((await sum(side ? oneDay : tenDays, ...range)).timeS);
    compare(
      "five minutes out of ten days, against out of one",
      [median(timesS[0]), median(timesS[1])],
      "s",
      1.05,
    );
  });
}
