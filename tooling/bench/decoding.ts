import assert from "node:assert";
import { ListModeDecoder } from "@dppkit/listmode";
import { decodeResponse, encodeResponse, FrameDecoder } from "@dppkit/protocol";
import { simulateDetector } from "@dppkit/simulator";
import { compare, race } from "./measure";
import { WIDE, wideRecords } from "./records";

export async function spectrumDecoding(): Promise<void> {
  const counts = Uint32Array.from({ length: 8192 }, (_, channel) => Math.imul(channel, 2_654_435_761) >>> 8);
  const { status } = simulateDetector().truth;
  const packet = encodeResponse({ type: "spectrumWithStatus", data: { counts, status } });
  const decoder = new FrameDecoder();

  function dppkit(): unknown {
    const [event] = decoder.push(packet);
    const response = event?.kind === "frame" ? decodeResponse(event.frame) : undefined;
    return response?.type === "spectrumWithStatus" && response.data.counts;
  }

  function byteLoops(): unknown {
    let sum = 0;
    for (let at = 0; at < packet.length - 2; at++) sum += packet[at] as number;
    if ((sum + (packet.at(-2) as number) * 256 + (packet.at(-1) as number)) & 0xffff) return undefined;
    const unpacked = new Uint32Array(8192);
    for (let channel = 0, at = 6; channel < 8192; channel++, at += 3)
      unpacked[channel] =
        (packet[at] as number) | ((packet[at + 1] as number) << 8) | ((packet[at + 2] as number) << 16);
    return unpacked;
  }

  assert.deepStrictEqual([dppkit(), byteLoops()], [counts, counts]);
  const timesUs = await race({ repeats: 2000 }, { dppkit, byteLoops });
  compare(
    "8192 channels with status, against two byte loops",
    [timesUs.dppkit, timesUs.byteLoops],
    "µs",
    0.22,
  );
}

export async function eventDecoding(): Promise<void> {
  const packet = wideRecords(0, 1024).records;
  const view = new DataView(packet.buffer);
  const ticks = new Float64Array(1024);
  const amplitudes = new Uint16Array(1024);

  function inline(): number {
    let count = 0;
    let base = 0;
    for (let offset = 0; offset < 4096; offset += 4) {
      const word = view.getInt32(offset);
      if (word < 0) base = (word & 0x3fff_ffff) * 65_536;
      else {
        ticks[count] = base + (word & 0xffff);
        amplitudes[count++] = (word >> 16) & 0x3fff;
      }
    }
    return count;
  }

  const reusing = new ListModeDecoder(WIDE, { reuseArrays: true });
  const allocating = new ListModeDecoder(WIDE);
  assert.deepStrictEqual(allocating.decode(packet).ticks, ticks.subarray(0, inline()));
  const timesUs = await race(
    { repeats: 10_000 },
    {
      inline,
      reusing: () => reusing.decode(packet),
      allocating: () => allocating.decode(packet),
    },
  );
  compare("4 KB into reused arrays, against an inline loop", [timesUs.reusing, timesUs.inline], "µs", 2.5);
  compare("4 KB into new arrays", [timesUs.allocating, timesUs.inline], "µs");
}
