import { identify as identifyPeaks } from "@dppkit/identify";
import { IDENTIFY } from "../declarations/nodes";
import { failSafe, rowOf } from "../runtime/analysis";
import { defineNode } from "../runtime/define";
import { plain, spectrumIn } from "../runtime/spectra";

export const identify = defineNode(IDENTIFY, ({ indicator }) => {
  const safely = failSafe(indicator);
  return async ({ msg, settings, send }) => {
    const spectrum = spectrumIn(msg);
    async function work(): Promise<void> {
      const { kind } = await settings("kind");
      const { found, peaks, unexplained, warnings } = identifyPeaks(spectrum, {
        kind: kind === "auto" ? undefined : kind,
      });
      const named = (wanted: string): string =>
        found.flatMap(({ name, confidence }) => (confidence === wanted ? [name] : [])).join(", ");
      indicator.show("green", named("sure") ? "found" : "foundNothing", { names: named("sure") });
      send("spectrum", { identified: plain({ found, peaks, unexplained, warnings }) });
      send("row", { payload: { ...rowOf(spectrum), sure: named("sure"), possible: named("possible") } });
    }
    await safely(msg, work, (problems) => {
      send("spectrum", { identified: null, ...problems });
      send("row", { payload: { ...rowOf(spectrum), sure: null, possible: null }, ...problems });
    });
  };
});
