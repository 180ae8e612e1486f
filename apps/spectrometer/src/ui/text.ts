const FORMATS = [0, 1, 2, 3, 4].map(
  (digits) =>
    new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);

/** A dash for what is not known. */
export function number(value: number | undefined, decimals = 0): string {
  if (value === undefined || !Number.isFinite(value)) return "–";
  return (FORMATS[decimals]?.format(value) ?? "").replace(/^-(?=[0.]*$)/, "").replace("-", "−");
}

/** With as many decimals as its uncertainty calls for. */
export function measured(value: number | undefined, uncertainty: number | undefined): string {
  if (value === undefined || !uncertainty) return number(value);
  const decimals = Math.min(4, Math.max(0, 1 - Math.floor(Math.log10(uncertainty))));
  return `${number(value, decimals)} ± ${number(uncertainty, decimals)}`;
}
