import { findPeaks, type ReadOptions, rebin, type Spectrum, subtractBackground } from "@dppkit/spectrum";
import type { Context } from "../../context";
import type { SpectrumReader } from "../../files/spectrum-input";

/** What to do to each spectrum between reading and writing it. */
export interface EditOptions extends ReadOptions {
  subtract?: string;
  rebin?: number;
  peaks?: boolean;
  description?: string;
}

export type Editor = (spectrum: Spectrum) => Spectrum;

export async function editorFor(
  context: Context,
  options: EditOptions,
  read: SpectrumReader,
): Promise<Editor> {
  const background = options.subtract === undefined ? undefined : (await read(options.subtract)).spectrum;
  for (const { message } of background?.warnings ?? []) context.warn(`${options.subtract}: ${message}`);
  return (original) => {
    const net = background ? subtractBackground(original, background) : original;
    const spectrum = options.rebin ? rebin(net, options.rebin) : net;
    return {
      ...spectrum,
      description: options.description ?? spectrum.description,
      rois: options.peaks ? findPeaks(spectrum) : spectrum.rois,
    };
  };
}
