import type { DetectorHardware } from "../hardware";
import { convert, type Field, record, when } from "../layout/field";
import { bit, bits, byte, choice, flag } from "../layout/numbers";
import { type DetectorModel, detectorsExcept } from "../models";
import { on, statusModel } from "./identity";

const SCINTILLATORS = ["dp5g", "tb5"] as const;
const ECO_SINCE = "6.08.04";

const supplyBoard = flag(38, 7);
const hvPolarity = choice(bit(38, 6), ["negative", "positive"]);
const eco = byte(49);
const optionOne = convert<number, boolean>(bits(byte(42), 3, 0), (option) => option === 1, Number);

/** A condition on a status block: it is from one of these models, and the supply board is fitted. */
export function suppliedOn(models: readonly DetectorModel[], since?: string): (block: Uint8Array) => boolean {
  const isModel = on(models, since);
  return (block) => isModel(block) && supplyBoard.read(block);
}

function either(...conditions: ((block: Uint8Array) => boolean)[]): (block: Uint8Array) => boolean {
  return (block) => conditions.some((condition) => condition(block));
}

export const hasHvMonitor = either(suppliedOn(["dp5", "tb5"]), on(["px5", "dp5x"]));

/** §1.35: a Gamma-Rad5 reports its scintillator's temperature in the same field. */
export const hasThermometer = either(hasHvMonitor, suppliedOn(["dp5g"], "6.06.06"));

const mayHaveHpgeOption = on(["px5"], "6.06.04");
export const hasHpgeOption = (block: Uint8Array): boolean =>
  mayHaveHpgeOption(block) && optionOne.read(block);

function revisions(letters: string, perLetter: number): string[] {
  return [...letters].flatMap((letter) =>
    Array.from({ length: perLetter }, (_, digit) => `${letter}${digit}`),
  );
}

const isDp5WithEco = on(["dp5"], ECO_SINCE);
const isEarlyDp5 = (block: Uint8Array): boolean => eco.read(block) === 0xff;
const dp5Revision = choice(bits(eco, 7, 4), revisions("DE", 8));
const dp5xRevision = choice(bits(eco, 7, 5), revisions("BC", 4));
const dp5xmRevision = choice(bits(eco, 7, 5), revisions("AB", 4));

function revisionField(block: Uint8Array): Field<string> {
  if (statusModel.read(block) === "dp5") return dp5Revision;
  return optionOne.read(block) ? dp5xmRevision : dp5xRevision;
}

const boardRevision: Field<string> = {
  read: (block) =>
    statusModel.read(block) === "dp5" && isEarlyDp5(block) ? "C" : revisionField(block).read(block),
  write: (block, revision) =>
    revision === "C" ? eco.write(block, 0xff) : revisionField(block).write(block, revision),
};

const BUILDS = ["20MHz", "20/80MHz", "CLYC"] as const;
const scintillatorBuild = convert<number, (typeof BUILDS)[number] | undefined>(
  eco,
  (code) => (code === 0xff ? "20MHz" : BUILDS[code]),
  (build) => BUILDS.indexOf(build ?? "20MHz"),
);

/** A DP5-X repeats its polarity in the ECO byte, with the opposite sense. */
const hvPolarityEverywhere: Field<"negative" | "positive"> = {
  read: hvPolarity.read,
  write(block, polarity) {
    hvPolarity.write(block, polarity);
    if (statusModel.read(block) === "dp5x") flag(49, 4).write(block, polarity === "negative");
  },
};

/** §4.2.2, bytes 38, 42 and 49. */
export const hardware: Field<DetectorHardware> = record({
  supplyBoard: when(on(detectorsExcept("mca8000d")), supplyBoard),
  hvPolarity: when(either(suppliedOn(["dp5"]), on(["px5"], "6.06.01"), on(["dp5x"])), hvPolarityEverywhere),
  preampSupplyV: when(either(suppliedOn(["dp5"]), on(["px5"])), choice(bit(38, 5), [5, 8.5])),
  hpgeOption: when(mayHaveHpgeOption, optionOne),
  optionPa: when(on(["mca8000d"], "6.07.02"), optionOne),
  revisionEOrLater: when(on(["mca8000d"], "6.08.03"), flag(42, 7)),
  positiveHvBase: when(on(SCINTILLATORS), optionOne),
  scintillatorBuild: when(on(SCINTILLATORS, ECO_SINCE), scintillatorBuild),
  dp5xm: when(on(["dp5x"]), optionOne),
  boardRevision: when(on(["dp5", "dp5x"], ECO_SINCE), boardRevision),
  boardConfiguration: when(
    (block) => isDp5WithEco(block) && !isEarlyDp5(block),
    choice(bits(eco, 3, 0), [..."ABCDEFGHIJKLMNOP"]),
  ),
  highPassUs: when(on(["dp5x"]), choice(bit(49, 3), [1.6, 3.2])),
  ethernetAndDac: when(
    on(["dp5x"]),
    convert<number, boolean>(
      bits(eco, 1, 0),
      (code) => code === 3,
      (fitted) => (fitted ? 3 : 0),
    ),
  ),
  // Last, so that when it is given it is written as it is.
  ecoByte: when(on(detectorsExcept("px5", "mca8000d"), ECO_SINCE), eco),
});
