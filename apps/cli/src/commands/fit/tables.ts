import type { Fit, FitGroup } from "@dppkit/identify";
import { calibrationFormula } from "../../terminal/calibration";
import { fields, formatNumber, table } from "../../terminal/text";

/** A file's fit, without its curves. */
export interface FileFit extends Omit<Fit, "model" | "background"> {
  file: string;
}

const rate = (cps: number | undefined): string =>
  cps === undefined ? "-" : formatNumber(cps, Math.abs(cps) < 0.1 ? 5 : 2);

/** Currie's level for deciding that something is there is half his detection limit. */
const isSeen = (group: FitGroup): boolean =>
  group.netCounts >
  Math.max(group.detectionLimitCounts / 2, 2 * Math.hypot(group.netUncertainty, group.ratioUncertainty));

export function fitLines(fits: readonly FileFit[], isBatch: boolean): string[] {
  const rows = fits.flatMap(({ file, groups, reducedChiSquare }) =>
    groups.map((group) => [
      ...(isBatch ? [file, reducedChiSquare.toFixed(2)] : []),
      group.family === "gamma" ? group.name : `${group.name} ${group.family}`,
      ...[group.netCounts, group.netUncertainty, group.ratioUncertainty].map((counts) =>
        formatNumber(Math.round(counts)),
      ),
      rate(group.netRateCps),
      rate(group.netRateUncertaintyCps),
      formatNumber(group.detectionLimitCounts),
      isSeen(group) ? "" : "not detected",
    ]),
  );
  const headings = [
    ...(isBatch ? ["File", "χ²"] : []),
    "Lines",
    "Net",
    "±",
    "± ratios",
    "Net/s",
    "±",
    "Limit",
    "",
  ];
  const numeric = [...headings.keys()].filter((at) => !["File", "Lines", ""].includes(headings[at] ?? ""));
  const [only] = fits;
  if (isBatch || !only) return table([headings, ...rows], numeric);
  const { fwhmKev, energyKev } = only.resolution;
  return [
    ...table([headings, ...rows], numeric),
    "",
    ...fields({
      "Reduced χ²": `${only.reducedChiSquare.toFixed(2)}, with ${formatNumber(only.degreesOfFreedom)} degrees of freedom`,
      Calibration: calibrationFormula(only.calibration),
      Resolution: `${fwhmKev.toPrecision(3)} keV at ${energyKev.toPrecision(4)} keV; detector: ${only.detector}`,
    }),
  ];
}

/** A spreadsheet would run a cell that starts like a formula, and may start a cell at any comma or semicolon. */
function textCell(text: string): string {
  const inert = text.replace(/\p{Cc}+/gu, " ").replace(/(^|[;,])(?=[ "]*[=+@-])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const COLUMNS = {
  net_counts: "netCounts",
  net_uncertainty: "netUncertainty",
  ratio_uncertainty: "ratioUncertainty",
  net_rate_cps: "netRateCps",
  net_rate_uncertainty_cps: "netRateUncertaintyCps",
  detection_limit_counts: "detectionLimitCounts",
} as const;

/** A row for each family of each file. */
export function fitCsv(fits: readonly FileFit[]): string {
  const cell = (value: number | undefined): string =>
    value === undefined ? "" : String(Number(value.toPrecision(9)));
  const rows = fits.flatMap(({ file, groups, reducedChiSquare }) =>
    groups.map((group) => [
      ...[file, group.name, group.family].map(textCell),
      ...Object.values(COLUMNS).map((field) => cell(group[field])),
      cell(reducedChiSquare),
    ]),
  );
  const text = [["file", "name", "family", ...Object.keys(COLUMNS), "reduced_chi_square"], ...rows]
    .map((row) => `${row.join(",")}\n`)
    .join("");
  // Excel takes a file for UTF-8 only if it has a byte-order mark, which trips other programs.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}
