import { TUBE_COMMANDS } from "./commands/tube";
import type { TubeSettings } from "./config.generated";
import { type ConfigProblem, throwOnErrors } from "./problems";
import { typedValues } from "./shape";
import { describeAllowed, formatValue, isAllowed, label, numberSent, withUnit } from "./values";

/**
 * The text that gives a Mini-X2 these settings, such as `HVSE=30;CUSE=20;`. Throws `ConfigError` for a
 * detector's settings. It knows the commands' ranges but not the tube's, and must never go to a detector.
 */
export function tubeCommandText(settings: TubeSettings): string {
  const problems: ConfigProblem[] = [];
  const values = typedValues({ ...settings }, TUBE_COMMANDS, problems);
  let text = "";
  for (const command of TUBE_COMMANDS) {
    const value = values[command.name];
    if (value === undefined) continue;
    if (!isAllowed(command, value)) {
      const message = `${label(command)} cannot be ${withUnit(command, value)}. It takes ${describeAllowed(command)}.`;
      problems.push({ severity: "error", message, setting: command.name });
    }
    const sent = typeof value === "number" ? numberSent(command, value) : value;
    text += `${command.mnemonic}=${formatValue(command, sent)};`;
  }
  throwOnErrors(problems);
  return text;
}
