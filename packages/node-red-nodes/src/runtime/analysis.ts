import { isDppError } from "@dppkit/core";
import { correctedLiveTimeS, type Spectrum } from "@dppkit/spectrum";
import { isRecord } from "../declarations/fields";
import type { Message } from "./node-red";

/** What every flat result begins with. A spectrum that states no time gets the present one. */
export function rowOf(spectrum: Spectrum): Message {
  const time = spectrum.startTime ?? new Date().toISOString();
  const realTimeS = spectrum.status?.realTimeS ?? spectrum.realTimeS ?? null;
  return { time, liveTimeS: correctedLiveTimeS(spectrum) ?? null, realTimeS };
}

export const isLive = ({ run }: Message): boolean =>
  isRecord(run) && (run.state === "running" || run.state === "paused");

/** What a message says of a failed analysis, beside those that it has been through already. */
export function problemsWith({ problems }: Message, error: unknown): Message {
  const problem = { code: isDppError(error) ? error.code : "FAILED", message: (error as Error).message };
  return { problems: [...(Array.isArray(problems) ? problems : []), problem] };
}

/**
 * An analysis that fails must never drop a measurement, so `passOn` sends the spectrum all the same. The error then
 * goes to the Catch nodes, but only once for a run's live spectra.
 */
export function failSafe(indicator: {
  fail(error: unknown): void;
}): (msg: Message, work: () => Promise<void>, passOn: (problems: Message) => void) => Promise<void> {
  let lastMessage: string | undefined;
  return async (msg, work, passOn) => {
    try {
      await work();
      lastMessage = undefined;
    } catch (error) {
      passOn(problemsWith(msg, error));
      const isNews = !isLive(msg) || (error as Error).message !== lastMessage;
      lastMessage = (error as Error).message;
      if (isNews) throw error;
      indicator.fail(error);
    }
  };
}

/** Such as `Fe, Cr Ni`. */
export const namesIn = (text: string): string[] => text.split(/[,;+\s]+/).filter(Boolean);
