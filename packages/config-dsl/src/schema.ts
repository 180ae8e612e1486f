import { type CommandDescription, describeCommands } from "./describe";
import { JSON_FORMAT, JSON_VERSION } from "./files/json";

type Schema = Record<string, unknown>;

function settingSchema({ summary, mnemonic, allowed, details, values, range }: CommandDescription): Schema {
  const choices = [
    ...(range ? [{ type: range.whole ? "integer" : "number", minimum: range.min, maximum: range.max }] : []),
    ...(values.length ? [{ enum: values.map(({ value }) => value) }] : []),
  ];
  return {
    description: `${summary} (${mnemonic}): ${allowed}. ${details ?? ""}`.trim(),
    ...(choices.length > 1 ? { anyOf: choices } : choices[0]),
  };
}

function objectSchema(scope: CommandDescription["scope"], more: Schema = {}): Schema {
  const commands = describeCommands().filter((command) => command.scope === scope);
  const properties = Object.fromEntries(commands.map((command) => [command.name, settingSchema(command)]));
  return { type: "object", properties: { ...properties, ...more }, additionalProperties: false };
}

/** The JSON Schema (draft 7) of a configuration file, with the widest limits that any device has. */
export function configJsonSchema(): Record<string, unknown> {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "dppkit detector configuration",
    type: "object",
    properties: {
      $schema: { type: "string" },
      format: { const: JSON_FORMAT },
      version: { const: JSON_VERSION },
      config: objectSchema("detector", { scas: { type: "array", maxItems: 16, items: objectSchema("sca") } }),
    },
    required: ["format", "version", "config"],
    additionalProperties: false,
  };
}
