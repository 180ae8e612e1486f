import { ORDERED, valuesOf } from "../commands/catalog";
import { SCA_FIELDS } from "../commands/scas";
import type { ScaConfig } from "../config.generated";
import { type ConfigInput, settingsOf } from "../source";
import { formatValue } from "../values";
import { JSON_FORMAT, JSON_VERSION } from "./json";

function scaLines(sca: ScaConfig): string[] {
  const lines = SCA_FIELDS.slice(1).flatMap((field) => {
    const value = valuesOf(sca)[field.name];
    return value === undefined ? [] : [`${field.mnemonic}${sca.index}=${formatValue(field, value)};`];
  });
  return lines.length ? lines : [`SCAI=${sca.index};`];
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
  if (config.scas?.length) lines.push("[DP5 SCA Configuration]", ...config.scas.flatMap(scaLines));
  return `${lines.join("\r\n")}\r\n`;
}

/** A configuration as dppkit's versioned JSON. */
export function writeConfigJson(input: ConfigInput): string {
  const document = { format: JSON_FORMAT, version: JSON_VERSION, config: settingsOf(input) };
  return `${JSON.stringify(document, null, 2)}\n`;
}
