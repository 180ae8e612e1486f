import { openLink } from "@dppkit/core";
import { simulateDetector } from "@dppkit/simulator";
import { serveListMode } from "../src/node/index";

/** Counts the device's reads where the test's thread can see them while it is blocked. */
serveListMode(({ options, reads, crash }, signal) => {
  const device = simulateDetector({ rateCps: 200, ...options });
  device.onRequest(({ type }) => {
    if (type !== "listModeData") return;
    if (Atomics.add(reads, 0, 1) === 20 && crash) setTimeout(() => process.exit(), 0);
    Atomics.notify(reads, 0);
  });
  return openLink(device.transport(), { signal });
});
