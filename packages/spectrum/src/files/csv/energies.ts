import { isCount } from "../../check";
import { ambiguous } from "../../errors";
import type { Calibration, SpectrumWarning } from "../../spectrum";
import { calibrationOfAxis, NO_CURVE, unusedCalibration } from "../axis";
import { kevPerUnit, namesEnergyUnit } from "../numbers";
import type { Column } from "./columns";

/** Whether every step is about as long as the one before it, as on any curve that lacks no row. */
function isSmooth(energies: readonly number[]): boolean {
  const steps = energies.slice(1).map((energy, index) => energy - (energies[index] ?? 0));
  return steps.slice(1).every((step, index) => Math.abs(step - (steps[index] ?? 0)) <= 0.4 * Math.abs(step));
}

/**
 * The calibration behind a column of energies. One that gives none costs only a warning, unless it shows that
 * rows are missing or out of order and no column of channels says otherwise.
 */
export function calibrationOfColumn(
  { name, number, values }: Column,
  { first, numbered }: { first: number; numbered: boolean },
  warnings: SpectrumWarning[],
): Calibration | undefined {
  const energies = values.filter(isCount).map((value) => value * kevPerUnit(name));
  // Without a calibration, programs leave the column empty or fill it with zeros.
  if (values.length < 2 || !energies.some(Boolean)) return undefined;
  if (energies.length < values.length) {
    warnings.push(unusedCalibration(`in column ${number} lacks an energy in some rows`));
    return undefined;
  }
  const hasUnit = namesEnergyUnit(name);
  if (!hasUnit && energies.every((energy, index) => energy === first + index)) return undefined;
  const calibration = calibrationOfAxis(energies, first);
  if (!calibration && !numbered && !isSmooth(energies)) {
    const advice = "If no row is missing, save the energies with more digits or delete their column.";
    throw ambiguous(
      `The energies in column ${number} follow no line or parabola, nor any smooth curve. ${advice}`,
    );
  }
  if (!calibration) warnings.push(unusedCalibration(`in column ${number} ${NO_CURVE}`));
  else if (!hasUnit) {
    const message = `Column ${number} names no unit, and is read as keV. Head it "eV" or "keV" to be sure.`;
    warnings.push({ code: "ENERGY_UNIT_ASSUMED", message });
  }
  return calibration;
}
