import { type Detector, openDetector } from "@dppkit/detector";
import { drivenClock, type SimulatedDetector, simulateDetector } from "@dppkit/simulator";
import type { Device } from "./devices";

/** Works with a simulated device over the wire protocol, in driven time. The host knows only its status. */
export function overTheWire<T>(
  device: Device,
  work: (detector: Detector, simulated: SimulatedDetector) => Promise<T>,
): Promise<T> {
  const clock = drivenClock();
  const simulated = simulateDetector({ ...device, clock, rateCps: 0 });
  async function session(): Promise<T> {
    const detector = await openDetector(simulated.transport());
    return work(detector, simulated).finally(() => detector.close());
  }
  return clock.run(session());
}
