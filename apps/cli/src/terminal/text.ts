/** Text from a file or a device, with nothing left in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]+/g, " ").replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** With thousands separators, and at most this many decimals. */
export function formatNumber(value: number, decimals = 0): string {
  // Intl would do, but its first use is a seventh of the time that `dppkit status` takes.
  const [whole = "", fraction] = String(Number((value || 0).toFixed(decimals))).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** A number with its unit. Nothing for a value that is absent. */
export function quantity(value: number | undefined, unit: string, decimals = 0): string | undefined {
  return value === undefined ? undefined : `${formatNumber(value, decimals)} ${unit}`.trim();
}

export function percent(fraction: number | undefined): string | undefined {
  return fraction === undefined ? undefined : `${(fraction * 100).toFixed(1)}%`;
}

/** Aligned columns. Those whose positions are in `right` are aligned to the right. */
export function table(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  const pad = (cell: string, at: number): string =>
    right.includes(at) ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** Labels and their values, without those that have none. */
export function fields(values: Record<string, string | undefined>): string[] {
  return table(Object.entries(values).flatMap(([label, value]) => (value ? [[label, value]] : [])));
}

/** Nested data as `path  value` lines. */
export function flatFields(data: object): string[] {
  const rows = (value: unknown, path: string): string[][] => {
    if (typeof value === "object" && value !== null)
      return Object.entries(value).flatMap(([key, inner]) => rows(inner, path ? `${path}.${key}` : key));
    if (value === undefined) return [];
    return [[path, String(typeof value === "number" ? Number(value.toFixed(3)) : value)]];
  };
  return table(rows(data, ""));
}

export function progressBar(fraction: number, width: number): string {
  const filled = Math.round(fraction * width);
  return `${"█".repeat(filled)}${"░".repeat(width - filled)} ${String(Math.floor(fraction * 100)).padStart(3)}%`;
}
