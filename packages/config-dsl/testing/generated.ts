import { DETECTOR_MODELS, MODEL_NAMES } from "@dppkit/protocol";
import { type CommandDescription, describeCommands } from "../src/describe";

const REGENERATE = "pnpm exec vitest run packages/config-dsl/src/generated.test.ts --update";

function modelsOf({ models, since }: CommandDescription): string {
  const missing = DETECTOR_MODELS.filter((model) => !models.includes(model));
  const names = (missing.length === 1 ? missing : models).map((model) => MODEL_NAMES[model]).join(", ");
  const which = missing.length === 0 ? "All" : missing.length === 1 ? `All but ${names}` : names;
  return since ? `${which}, from ${since}` : which;
}

function property(command: CommandDescription): string {
  const { name, summary, mnemonic, range, values, allowed, details } = command;
  const type = [...(range ? ["number"] : []), ...values.map(({ value }) => JSON.stringify(value))].join(
    " | ",
  );
  const hint = [
    `${summary} (${mnemonic})${range ? `: ${allowed}` : ""}.`,
    details,
    command.default !== undefined && `Default: ${JSON.stringify(command.default)}.`,
    command.scope !== "tube" && modelsOf(command) !== "All" && `${modelsOf(command)}.`,
  ];
  return `  /** ${hint.filter(Boolean).join(" ")} */\n  ${name}?: ${type.replace("true | false", "boolean")};\n`;
}

/** The source of config.generated.ts. */
export function renderTypes(): string {
  const fields = (scope: string) =>
    describeCommands()
      .filter((command) => command.scope === scope)
      .map(property)
      .join("");
  return `// biome-ignore-all format: generated from src/commands by
// ${REGENERATE}

/** Settings of a pulse processor. One that is absent is left as it is, unless \`reset\` is set. */
export interface DetectorConfig {
${fields("detector")}  /** The single-channel analysers, up to 16. */
  scas?: ScaConfig[];
}

/** One single-channel analyser. */
export interface ScaConfig {
${fields("sca")}}

/** Settings of a Mini-X2 X-ray tube. They share no name with a detector's. */
export interface TubeSettings {
${fields("tube")}}
`;
}

function row(command: CommandDescription): string {
  const { name, scope, mnemonic, summary, range, values, unit, details, after } = command;
  const choices = values.map(({ value, text }) =>
    typeof value === "number" ? text : `\`${JSON.stringify(value)}\` (${text})`,
  );
  const cells = [
    `\`${scope === "sca" ? "scas[]." : ""}${name}\``,
    mnemonic,
    [`${summary}.`, details, after.length > 0 && `Sent after \`${after.join("`, `")}\`.`]
      .filter(Boolean)
      .join(" "),
    [...(range ? [`${range.min} to ${range.max}`] : []), ...choices].join(", "),
    unit ?? "",
    command.default === undefined ? "" : `\`${JSON.stringify(command.default)}\``,
    modelsOf(command),
  ];
  return `| ${cells.join(" | ")} |\n`;
}

/** The source of docs/configuration-reference.md. */
export function renderReference(): string {
  const commands = describeCommands();
  const sections = [...new Set(commands.map(({ group }) => group))].map(
    (group) => `
## ${group}

| Setting | Command | Meaning | Values | Unit | Default | Models, firmware |
| --- | --- | --- | --- | --- | --- | --- |
${commands
  .filter((command) => command.group === group)
  .map(row)
  .join("")}`,
  );
  return `# Configuration reference

Every command of §5 of Amptek's Programmer's Guide, under its typed name. A word's spelling in Amptek's text
stands in brackets. [Configuration](configuration.md) explains files, checks and plans.

This page is generated from \`packages/config-dsl/src/commands\` by
\`${REGENERATE}\`.
${sections.join("")}`;
}
