import { rebin as rebinSpectrum, type Spectrum, subtractBackground, sumSpectra } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { isRecord } from "../declarations/fields";
import { REBIN, SUBTRACT, SUM } from "../declarations/nodes";
import { resolvePath } from "../files/paths";
import { readParsed } from "../files/read";
import { failSafe, isLive } from "../runtime/analysis";
import { defineNode } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import type { Message } from "../runtime/node-red";
import { isRepeated } from "../runtime/receipts";
import { invalidSetting } from "../runtime/settings";
import { spectrumIn, spectrumOut } from "../runtime/spectra";

/** The spectrum as it came, with a warning that goes into any file of it. */
function unchanged(spectrum: Spectrum, what: string, problems: Message): Message {
  const warning = { code: "ANALYSIS_FAILED", message: `This spectrum was to be ${what}, but that failed.` };
  return { ...spectrumOut({ ...spectrum, warnings: [...(spectrum.warnings ?? []), warning] }), ...problems };
}

/** More results than an acquire node can have under way at a deploy. */
const REMEMBERED_IDS = 1000;

export const sum = defineNode(SUM, ({ indicator }) => {
  let total: Spectrum | undefined;
  let summed = 0;
  const taken = new Set<unknown>();
  const safely = failSafe(indicator);
  return inOrder(async ({ msg, action, settings, send }) => {
    const flush = (): void => {
      if (total) send("spectrum", { ...spectrumOut(total), summed, run: undefined });
      [total, summed] = [undefined, 0];
    };
    if (action === "reset") total = undefined;
    if (action !== "add") flush();
    else if (Array.isArray(msg.payload)) {
      const all = msg.payload.map((payload) => spectrumIn({ payload }));
      send("spectrum", { ...spectrumOut(sumSpectra(all)), summed: all.length });
    } else if (!isLive(msg)) {
      const spectrum = spectrumIn(msg);
      const id = isRecord(msg.run) ? msg.run.id : undefined;
      if (isRepeated(msg) && taken.has(id)) return;
      if (taken.add(id).size > REMEMBERED_IDS) taken.delete(taken.values().next().value);
      const add = async (): Promise<void> => {
        const { count } = await settings("count");
        total = total ? sumSpectra([total, spectrum]) : spectrum;
        summed++;
        if (count === undefined) send("spectrum", { ...spectrumOut(total), summed, run: undefined });
        else if (summed >= count) flush();
      };
      // One that does not fit, as after a change of channels, ends the sum so far.
      await safely(msg, add, (problems) => {
        flush();
        send("spectrum", { ...unchanged(spectrum, "added to others", problems), summed: 1 });
      });
    }
    indicator.show("green", "summed", { summed });
  });
});

export const subtract = defineNode(SUBTRACT, ({ RED, indicator }) => {
  let given: Spectrum | undefined;
  const safely = failSafe(indicator);
  return inOrder(async ({ msg, action, settings, send }) => {
    const spectrum = spectrumIn(msg);
    if (action === "background") {
      given = spectrum;
      return indicator.show("green", "background");
    }
    async function work(): Promise<void> {
      const { backgroundFile: fileName } = await settings("backgroundFile");
      const background =
        given ??
        (fileName &&
          (await readParsed(resolvePath(RED, fileName), (bytes) => readSpectrum(bytes, { fileName }))));
      if (!background)
        throw invalidSetting(
          'There is no background. Name its file, or send it with the action "background".',
        );
      indicator.show("green", "subtracted");
      send("spectrum", spectrumOut(subtractBackground(spectrum, background)));
    }
    await safely(msg, work, (problems) =>
      send("spectrum", unchanged(spectrum, "rid of its background", problems)),
    );
  });
});

export const rebin = defineNode(REBIN, ({ indicator }) => {
  const safely = failSafe(indicator);
  return async ({ msg, settings, send }) => {
    const spectrum = spectrumIn(msg);
    async function work(): Promise<void> {
      const result = rebinSpectrum(spectrum, (await settings("factor")).factor);
      indicator.show("green", "channels", { channels: result.counts.length });
      send("spectrum", spectrumOut(result));
    }
    await safely(msg, work, (problems) => send("spectrum", unchanged(spectrum, "rebinned", problems)));
  };
});
