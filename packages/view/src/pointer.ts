import type { Roi } from "@dppkit/spectrum";
import type { Controls } from "./controls";
import { clamp, zoomed } from "./geometry";
import type { Scene } from "./types";

/** In CSS pixels: how near an edge counts as on it, and how far a click may slip. */
const REACH_PX = { mouse: 5, other: 12 };

/** What a drag does, given the channel that it has reached. It gives the regions if it changes them. */
type Drag = (channel: number) => Roi[] | undefined;

function edgeAt({ rois }: Scene, channel: number, reach: number): { roi: Roi; fixed: number } | undefined {
  const edges = rois.flatMap((roi) => [
    { roi, fixed: roi.high, distance: Math.abs(roi.low - 0.5 - channel) },
    { roi, fixed: roi.low, distance: Math.abs(roi.high + 0.5 - channel) },
  ]);
  return edges.filter(({ distance }) => distance <= reach).sort((a, b) => a.distance - b.distance)[0];
}

function dragFrom(controls: Controls, scene: Scene, start: number, reach: number, draws: boolean): Drag {
  const last = scene.spectrum.counts.length - 1;
  const between = (a: number, b: number): Roi => {
    const ends = [a, b].map((end) => clamp(Math.round(end), 0, last));
    return { low: Math.min(...ends), high: Math.max(...ends) };
  };
  const replace = (old: Roi, roi: Roi): Roi[] => scene.rois.map((other) => (other === old ? roi : other));
  const edge = edgeAt(scene, start, reach);
  if (edge) return (channel) => replace(edge.roi, between(edge.fixed, channel));
  const within = scene.rois.findLast(({ low, high }) => start >= low && start <= high);
  if (draws && within) {
    return (channel) => {
      const by = clamp(Math.round(channel - start), -within.low, last - within.high);
      return replace(within, { low: within.low + by, high: within.high + by });
    };
  }
  if (draws) return (channel) => [...scene.rois, between(start, channel)];
  return (channel) => {
    const { low, high } = (controls.scene() ?? scene).range;
    controls.setRange({ low: low + start - channel, high: high + start - channel });
    return undefined;
  };
}

/** Dragging pans, or draws and moves regions. The wheel and two fingers zoom, and a click picks a channel. */
export function followPointer(holder: HTMLElement, controls: Controls): void {
  const pointers = new Map<number, number>();
  let press: { x: number; reachPx: number; drag: Drag; hasMoved: boolean; rois?: Roi[] } | undefined;
  const reachOf = ({ clientX, pointerType }: PointerEvent): [px: number, channels: number] => {
    const px = REACH_PX[pointerType === "mouse" ? "mouse" : "other"];
    return [px, controls.channelAt(clientX + px) - controls.channelAt(clientX)];
  };

  holder.addEventListener("pointerdown", (event) => {
    const scene = controls.scene();
    if (!scene || event.button !== 0) return;
    holder.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event.clientX);
    if (press?.rois) controls.setRois(press.rois, true);
    const [reachPx, reach] = reachOf(event);
    const drag = dragFrom(
      controls,
      scene,
      controls.channelAt(event.clientX),
      reach,
      scene.tool === "roi" || event.shiftKey,
    );
    press = pointers.size === 1 ? { x: event.clientX, reachPx, drag, hasMoved: false } : undefined;
  });

  holder.addEventListener("pointermove", (event) => {
    const scene = controls.scene();
    if (!scene) return;
    const { clientX, pointerId } = event;
    const before = pointers.get(pointerId);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    if (before !== undefined) pointers.set(pointerId, clientX);
    if (before !== undefined && other !== undefined) {
      const factor = Math.max(20, Math.abs(before - other)) / Math.max(20, Math.abs(clientX - other));
      return controls.setRange(zoomed(scene.range, factor, controls.channelAt(other)));
    }
    const channel = controls.channelAt(clientX);
    controls.setCursor(channel);
    if (!press) holder.style.cursor = edgeAt(scene, channel, reachOf(event)[1]) ? "ew-resize" : "";
    if (!press || (!press.hasMoved && Math.abs(clientX - press.x) < press.reachPx)) return;
    press.hasMoved = true;
    press.rois = press.drag(channel);
    if (press.rois) controls.setRois(press.rois, false);
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    holder.addEventListener(type, ({ pointerId, clientX }) => {
      pointers.delete(pointerId);
      if (press?.rois) controls.setRois(press.rois, true);
      else if (press && !press.hasMoved && type === "pointerup") controls.pick(controls.channelAt(clientX));
      press = undefined;
    });
  }
  holder.addEventListener(
    "pointerleave",
    ({ pointerType }) => pointerType === "mouse" && controls.setCursor(undefined),
  );
  holder.addEventListener("dblclick", () => controls.setRange({ low: 0, high: Infinity }));
  holder.addEventListener(
    "wheel",
    (event) => {
      const scene = controls.scene();
      if (!scene) return;
      event.preventDefault();
      const pixels = clamp(event.deltaY * (event.deltaMode ? 30 : 1), -200, 200);
      controls.setRange(zoomed(scene.range, Math.exp(pixels / 400), controls.channelAt(event.clientX)));
    },
    { passive: false },
  );
}
