// measure HOST PORT SECONDS: prints each channel's count. Ctrl-C prints what has been counted so far.
import { AcquisitionError, openDetector } from "@dppkit/detector";
import { udp } from "@dppkit/transport-udp";

const [host = "127.0.0.1", port = "10001", seconds = "10"] = process.argv.slice(2);
const interrupt = new AbortController();
process.once("SIGINT", () => interrupt.abort());

await using detector = await openDetector(udp({ host, port: Number(port) }));
await detector.configure({ peakingTimeUs: 4, channels: 1024 });
const spectrum = await detector
  .acquire({
    timeS: Number(seconds),
    signal: interrupt.signal,
    onProgress: ({ fraction = 0 }) => console.error(`${Math.round(fraction * 100)}%`),
  })
  .catch((error: unknown) => {
    if (!(error instanceof AcquisitionError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
    return error.spectrum;
  });
console.error(`Live time: ${spectrum.liveTimeS} s`);
console.log(spectrum.counts.join("\n"));
