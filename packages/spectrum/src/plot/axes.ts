/** An axis: where a value lies along it, from 0 to 1, and what to mark on it. */
export interface Axis {
  at(value: number): number;
  ticks: { value: number; label: string }[];
  minorTicks: number[];
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The step of 1, 2 or 5 times a power of ten that gives at most about `most` intervals. */
function roundStep(span: number, most: number): number {
  const power = 10 ** Math.floor(Math.log10(span / most));
  return power * ([1, 2, 5].find((multiple) => span / (multiple * power) <= most) ?? 10);
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  const length = Math.min(100, Math.floor(to / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

/** All the labels of an axis have the form that its `largest` value needs. */
function label(value: number, largest: number): string {
  const plain = largest >= 1e4 ? value.toLocaleString("en-US") : String(value);
  const text = largest >= 1e7 && value !== 0 ? value.toExponential().replace("e+", "e") : plain;
  return text.replace("-", "−");
}

/** An axis with about `most` intervals at most, marked at round numbers. */
export function linearAxis(from: number, to: number, most: number): Axis {
  const span = to - from || 1;
  const step = roundStep(span, most);
  return {
    at: (value) => (value - from) / span,
    ticks: multiples(step, from, to).map((value) => ({ value, label: label(value, Math.max(-from, to)) })),
    minorTicks: multiples(step / (step.toExponential().startsWith("2") ? 4 : 5), from, to),
  };
}

/**
 * From half of the power of ten at or under `lowest`, so that single counts show. Anything lower lies on
 * the floor. `highest` comes at the fraction `reach` of the axis.
 */
export function logAxis(lowest: number, highest: number, reach: number): Axis {
  const first = Math.floor(Math.log10(Math.max(1, lowest)));
  const floor = 10 ** first / 2;
  const top = Math.max(20 * floor, floor * (Math.max(floor, highest) / floor) ** (1 / reach));
  const decades = Array.from(
    { length: Math.floor(Math.log10(top)) - first + 1 },
    (_, index) => first + index,
  );
  const power = (exponent: number): string =>
    `10${String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)))}`;
  return {
    at: (value) => Math.log(Math.max(value, floor) / floor) / Math.log(top / floor),
    ticks: decades.map((exponent) => ({
      value: 10 ** exponent,
      label: exponent < 2 ? String(10 ** exponent) : power(exponent),
    })),
    minorTicks: decades.flatMap((exponent) =>
      multiples(10 ** exponent, 2 * 10 ** exponent, Math.min(top, 9 * 10 ** exponent)),
    ),
  };
}
