import { readRecording } from "../src/index";
import { encodeEnd, encodeHeader, encodeItem } from "../src/recording/write";

/** Records as the device sends them: words in hex, most significant byte first. */
export const words = (hex: string) => Uint8Array.from(Buffer.from(hex.replace(/\s/g, ""), "hex"));

export const format = (sync = "internal", deadTimeRecords = "none", clockNs = 100) => ({
  sync,
  clockNs,
  deadTimeRecords,
});

export function header(recordFormat = format(), settings = {}) {
  return {
    format: recordFormat,
    startTime: "2026-03-01T09:24:11.250+01:00",
    device: { model: "DP5", serialNumber: 35908, firmware: "6.09.07", fpga: "7.01" },
    configuration: Object.entries({ MCAC: "256", ...settings }).map(([command, value]) => ({
      command,
      value,
    })),
  };
}

export const records = (hex: string, fromS = 0, toS = fromS) => ({
  type: "events",
  fromS,
  toS,
  records: words(hex),
});
export const gap = (fromS = 0, toS = fromS, reason = "fifoFull") => ({ type: "gap", reason, fromS, toS });

export function blocks(head, items, end?) {
  return [encodeHeader(head), ...items.map(encodeItem), ...(end ? [encodeEnd(end)] : [])];
}

export const recording = (head, items, end?) => readRecording(blocks(head, items, end));

export async function collect(iterable) {
  const all = [];
  for await (const item of iterable) all.push(item);
  return all;
}

/** One column of all batches, as a plain array. */
export const column = (batches, name) => batches.flatMap((batch) => [...(batch[name] ?? [])]);

export async function fed(analysis, source) {
  for await (const item of await source) analysis.add(item);
  return analysis;
}
