import { calibrateFromSource, type Fit, fitSpectrum } from "@dppkit/identify";
import { type Calibration, createSpectrum, toSpectrumJson } from "@dppkit/spectrum";
import { FIT } from "../declarations/nodes";
import { failSafe, namesIn, rowOf } from "../runtime/analysis";
import { defineNode } from "../runtime/define";
import type { Message } from "../runtime/node-red";
import { plain, spectrumIn } from "../runtime/spectra";

/** `fe` is `Fe` and `cs137` is `Cs-137`, so that a column's name does not depend on how it was typed. */
function asWritten(name: string): string {
  const [, first, second = "", mass] = /^([a-z])([a-z])?-?(\d+m?)?$/.exec(name.toLowerCase()) ?? [];
  return first ? `${first.toUpperCase()}${second}${mass ? `-${mass}` : ""}` : name;
}

/** Each name that was asked for has its two columns in every row, whatever was found. */
function ratesOf(names: string[], groups: Fit["groups"]): Message {
  const simple = (name: string): string => name.toLowerCase().replace(/\W/g, "");
  const columns = (names.length > 0 ? names : [...new Set(groups.map(({ name }) => name))]).flatMap(
    (name) => {
      // Where an element has several families, the K lines go before the L, and the L before the M.
      const [group] = groups
        .filter((one) => simple(one.name) === simple(name))
        .sort((a, b) => a.family.localeCompare(b.family));
      return [
        [name, group?.netRateCps ?? null],
        [`${name}_uncertainty`, group?.netRateUncertaintyCps ?? null],
      ];
    },
  );
  return Object.fromEntries(columns);
}

/** A channel that was not fitted is `null`. */
const shortened = (values: Float64Array): (number | null)[] =>
  Array.from(values, (value) => (Number.isNaN(value) ? null : Number(value.toPrecision(5))));

export const fit = defineNode(FIT, ({ indicator }) => {
  const safely = failSafe(indicator);
  let ofStandard: Calibration | undefined;
  return async ({ msg, settings, send }) => {
    let spectrum = spectrumIn(msg);
    let names: string[] = [];
    async function work(): Promise<void> {
      const { names: text = "", standard } = await settings("names", "standard");
      names = namesIn(text).map(asWritten);
      if (standard && !spectrum.calibration) {
        ofStandard ??= {
          ...calibrateFromSource(spectrum, namesIn(standard)).calibration,
          channelCount: spectrum.counts.length,
        };
        spectrum = createSpectrum({ ...spectrum, calibration: ofStandard });
      }
      const { model, background, ...figures } = fitSpectrum(spectrum, {
        names: names.length > 0 ? names : undefined,
      });
      indicator.show("green", "fitted", { chiSquare: figures.reducedChiSquare.toFixed(2) });
      const fitted = { ...plain(figures), model: shortened(model), background: shortened(background) };
      send("spectrum", { payload: toSpectrumJson(spectrum), fitted });
      const { warnings = [] } = spectrum;
      send("row", { payload: { ...rowOf(spectrum), ...ratesOf(names, figures.groups) }, warnings });
    }
    await safely(msg, work, (problems) => {
      send("spectrum", { fitted: null, ...problems });
      send("row", { payload: { ...rowOf(spectrum), ...ratesOf(names, []) }, ...problems });
    });
  };
});
