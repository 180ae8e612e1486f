import type { Clock } from "@dppkit/core";
import { checkChoice, checkNumber } from "../check";
import { simulateTube } from "../tube/tube";
import type { SimulatedTube } from "../tube/types";
import type { TubeVariant } from "../tube/variants";
import { typedValue } from "./address";
import { addressOptions } from "./options";

const DAY_MS = 86_400_000;
const MAX_OFF_DAYS = 3650;

/** By default the tube has just been on, and so needs no warm-up. */
export function serveTube(given: ReadonlyMap<string, string>, clock: Clock): SimulatedTube {
  for (const name of given.keys())
    checkChoice(
      "An option",
      name,
      addressOptions("minix2").map((option) => option.name),
    );
  const number = (name: string): number | undefined => {
    const text = given.get(name);
    return text === undefined ? undefined : (typedValue(text) as number);
  };
  const tube = simulateTube({
    clock,
    variant: given.get("variant") as TubeVariant | undefined,
    serialNumber: number("serial"),
    seed: number("seed"),
    watchdog: checkChoice("watchdog", given.get("watchdog") ?? "true", ["true", "false"]) === "true",
    lastOn: new Date(Date.now() - checkNumber("offDays", number("offDays") ?? 0, 0, MAX_OFF_DAYS) * DAY_MS),
  });
  tube.setInterlock((given.get("interlock") ?? "closed") as "closed");
  return tube;
}
