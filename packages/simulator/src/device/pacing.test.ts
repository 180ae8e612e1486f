import { encodeRequest } from "@dppkit/protocol";
import { expect, test } from "vitest";
import { hostOf } from "../../testing/host";

const LINKS = { USB: {}, Ethernet: { datagrams: true }, RS232: { serial: true } };

// §3.4: the measured round trips for a spectrum with its status.
test.each([
  ["USB", 256, 2.8],
  ["USB", 8192, 24.2],
  ["Ethernet", 256, 11],
  ["Ethernet", 8192, 263],
  ["RS232", 256, 74],
  ["RS232", 8192, 2140],
])("paced %s carries %i channels in about %f ms", async (medium, channels, measuredMs) => {
  const { device, clock, set } = hostOf();
  await set(`MCAC=${channels};`);
  const startMs = clock.now();
  let endMs = startMs;
  const send = () => {
    endMs = clock.now();
  };
  device
    .attach({ ...LINKS[medium], paced: true, send })
    .receive(encodeRequest({ type: "spectrumWithStatus" }));
  await clock.advance(5000);
  expect(Math.abs((endMs - startMs) / measuredMs - 1)).toBeLessThan(0.04);
});
