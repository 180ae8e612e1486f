import { openLink } from "@dppkit/core";
import { drivenClock, simulateDetector } from "@dppkit/simulator";
import { onTestFinished } from "vitest";
import { startListMode } from "../src/index";
import { collect } from "./records";

/** A configured device on a driven clock, and a link to it. */
export async function bench(config = "", options = {}, behavior = {}) {
  const clock = drivenClock();
  const device = simulateDetector({ rateCps: 20_000, ...options, clock });
  const link = await clock.run(openLink(device.transport(behavior)));
  onTestFinished(() => link.close());
  if (config) await clock.run(link.request({ type: "configureVolatile", data: config }));
  const start = (runOptions) => clock.run(startListMode(link, runOptions));
  const finish = async (run) => {
    const items = await clock.run(collect(run));
    const gaps = items.filter(({ type }) => type === "gap");
    return { items, gaps, reasons: gaps.map(({ reason }) => reason) };
  };
  return { clock, device, link, start, finish };
}
