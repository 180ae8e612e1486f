import { parseNumber, tidy } from "./numbers";

const UNITS: [name: RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?|sek|sekunden)?$/i, 1],
  [/^(ms|msecs?|milliseconds?)$/i, 1e-3],
  [/^([uµμ]s|[uµμ]secs?|microseconds?)$/i, 1e-6],
  [/^(ns|nsecs?|nanoseconds?)$/i, 1e-9],
  [/^(m|mins?|minutes?)$/i, 60],
  [/^(h|hrs?|hours?)$/i, 3600],
];
const PART = String.raw`(\d+(?:[.,]\d*)?(?:E[+-]?\d+)?|\.\d+)`;
const ISO = new RegExp(
  `^P(?=.*[0-9])(?:0+Y)?(?:0+M)?(?:${PART}D)?(?:T(?:${PART}H)?(?:${PART}M)?(?:${PART}S)?)?$`,
  "i",
);
const CLOCK = /^(?:(\d+)\s?[d.:]\s?)?(\d+):([0-5]?\d):([0-5]?\d(?:[.,]\d+)?)$/;
const LONGEST_DURATION = 60;

/** The seconds in a unit such as `ms`. No unit means seconds. */
export function secondsPerUnit(unit: string): number | undefined {
  return UNITS.find(([name]) => name.test(unit))?.[1];
}

/** Seconds, from `PT1M0.5S`, `0:01:00.5`, `60500 ms`, or a number in `unit`. */
export function parseDuration(written: string, unit = ""): number | undefined {
  if (written.length > LONGEST_DURATION) return undefined;
  const parts = ISO.exec(written.replace(/\s/g, "")) ?? CLOCK.exec(written);
  if (parts) {
    const terms = [86_400, 3600, 60, 1].map((s, at) => s * (parseNumber(parts[at + 1] ?? "0") ?? Number.NaN));
    const sum = terms.reduce((a, b) => a + b);
    return Number.isFinite(sum) ? sum : undefined;
  }
  const [, digits = "", own = ""] = /^(.*?)\s*([a-zµμ]*)$/i.exec(written) ?? [];
  const [value, scale] = [parseNumber(digits), secondsPerUnit(own || unit)];
  if (value === undefined || value < 0 || scale === undefined) return undefined;
  return scale === 1 ? value : tidy(value * scale);
}
