import { DppError } from "@dppkit/core";
import { channelAt, measureRoi, type Roi, type Spectrum, toSpectrumJson } from "@dppkit/spectrum";
import type { Values } from "../declarations/fields";
import { ROI } from "../declarations/nodes";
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

export const roi = defineNode(ROI, ({ indicator }) => async ({ msg, settings, send }) => {
  const spectrum = spectrumIn(msg);
  const { regions, backgroundChannels } = await settings("regions", "backgroundChannels");
  const windows =
    regions.length > 0 ? regions.map((region) => channelsOf(spectrum, region)) : (spectrum.rois ?? []);
  const rois = windows.map((window, index) => ({
    name: regions[index]?.name ?? `ROI ${index + 1}`,
    ...measureRoi(spectrum, window, { backgroundChannels }),
  }));
  const [first] = rois;
  if (first)
    indicator.show("green", "net", {
      name: first.name,
      counts: Math.round(first.netCounts).toLocaleString("en-US"),
    });
  else indicator.show("grey", "noRegions");
  send("spectrum", {
    payload: toSpectrumJson(first ? { ...spectrum, rois: windows } : spectrum),
    rois: plain(rois),
  });
});
