import type { ConfigTarget } from "../target";
import { CHANNEL, type Command, group, LEVELS, range } from "./declaration";

export const SCA_COMMON = group("SCAs", {
  scaPulseWidthNs: {
    mnemonic: "SCAW",
    summary: "Width of the pulses from every SCA output",
    unit: "ns",
    numbers: [100, 1000],
    default: 100,
  },
});

/** The fields of each entry of `scas`, the index first. */
export const SCA_FIELDS = group("SCAs", {
  index: {
    mnemonic: "SCAI",
    summary: "Which SCA this is; by default, its position in the array, from 1",
    numbers: range(1, 16),
    limits: ({ target }) => ({ numbers: target.model === "dp5x" ? scaIndexes(target) : undefined }),
    details: "A DP5-X has SCA 8 only.",
  },
  lowChannel: {
    mnemonic: "SCAL",
    summary: "The SCA counts events above this channel",
    ...CHANNEL,
    default: 0,
  },
  highChannel: {
    mnemonic: "SCAH",
    summary: "The SCA counts events below this channel",
    ...CHANNEL,
    default: 8191,
    details: "On a DP5G or TB-5 from firmware 6.09.09, 0 turns SCA 16 into a millisecond timer.",
  },
  output: {
    mnemonic: "SCAO",
    summary: "Level of the SCA's output pulses",
    words: LEVELS,
    default: "off",
    details: "Only SCAs 1 to 8 have outputs. Setting anything of one makes it high, unless told otherwise.",
  },
}) as [Command, ...Command[]];

export const SCA_INDEX = SCA_FIELDS[0];

export function scaIndexes({ model }: ConfigTarget): number[] {
  return model === "dp5x" ? [8] : Array.from({ length: 16 }, (_, position) => position + 1);
}

export function scaHasOutput(index: number): boolean {
  return index <= 8;
}
