import { DppError } from "@dppkit/core";
import {
  channelAt,
  measureRoi,
  type Roi,
  type RoiMeasurement,
  type Spectrum,
  toSpectrumJson,
} from "@dppkit/spectrum";
import type { Values } from "../declarations/fields";
import { ROI } from "../declarations/nodes";
import { failSafe, rowOf } from "../runtime/analysis";
import { defineNode } from "../runtime/define";
import { invalidSetting } from "../runtime/settings";
import { plain, spectrumIn } from "../runtime/spectra";

type Region = Values<typeof ROI.fields>["regions"][number];

function channelsOf({ calibration, counts }: Spectrum, { name, low, high, unit }: Region): Roi {
  const title = `The region ${name ? `"${name}"` : `${low} to ${high}`}`;
  if (unit === "keV" && !calibration) {
    const message = `${title} is in keV, but the spectrum has no calibration. Put a calibrate node before this one.`;
    throw new DppError("usage", "NO_CALIBRATION", message);
  }
  const [from = Number.NaN, to = Number.NaN] = [low, high].map((edge) =>
    unit === "keV" && calibration ? Math.round(channelAt(calibration, edge) ?? Number.NaN) : edge,
  );
  if (low > high) throw invalidSetting(`${title} ends before it begins. Swap its two ends.`);
  if (!(from >= 0 && to < counts.length))
    throw invalidSetting(`${title} reaches outside the spectrum's ${counts.length} channels.`);
  // Adding zero turns a rounded -0 into 0.
  return { low: from + 0, high: to + 0 };
}

/** A region that cannot be measured has `null` for its figures, so that no comparison takes it for a low rate. */
const UNMEASURED = { grossCounts: null, netCounts: null, netRateCps: null, netRateUncertaintyCps: null };

export const roi = defineNode(ROI, ({ indicator }) => {
  const safely = failSafe(indicator);
  return async ({ msg, settings, send }) => {
    const spectrum = spectrumIn(msg);
    const windows: Roi[] = [];
    const rois: ({ name: string } & (RoiMeasurement | typeof UNMEASURED))[] = [];
    const passOn = (problems = {}): void => {
      const rates = rois.flatMap(({ name, netRateCps = null, netRateUncertaintyCps = null }) => [
        [name, netRateCps],
        [`${name}_uncertainty`, netRateUncertaintyCps],
      ]);
      const payload = toSpectrumJson(windows.length > 0 ? { ...spectrum, rois: windows } : spectrum);
      send("spectrum", { payload, rois: plain(rois), ...problems });
      send("row", { payload: { ...rowOf(spectrum), ...Object.fromEntries(rates) }, ...problems });
    };
    async function measure(): Promise<void> {
      const { regions, backgroundChannels } = await settings("regions", "backgroundChannels");
      const own = (spectrum.rois ?? []).map(
        (window): Region => ({ ...window, name: undefined, unit: "channel" }),
      );
      const faults: unknown[] = [];
      for (const [index, region] of (regions.length > 0 ? regions : own).entries()) {
        const name = region.name ?? `ROI ${index + 1}`;
        try {
          const window = channelsOf(spectrum, region);
          rois.push({ name, ...measureRoi(spectrum, window, { backgroundChannels }) });
          windows.push(window);
        } catch (error) {
          faults.push(error);
          rois.push({ name, ...UNMEASURED });
        }
      }
      if (faults.length > 0) throw faults[0];
      const [first] = rois;
      if (first)
        indicator.show("green", "net", {
          name: first.name,
          counts: Math.round(first.netCounts ?? 0).toLocaleString("en-US"),
        });
      else indicator.show("grey", "noRegions");
      passOn();
    }
    await safely(msg, measure, (problems) => {
      if (rois.length === 0) rois.push({ name: "ROI 1", ...UNMEASURED });
      passOn(problems);
    });
  };
});
