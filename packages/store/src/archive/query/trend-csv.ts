import type { Rates, Trend, TrendPoint } from "./trend";

const POINT = {
  start_time: "startTime",
  end_time: "endTime",
  frames: "frameCount",
  live_time_s: "liveTimeS",
  dead_time_fraction: "deadTimeFraction",
  high_voltage_v: "highVoltageV",
  detector_temperature_k: "detectorTemperatureK",
  board_temperature_c: "boardTemperatureC",
} as const satisfies Record<string, keyof TrendPoint>;
const GROSS = { gross_cps: "grossCps", gross_uncertainty_cps: "grossUncertaintyCps" } as const;
const NET = { net_cps: "netCps", net_uncertainty_cps: "netUncertaintyCps" } as const;
const RATES: Record<string, Record<string, keyof Rates>> = {
  total: GROSS,
  roi: { ...GROSS, ...NET },
  fit: NET,
};
const CHUNK_LENGTH = 2 ** 16;

const cell = (value?: number | string): string =>
  typeof value === "number" ? String(Number(value.toPrecision(9))) : (value ?? "");

/** A trend as CSV, in pieces: one line of headings, and a line for each point. */
export async function* trendCsv(trend: Trend): AsyncGenerator<string, void> {
  const columns = trend.quantities.flatMap(({ name, kind }) => {
    // With only these characters, a heading needs no quotes, and no spreadsheet takes it for a formula.
    const prefix = name.replace(/[^\p{L}\p{N}.-]+|^-/gu, "_");
    return Object.entries(RATES[kind] ?? {}).map(([suffix, field]) => ({
      heading: `${prefix}_${suffix}`,
      name,
      field,
    }));
  });
  let text = `${[...Object.keys(POINT), ...columns.map(({ heading }) => heading)].join(",")}\n`;
  for await (const point of trend) {
    const own = Object.values(POINT).map((field) => point[field]);
    text += `${[...own, ...columns.map(({ name, field }) => point.rates[name]?.[field])].map(cell).join(",")}\n`;
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = "";
  }
  yield text;
}
