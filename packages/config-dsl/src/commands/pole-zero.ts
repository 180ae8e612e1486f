import { nearestIndex, truncated } from "../rounding";
import { type DetectorTarget, firmwareBefore } from "../target";
import { type Context, type Declaration, OFF, range } from "./declaration";

/** A pole-zero network, whose time constants are `productUs / n` for each n from `first` to `last`. */
interface Network {
  productUs: number;
  first: number;
  last: number;
  min: number;
  max: number;
  since: string;
}

// §5.1.40 to §5.1.42. A DP5 of revision D needs 6.09.00 (§1.24).
const STANDARD: Network = { productUs: 4386.7, first: 1, last: 127, min: 34.5, max: 8773, since: "6.05" };
const HPGE: Network = { productUs: 13248, first: 128, last: 383, min: 34.5, max: 103.5, since: "6.07.01" };
const BOARD_K: Network = { ...HPGE, since: "6.09.00" };
const BOARD_L: Network = { productUs: 25273, first: 21, last: 276, min: 91.6, max: 1203.5, since: "6.09.06" };

function fitted({ model, hardware = {} }: DetectorTarget): Network[] {
  const { hpgeOption, boardRevision, boardConfiguration } = hardware;
  if (model === "px5") return hpgeOption === undefined ? [STANDARD, HPGE] : [hpgeOption ? HPGE : STANDARD];
  if (boardRevision === "C") return [];
  if (boardConfiguration === undefined) return [BOARD_K, BOARD_L];
  return { K: [BOARD_K], L: [BOARD_L] }[boardConfiguration] ?? [];
}

/** Every network that the target may have, and that its firmware can set. */
function networks(target: DetectorTarget): Network[] {
  return fitted(target).filter(({ since }) => !firmwareBefore(target, since));
}

function lacks(target: DetectorTarget): string | undefined {
  if (networks(target).length > 0) return undefined;
  const [earliest] = fitted(target);
  const tooOld = earliest && (target.model === "px5" || target.hardware?.boardConfiguration);
  return tooOld ? `needs firmware ${earliest.since} for it` : "is not a K or L board";
}

/** A real PX5 reads 42.06 µs back as 42.0. */
function holds(value: number, { target }: Context): number | undefined {
  const [network, another] = networks(target);
  if (!network || another) return undefined;
  const { productUs, first, last } = network;
  const constants = Array.from({ length: last - first + 1 }, (_, n) => productUs / (first + n));
  return truncated(constants[nearestIndex(constants, value)] ?? value, 1);
}

/** §5.1.42 takes 91.6 to 1203, though its outermost steps read back as 91.5 and 1203.4. */
function sends(value: number, { target }: Context): number {
  const [network, another] = networks(target);
  return network === BOARD_L && !another ? Math.min(Math.max(value, BOARD_L.min), 1203) : value;
}

export const POLE_ZERO: Declaration = {
  mnemonic: "PAPZ",
  summary: "Time constant of the preamplifier, to be cancelled",
  unit: "µs",
  words: OFF,
  numbers: range(STANDARD.min, STANDARD.max),
  decimals: 1,
  default: "off",
  models: ["dp5", "px5"],
  since: STANDARD.since,
  lacks,
  ignores: (value, { model, hardware }) =>
    value === "off" && model === "dp5" && hardware?.boardConfiguration ? "cannot turn it off" : undefined,
  limits: ({ target }) => {
    const choices = networks(target);
    return {
      numbers: range(Math.min(...choices.map(({ min }) => min)), Math.max(...choices.map(({ max }) => max))),
      reported: choices.map(({ productUs, last }) => truncated(productUs / last, 1)),
    };
  },
  sends,
  holds,
  // A K or L board cannot turn it off.
  holdsWord: (word, { target }) => (target.model === "px5" ? word : undefined),
  tolerance: () => 0.11,
  details:
    "PX5: 34.5 to 8773, whose longest step is 4386.7. HPGe PX5 (firmware 6.07.01) and DP5 board K: 34.5 to 103.5. DP5 board L (6.09.06): 91.6 to 1203.5. Other DP5s lack it, and K and L cannot turn it off. Rounds to the nearest step, which reads back cut to one decimal.",
};
