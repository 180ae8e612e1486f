import type { Line } from "./family";

/** Lines that a detector cannot tell apart. */
export interface Blend {
  kev: number;
  weight: number;
  /** The standard deviation of the lines' energies. */
  spreadKev: number;
  /** The strongest comes first. */
  lines: Line[];
}

/** Two blends as one. */
export function joined(strong: Blend, weak: Blend): Blend {
  const weight = strong.weight + weak.weight;
  const kev = (strong.kev * strong.weight + weak.kev * weak.weight) / weight;
  const moment = (one: Blend): number => one.weight * (one.spreadKev ** 2 + (one.kev - kev) ** 2);
  const spreadKev = Math.sqrt((moment(strong) + moment(weak)) / weight);
  return { kev, weight, spreadKev, lines: [...strong.lines, ...weak.lines] };
}

/** Joins each line to a stronger one within `reachKev` of it. The strongest blend comes first. */
export function blendsOf(
  lines: readonly Line[],
  reachKev: (kev: number) => number,
  efficiency: (kev: number) => number,
): Blend[] {
  const singles = lines
    .map((line) => ({
      kev: line.energyKev,
      weight: line.intensity * efficiency(line.energyKev),
      spreadKev: 0,
      lines: [line],
    }))
    .sort((a, b) => b.weight - a.weight);
  const blends: Blend[] = [];
  for (const single of singles) {
    const reach = blends.length > 0 ? reachKev(single.kev) : 0;
    let at = 0;
    while (at < blends.length && Math.abs((blends[at] as Blend).kev - single.kev) >= reach) at++;
    if (at === blends.length) blends.push(single);
    else blends[at] = joined(blends[at] as Blend, single);
  }
  return blends.sort((a, b) => b.weight - a.weight);
}

/** Such as `Kα`, `Lβ1`, `Ba Kα` or `661.7`. */
export function blendLabel({ lines }: Blend): string {
  const [{ label, energyKev }] = lines as [Line];
  if (label === undefined) return String(Number(energyKev.toFixed(1)));
  const stem = label.replace(/[\d,]+$/, "");
  return lines.some((line) => line.label !== label && line.label?.startsWith(stem)) ? stem : label;
}
