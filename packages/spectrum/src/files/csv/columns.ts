import { malformed, quote } from "../../errors";
import { chooseSpectrum } from "../choose";

export interface Column {
  /** Its place, from 1. */
  number: number;
  /** Empty when the table has no heading. */
  name: string;
  cells: string[];
  values: (number | undefined)[];
}

export interface Roles {
  counts: Column;
  channel?: Column;
  energy?: Column;
  variance?: Column;
  /** One that rises as an axis does, under a name that tells nothing. */
  unknownAxis?: Column;
}

const CHANNEL = /^(channel|chan|ch|chn|bin|index|kanal|canal|canale)(?![a-z])/i;
const ENERGY = /[eé]nerg|(?<![a-z])[km]?ev(?![a-z])|^e$/i;
const VARIANCE = /^variance$/i;
const COUNTS = /(?<![a-z])(counts?|cts|cnts|intensity|impulse|coups|cuentas|conteggi)(?![a-z])/i;
const UNCERTAINTY = /err|uncert|sigma|std|^unc|^d[yn]$/i;
const RATE = /rate|\/\s?s|per.s/i;

export const namesCounts = (name: string): boolean =>
  COUNTS.test(name) && !RATE.test(name) && !UNCERTAINTY.test(name);
export const namesRate = (name: string): boolean =>
  RATE.test(name) || /(?<![a-z])cp[sm](?![a-z])|(\/|per.)\s?\(?[km]?ev/i.test(name);
export const namesChannel = (name: string): boolean => CHANNEL.test(name);
export const namesAxis = (name: string): boolean =>
  !namesCounts(name) && (CHANNEL.test(name) || ENERGY.test(name));
export const namesColumn = (name: string): boolean => namesCounts(name) || namesAxis(name);

/** Whether most of a column's steps pass a test. A damaged row need not: it is found and named later. */
function mostSteps({ values }: Column, holds: (step: number) => boolean): boolean {
  const steps = values
    .slice(1)
    .filter((value, index) => holds((value ?? Number.NaN) - (values[index] ?? Number.NaN)));
  return steps.length > 0.75 * (values.length - 1) && values.length > 1;
}

/** Tells the columns apart by their names and, failing that, by their values. */
export function assignRoles(columns: readonly Column[], spectrumNumber: number | undefined): Roles {
  const free = new Set(columns);
  const claim = (fits: (column: Column) => boolean, spare = 0): Column | undefined => {
    const column =
      free.size > spare ? [...free].find((one) => !namesCounts(one.name) && fits(one)) : undefined;
    if (column) free.delete(column);
    return column;
  };
  const variance = claim(({ name }) => VARIANCE.test(name));
  let energy = claim(({ name }) => ENERGY.test(name));
  const channel =
    claim(({ name }) => CHANNEL.test(name)) ??
    claim((column) => Number.isInteger(column.values[0]) && mostSteps(column, (step) => step === 1), 1);
  const rises = (column: Column): boolean => mostSteps(column, (step) => step > 0);
  energy ??= claim((column) => column.name === "" && rises(column), 1);

  const named = [...free].filter(({ name }) => namesCounts(name));
  // An axis with a name that we do not know, such as a time, is not the counts.
  const isBare = !channel && !energy;
  const axis =
    isBare && (named.length === 0 || /^x$/i.test(columns[0]?.name ?? "")) ? claim(rises, 1) : undefined;
  const unknownAxis = axis && /^x$/i.test(axis.name) ? axis : undefined;
  const filled = [...free].filter(({ values }) => values.some((v) => v !== undefined));
  const measured = filled.filter(({ name }) => spectrumNumber !== undefined || !UNCERTAINTY.test(name));
  const candidates = named.length > 0 ? named : measured;
  if (candidates.length === 0)
    throw malformed('The table has no column of counts. Head that column "counts".');
  const names = candidates.map(({ name, number }) => (name ? quote(name) : `column ${number}`));
  return {
    counts: chooseSpectrum(candidates, names, spectrumNumber),
    channel,
    energy,
    variance,
    unknownAxis,
  };
}
