import { ORDERED, valuesOf } from "../commands/catalog";
import { SCA_FIELDS } from "../commands/scas";
import type { ScaConfig } from "../config.generated";
import { ConfigError } from "../problems";
import { type ConfigInput, settingsOf, uncheckedOf } from "../source";
import { formatValue } from "../values";
import { JSON_FORMAT, JSON_VERSION } from "./json";

/** Amptek's programs read one digit after an SCA's command, up to 8. They pass `SCAI` on as it stands. */
const LAST_SUFFIX = 8;

function scaLines(sca: ScaConfig): string[] {
  const suffix = (sca.index ?? 0) <= LAST_SUFFIX ? sca.index : "";
  const lines = SCA_FIELDS.slice(1).flatMap((field) => {
    const value = valuesOf(sca)[field.name];
    return value === undefined ? [] : [`${field.mnemonic}${suffix}=${formatValue(field, value)};`];
  });
  return suffix && lines.length ? lines : [`SCAI=${sca.index};`, ...lines];
}

/** A configuration as the text file that Amptek's DPPMCA program reads: ASCII, with CRLF line ends. */
export function writeConfigText(input: ConfigInput): string {
  const config = settingsOf(input);
  const lines = ["[DP5 Configuration File]"];
  for (const command of ORDERED) {
    const value = valuesOf(config)[command.name];
    if (value === undefined) continue;
    lines.push(`${`${command.mnemonic}=${formatValue(command, value)};`.padEnd(17)} ${command.summary}`);
  }
  // Each command has a line of its own, since Amptek's programs take the rest of a line for a comment.
  const unchecked = uncheckedOf(input).map((text) => text.split(/(?<=;)/));
  lines.push(...unchecked.filter(({ length }) => length === 1).flat());
  const scas = [
    ...(config.scas ?? []).flatMap(scaLines),
    ...unchecked.filter(({ length }) => length > 1).flat(),
  ];
  if (scas.length) lines.push("[DP5 SCA Configuration]", ...scas);
  return `${lines.join("\r\n")}\r\n`;
}

/** A configuration as dppkit's versioned JSON, which has no place for `unchecked` commands. */
export function writeConfigJson(input: ConfigInput): string {
  const unchecked = uncheckedOf(input).join("");
  if (unchecked) {
    const message = `JSON cannot hold ${unchecked} which dppkit does not know. Write the configuration as text.`;
    throw new ConfigError([{ severity: "error", message }]);
  }
  const document = { format: JSON_FORMAT, version: JSON_VERSION, config: settingsOf(input) };
  return `${JSON.stringify(document, null, 2)}\n`;
}
