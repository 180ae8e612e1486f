import type { FitGroup } from "@dppkit/identify";
import type { FrameQuery, TrendMeasure } from "@dppkit/store/archive";
import type { Context } from "../../context";
import { loadIdentify } from "../identify/options";
import { withProgress } from "./range";

/** Fits the sum of the range once. Each point then needs only a linear fit of that model. */
export async function fittedMeasure(
  context: Context,
  archive: string,
  query: FrameQuery,
  names: string[],
): Promise<TrendMeasure> {
  const [{ sumFrames }, { prepareFit }] = await Promise.all([
    import("@dppkit/store/archive"),
    loadIdentify(),
  ]);
  const { spectrum } = await withProgress(context, (watch) => sumFrames(archive, { ...query, ...watch }));
  const prepared = prepareFit(spectrum, { names });
  for (const { message } of prepared.reference.warnings) context.warn(message);
  const { groups } = prepared.reference;
  const label = ({ name, family }: FitGroup): string =>
    groups.filter((other) => other.name === name).length > 1 ? `${name} ${family}` : name;
  return {
    names: groups.map(label),
    measure: (point) => Object.fromEntries(prepared.fit(point).groups.map((group) => [label(group), group])),
  };
}
