import assert from "node:assert";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ListModeDecoder, type ListModeSource } from "@dppkit/listmode";
import { record } from "@dppkit/listmode/node";
import { compare, dppkit, inScratch, judge } from "./measure";
import { RECORD_S, WIDE, wideRecords } from "./records";

/** As in a live run, about 50 ms. */
const BATCH = 8000;

/** Records a run of at least this many events, and gives their number. */
async function makeRecording(file: string, wanted: number): Promise<number> {
  const decoder = new ListModeDecoder(WIDE, { reuseArrays: true });
  const close = async (): Promise<void> => undefined;
  let made = 0;
  const source: ListModeSource = {
    header: { format: WIDE, startTime: new Date().toISOString(), device: {}, configuration: [] },
    end: { reason: "time" },
    close,
    [Symbol.asyncDispose]: close,
    async *[Symbol.asyncIterator]() {
      for (let first = 0; made < wanted; first += BATCH) {
        const { records, events } = wideRecords(first, BATCH);
        made += events;
        yield {
          type: "events",
          fromS: first * RECORD_S,
          toS: (first + BATCH) * RECORD_S,
          records,
          ...decoder.decode(records),
        };
      }
    },
  };
  await record(source, file);
  return made;
}

async function exportOnce(
  input: string,
  events: number,
  extension: string,
): Promise<{ timeS: number; peakMb: number }> {
  const output = `${input}.${extension}`;
  const startMs = performance.now();
  const running = dppkit("listmode", "export", input, output, "--json");
  assert.strictEqual(await running.ended, 0, running.output());
  const timeS = (performance.now() - startMs) / 1000;
  assert.match(running.output(), new RegExp(`"acceptedCount":${events},`));
  rmSync(output);
  return { timeS, peakMb: (await running.usage()).peakMb };
}

export function exporting(): Promise<void> {
  return inScratch(async (folder) => {
    const [smallFile, largeFile] = [join(folder, "small.dppl"), join(folder, "large.dppl")];
    const [few, many] = [await makeRecording(smallFile, 1e7), await makeRecording(largeFile, 1e8)];
    const timesS: number[] = [];
    for (const extension of ["parquet", "csv"]) {
      const small = await exportOnce(smallFile, few, extension);
      const large = await exportOnce(largeFile, many, extension);
      compare(`.${extension}, time for 100 million events against 10`, [large.timeS, small.timeS], "s", 11);
      compare(`.${extension}, peak memory`, [large.peakMb, small.peakMb], "MB", 1.1);
      judge("under 200 MB", large.peakMb < 200);
      timesS.push(large.timeS);
    }
    compare("100 million events to Parquet, against CSV", timesS as [number, number], "s", 1);
  });
}
