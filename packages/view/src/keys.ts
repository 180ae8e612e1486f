import type { Controls } from "./controls";
import { zoomed } from "./geometry";

export const KEYS =
  "Left and Right move the cursor, faster with Shift. Plus and Minus zoom, Page Up and Page Down pan, and Home shows all. R begins and ends a region, and Delete removes one. Enter picks the channel.";

/** Everything that the pointer can do, by keyboard. */
export function followKeys(holder: HTMLElement, controls: Controls): void {
  let regionStart: number | undefined;
  holder.addEventListener("keydown", (event) => {
    const scene = controls.scene();
    if (!scene || event.ctrlKey || event.metaKey || event.altKey) return;
    const { range, rois } = scene;
    const width = range.high - range.low;
    const cursor = controls.cursor() ?? Math.round(range.low + width / 2);
    const pan = (by: number): void => controls.setRange({ low: range.low + by, high: range.high + by });
    const move = (direction: number): void => {
      const channel = cursor + direction * (event.shiftKey ? Math.ceil(width / 40) : 1);
      if (channel < range.low) pan(channel - range.low);
      if (channel > range.high) pan(channel - range.high);
      controls.setCursor(channel);
    };
    const zoomIn = (): void => controls.setRange(zoomed(range, 0.5, cursor));
    const remove = (): void =>
      controls.setRois(
        rois.filter(({ low, high }) => cursor < low || cursor > high),
        true,
      );
    const actions: Record<string, () => void> = {
      arrowleft: () => move(-1),
      arrowright: () => move(1),
      "+": zoomIn,
      "=": zoomIn,
      "-": () => controls.setRange(zoomed(range, 2, cursor)),
      pageup: () => pan(-width / 2),
      pagedown: () => pan(width / 2),
      home: () => controls.setRange({ low: 0, high: Infinity }),
      enter: () => controls.pick(cursor),
      delete: remove,
      backspace: remove,
      r() {
        const start = regionStart;
        regionStart = start === undefined ? cursor : undefined;
        const roi = { low: Math.min(start ?? cursor, cursor), high: Math.max(start ?? cursor, cursor) };
        const others = rois.filter(({ low, high }) => low !== start || high !== start);
        controls.setRois([...others, roi], start !== undefined);
      },
    };
    const action = actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    controls.setCursor(cursor);
    action();
  });
}
