import { openDetector, type SeriesFrame } from "@dppkit/detector";
import { drivenClock, simulateDetector } from "@dppkit/simulator";
import type { Frame } from "@dppkit/store/archive";

export const FIRST_DAY_MS = Date.parse("2026-03-01T00:00:00Z");
const SERIES = "20260301T000000Z-9f3a1c2e";
/** Far more than the window of any compressor holds. */
const POOL = 2000;

/** Makes frames of 1 s, 2048 channels and about 5,000 counts, from spectra that a simulated device has measured. */
export async function frameMaker(): Promise<(detector: number, index: number) => Frame> {
  const clock = drivenClock();
  const pool: SeriesFrame[] = [];
  const device = await clock.run(openDetector(simulateDetector({ clock, rateCps: 5200 }).transport()));
  const measure = async (): Promise<void> => {
    for await (const frame of device.series({ timeS: 1, count: POOL })) pool.push(frame);
  };
  await clock.run(measure().finally(() => device.close()));
  return (detector, index) => {
    const { index: _, ...spectrum } = pool[(index + 7 * detector) % POOL] as SeriesFrame;
    const startTime = new Date(FIRST_DAY_MS + 1000 * index).toISOString().replace("Z", "+00:00");
    return {
      header: { version: 1, detector, gateway: "hall", series: SERIES, index, cause: "new-spool" },
      spectrum: { ...spectrum, startTime },
    };
  };
}
