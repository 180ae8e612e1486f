import { energyKevAt, type Spectrum } from "@dppkit/spectrum";
import { CHART } from "../declarations/nodes";
import { defineNode } from "../runtime/define";
import type { Message } from "../runtime/node-red";
import { invalidSetting } from "../runtime/settings";
import { spectrumIn } from "../runtime/spectra";

interface Axis {
  unit: "keV" | "s" | "channel";
  at(channel: number): number;
}

const CHANNELS: Axis = { unit: "channel", at: (channel) => channel };

/** Six digits tell any two channels apart, and take a third of the bytes on the way to a browser. */
const shortened = (value: number): number => Number(value.toPrecision(6));

function ownAxis({ calibration, channelTimeS }: Spectrum): Axis {
  if (channelTimeS) return { unit: "s", at: (channel) => shortened(channel * channelTimeS) };
  return calibration
    ? { unit: "keV", at: (channel) => shortened(energyKevAt(calibration, channel)) }
    : CHANNELS;
}

/** The highest channel of each group stands for it, so that a narrow peak keeps its height and its place. */
function peaksOf(channels: number[], counts: Spectrum["counts"], groupSize: number): number[] {
  return Array.from({ length: Math.ceil(channels.length / groupSize) }, (_, group) =>
    channels
      .slice(group * groupSize, (group + 1) * groupSize)
      .reduce((best, channel) => ((counts[channel] ?? 0) > (counts[best] ?? 0) ? channel : best)),
  );
}

export const chart = defineNode(CHART, ({ indicator }) => {
  let last: Spectrum | undefined;

  return async ({ msg, action, settings, send }) => {
    if (action === "draw") last = spectrumIn(msg);
    const spectrum = last;
    const view = await settings("xAxis", "yScale", "xMin", "xMax", "maxPoints");
    const { xMin = -Infinity, xMax = Infinity, maxPoints = Infinity, yScale } = view;
    if (xMin >= xMax) throw invalidSetting(`xMin, ${xMin}, must be below xMax, ${xMax}.`);
    if (!spectrum) return;

    const { counts, rois = [] } = spectrum;
    const axis = view.xAxis === "auto" ? ownAxis(spectrum) : CHANNELS;
    const xs = Array.from(counts, (_, channel) => axis.at(channel));
    const visible = xs.flatMap((x, channel) => (x >= xMin && x <= xMax ? [channel] : []));
    const channelsPerPoint = Math.max(1, Math.ceil(visible.length / maxPoints));
    const payload = peaksOf(visible, counts, channelsPerPoint).map((channel) => {
      const count = counts[channel] ?? 0;
      return { x: xs[channel], y: yScale === "log" ? shortened(Math.log10(Math.max(count, 1))) : count };
    });
    const chart: Message = {
      xUnit: axis.unit,
      yScale,
      xMin: view.xMin ?? xs[0],
      xMax: view.xMax ?? xs.at(-1),
      channelsPerPoint,
      rois: rois.map(({ low, high }) => ({ xMin: axis.at(low), xMax: axis.at(high) })),
    };
    indicator.show("green", "points", { points: payload.length });
    send("points", { payload, chart });
  };
});
