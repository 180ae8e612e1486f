import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bench } from "../testing/bench";
import { LINKS, soak, soakOverlapped } from "../testing/soak";

// UDP has the most kinds of fault.
test("over 100,000 requests on UDP every reply is the right one, and a series adds up", () =>
  soak(LINKS[0], 100_000));

test.each(LINKS)(
  "$name: memory stays flat through a day offline under constant polling",
  async ({ link }) => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    const { detector, device, clock, run, stopRecording } = await bench({}, link);
    stopRecording();
    const { signal } = new AbortController();
    device.unplug();
    let failures = 0;
    async function heapAfter(hours: number) {
      // Like an interval, this does not wait for one poll before the next.
      for (let second = 0; second < hours * 3600; second++) {
        detector.status({ signal }).catch(() => failures++);
        await clock.advance(1000);
      }
      collectGarbage();
      return process.memoryUsage().heapUsed;
    }
    const early = await heapAfter(2);
    // One kept word for each poll would be 630 kB.
    expect((await heapAfter(22)) - early).toBeLessThan(400_000);
    expect(failures).toBe(86_400);
    expect(clock.pendingTimers).toBeLessThan(4);
    device.plug();
    await clock.advance(15_000);
    expect((await run(detector.status())).serialNumber).toBe(10_001);
  },
);

test.each(LINKS)("over $name, 1,500 overlapped runs are exact under faults", (link) =>
  soakOverlapped(link, 1500),
);
