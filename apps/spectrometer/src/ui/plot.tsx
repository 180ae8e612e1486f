import "@dppkit/view";
import { describeDevice } from "@dppkit/protocol";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { addPoint } from "../model/calibration";
import { attempt } from "../model/notices";
import { roisOf, setRois } from "../model/regions";
import { shownOf } from "../model/shown";
import { state as latest, type State } from "../model/state";

export function Plot(state: State): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useMemo(() => document.createElement("dppkit-spectrum"), []);
  useEffect(() => {
    plot.append("Connect a detector, try the simulator, or drop a spectrum file here.");
    plot.addEventListener("roischange", ({ detail }) => setRois(detail.rois));
    plot.addEventListener("pick", ({ detail }) => latest.points && attempt(() => addPoint(detail.channel)));
    holder.current?.append(plot);
  }, [plot]);
  const { spectrum, overlays, cautions, file } = shownOf(state);
  const { analysis, points, markers, link } = state;
  const rois = roisOf(state);
  const labels = useMemo(() => {
    if (points) return points.map(({ channel }, index) => ({ channel, text: `▼ ${index + 1}` }));
    const peaks = [...(analysis.identification?.peaks ?? [])].sort((a, b) => b.netCounts - a.netCounts);
    return peaks.flatMap(({ channel, label }) => (label ? [{ channel, text: label }] : []));
  }, [analysis, points]);
  useLayoutEffect(() => {
    Object.assign(plot, { spectrum, overlays, rois, markers, labels, fit: analysis.fit });
    if (link === "connected" && plot.firstChild) plot.firstChild.nodeValue = "Press Start to measure.";
  });
  const background = state.files.find(({ role }) => role === "background");
  const past =
    spectrum && link === "none" && state.device && `${describeDevice(state.device)} as it was last read`;
  return (
    <section class="spectrum" aria-label="Spectrum">
      {(file || background || past) && (
        <p class="about">
          Showing {file?.name ?? (past || "the detector")}
          {background && `, less ${background.name}`}
        </p>
      )}
      {cautions.map((text) => (
        <p class="notice warning">{text}</p>
      ))}
      <div ref={holder} />
    </section>
  );
}
