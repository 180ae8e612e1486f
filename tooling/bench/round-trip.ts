import { openDetector } from "@dppkit/detector";
import { encodeRequest } from "@dppkit/protocol";
import { udp } from "@dppkit/transport-udp";
import { bareSocket, withSimulator } from "./bare-socket";
import { compare, race } from "./measure";

/** A device answers one host's port at a time, so each side has a simulator of its own. */
export function roundTrip(): Promise<void> {
  return withSimulator(10_000, (barePort) =>
    withSimulator(10_000, async (port) => {
      const bare = await bareSocket(barePort);
      await bare.request({ type: "configureVolatile", data: "MCAC=8192;" });
      await using detector = await openDetector(udp({ host: "127.0.0.1", port }));
      await detector.configure({ channels: 8192 });
      const packet = encodeRequest({ type: "spectrumWithStatus" });
      const timesUs = await race(100, {
        bare: () => bare.ask(packet),
        single: () => detector.readSpectrum({ verify: false }),
        verified: () => detector.readSpectrum(),
      });
      bare.close();
      compare("one read of 8192 channels, against a bare socket", [timesUs.single, timesUs.bare], "µs", 1.25);
      compare("a verified read, which is two", [timesUs.verified, timesUs.bare], "µs");
    }),
  );
}
