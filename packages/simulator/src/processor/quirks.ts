import { DETECTOR_MODELS, type DetectorHardware } from "@dppkit/protocol";
import { checkChoice, checkInteger, checkNumber, invalidArgument } from "../check";
import { Random } from "../random";

/** The presets that an earlier program can have left in flash. */
export const STALE_PRESETS = { PREC: "PREC=1000;", PRER: "PRER=0.5;", PRET: "PRET=0.5;" } as const;

/** The quirks in force, each with its value. */
export interface ChosenQuirks {
  /** A readback request that holds one of these commands gets an error ACK. */
  refusedReadback?: readonly string[];
  /** These commands read back as `??`. */
  unreadable?: readonly string[];
  /** These commands read back as a word that the guide does not have. */
  unknownWord?: readonly string[];
  /** This preset is stored with a small value, and reads back as `??`. */
  stalePreset?: keyof typeof STALE_PRESETS;
  /** The enable bit clears at every preset, not only at the time preset. */
  presetClearsEnable?: boolean;
  /** The status has this many bytes more than 64. */
  longStatus?: number;
  /** The status has this device id, which no known model has. */
  deviceId?: number;
  /** A buffer slot that was never filled holds noise. */
  dirtyBuffers?: boolean;
  /** The bias monitor reads this much too high. */
  monitorOffsetV?: number;
  /** The cooler ends this much above its setting. */
  coolerOffsetK?: number;
  /** The cooler does nothing. */
  deadCooler?: boolean;
  /** The bias stays at 0 V. Only an HPGe PX5 shows that in its status. */
  inhibited?: boolean;
}

/** Ways in which a real device may differ from the guide. `true` lets the seed choose the value. */
export type Quirks = { [Name in keyof ChosenQuirks]?: ChosenQuirks[Name] | boolean };

interface Quirk<T> {
  /** How often `random` has it. */
  chance: number;
  choose(random: Random, hardware: DetectorHardware): T;
  check(name: string, value: unknown): T;
}

/** The settings that a host leans on, and a few that it does not. */
const COMMANDS = "MCAC HVSE TECS PRET PRER PREC PRCH MCAS TPEA GAIN CLCK THSL SCAL".split(" ");

function oneOf<T>(random: Random, choices: readonly T[]): T {
  return choices[random.below(choices.length)] as T;
}

function flag(chance: number): Quirk<boolean> {
  return { chance, choose: () => true, check: (name, value) => checkChoice(name, value, [true, false]) };
}

const commands: Quirk<readonly string[]> = {
  chance: 0.35,
  choose: (random) => [...new Set([oneOf(random, COMMANDS), oneOf(random, COMMANDS)])],
  check(name, value) {
    const list: unknown = typeof value === "string" ? value.split("+") : value;
    if (Array.isArray(list) && list.every((item) => /^[A-Z\d]{4}$/.test(item))) return [...list];
    throw invalidArgument(`${name} must name commands, such as MCAC, not "${value}".`);
  },
};

const PRESETS = Object.keys(STALE_PRESETS) as (keyof typeof STALE_PRESETS)[];

const QUIRKS: { [Name in keyof Required<ChosenQuirks>]: Quirk<ChosenQuirks[Name]> } = {
  refusedReadback: commands,
  unreadable: commands,
  unknownWord: commands,
  stalePreset: {
    chance: 0.35,
    choose: (random) => oneOf(random, PRESETS),
    check: (name, value) => checkChoice(name, value, PRESETS),
  },
  presetClearsEnable: flag(0.5),
  longStatus: {
    chance: 0.35,
    choose: (random) => 1 + random.below(64),
    check: (name, value) => checkInteger(name, value as number, 1, 448),
  },
  deviceId: {
    chance: 0.15,
    choose: (random) => DETECTOR_MODELS.length + random.below(10),
    check: (name, value) => checkInteger(name, value as number, DETECTOR_MODELS.length, 255),
  },
  dirtyBuffers: flag(0.5),
  // Real files: an HPGe PX5 reads 31 V with its bias off, and other monitors are a few volts out.
  monitorOffsetV: {
    chance: 0.5,
    choose: (random, { hpgeOption }) => (hpgeOption ? 31 : oneOf(random, [-3, -2, -1, 1, 2, 3])),
    check: (name, value) => checkNumber(name, value as number, -1000, 1000),
  },
  // Real files: one cooler regulates 4 K too cold, and four cannot get within 19 to 27 K.
  coolerOffsetK: {
    chance: 0.5,
    choose: (random) => (random.below(5) === 0 ? -4 : 19 + random.below(9)),
    check: (name, value) => checkNumber(name, value as number, -100, 100),
  },
  deadCooler: flag(0.1),
  inhibited: flag(0.15),
};

const NAMES = Object.keys(QUIRKS) as (keyof ChosenQuirks)[];

export function chooseQuirks(
  asked: Quirks | "random",
  seed: number,
  hardware: DetectorHardware,
): ChosenQuirks {
  if (asked !== "random") {
    if (typeof asked !== "object" || Array.isArray(asked))
      throw invalidArgument(
        `quirks must be "random" or an object such as { longStatus: true }, not "${asked}".`,
      );
    for (const name of Object.keys(asked)) checkChoice("A quirk", name, NAMES);
  }
  const chosen = NAMES.flatMap((name) => {
    const { chance, choose, check } = QUIRKS[name];
    // A stream for each, so that one quirk's value does not depend on which others are on.
    const random = new Random(seed, name);
    const drawn = random.next() < chance;
    const value = asked === "random" ? drawn : (asked[name] ?? false);
    return value === false ? [] : [[name, value === true ? choose(random, hardware) : check(name, value)]];
  });
  return Object.fromEntries(chosen);
}
