import type { Presets } from "@dppkit/detector";
import { session } from "./connection";
import { ask } from "./notices";
import { state } from "./state";

/** A shorter run is quicker to make again than to be asked about. */
const WORTH_ASKING_S = 30;

/** Whether the device's counts may go. */
export async function mayDiscard(action: string): Promise<boolean> {
  const { phase, spectrum, isSaved } = state.run;
  if (phase === "unknown") {
    const lines = ["The device has not been read, and whatever it has counted will be lost."];
    return ask({ title: "Clear the spectrum?", lines, yes: action });
  }
  const timeS = spectrum?.realTimeS ?? 0;
  if (isSaved || timeS < WORTH_ASKING_S) return true;
  const lines = [`The ${Math.round(timeS)} s that have been counted are not saved, and will be lost.`];
  return ask({ title: "Clear the spectrum?", lines, yes: action });
}

export async function startRun(presets: Presets): Promise<void> {
  if (await mayDiscard("Clear and start")) session().runner.start(presets);
}

export async function clearRun(): Promise<void> {
  if (await mayDiscard("Clear")) await session().runner.clear();
}
