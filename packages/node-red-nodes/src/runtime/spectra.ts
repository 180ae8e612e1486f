import { DppError } from "@dppkit/core";
import { fromSpectrumJson, type Spectrum, summarize, toSpectrumJson } from "@dppkit/spectrum";
import { isRecord } from "../declarations/fields";
import type { Message } from "./node-red";

/** Drops what is undefined, so that a value is the same after a trip through JSON. */
export function plain<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}

export function spectrumIn({ payload }: Message): Spectrum {
  if (isRecord(payload) && "counts" in payload) return fromSpectrumJson(payload);
  const message = "msg.payload is not a spectrum. Wire this node after an acquire or a spectrum in node.";
  throw new DppError("usage", "NOT_A_SPECTRUM", message);
}

/** With this warning in place of any other of its code. */
export function marked(spectrum: Spectrum, code: string, message: string): Spectrum {
  const others = spectrum.warnings?.filter((warning) => warning.code !== code) ?? [];
  return { ...spectrum, warnings: [...others, { code, message }] };
}

/** The properties of a message that carries a new spectrum. */
export function spectrumOut(spectrum: Spectrum): { payload: unknown; summary: { totalCounts: number } } {
  const figures = summarize(spectrum);
  const summary = {
    channelCount: figures.channelCount,
    totalCounts: figures.totalCounts,
    liveTimeS: figures.correctedLiveTimeS,
    realTimeS: figures.trueRealTimeS,
    deadTimeFraction: figures.deadTimeFraction,
    countRateCps: figures.countRateCps,
    inputRateCps: figures.inputRateCps,
    outputRateCps: figures.outputRateCps,
  };
  return { payload: toSpectrumJson(spectrum), summary: plain(summary) };
}
