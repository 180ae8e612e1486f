import { checkConfig } from "@dppkit/config-dsl";
import { CONFIGURE, type Declaration, SETTINGS_VERSION } from "../src/declarations/nodes";
import { applies, type Problem, type Settings } from "./form";
import { translate } from "./node-red";

/** Node-RED replaces such a value with an environment variable when it starts the flow. */
const SUBSTITUTED = /^\$\{.+\}$/;

/** Why a setting cannot be used, as far as the editor can know. */
export function faultOf(declaration: Declaration, name: string, settings: Settings): string | undefined {
  const field = declaration.fields[name];
  if (!field || !applies(field, settings)) return undefined;
  const value = settings[name] ?? field.initial;
  const type = String(settings[`${name}Type`] ?? "str");
  const label = translate(`${declaration.name}.fields.${name}.label`);
  if (type === "env") return value ? undefined : translate("editor.noVariable", { label });
  if (type !== "str" && type !== "num") {
    const verdict = RED.utils.validateTypedProperty(value, type, { label });
    return verdict === true ? undefined : verdict;
  }
  try {
    if (!SUBSTITUTED.test(String(value))) field.parse(value);
    return undefined;
  } catch (error) {
    return `${label} ${(error as Error).message}.`;
  }
}

export function versionFault({ version = SETTINGS_VERSION }: Settings): string | undefined {
  return Number(version) > SETTINGS_VERSION ? translate("editor.newerVersion", { version }) : undefined;
}

/** What the SDK's own check says of a configure node's form, for the model chosen in it. */
export function configProblems(saved: Settings): Problem[] {
  const { fields } = CONFIGURE;
  const names = ["model", "settings", "scas"] as const;
  if (!applies(fields.settings, saved) || names.some((name) => faultOf(CONFIGURE, name, saved))) return [];
  const [model, settings, scas] = names.map((name) => saved[name] ?? fields[name].initial);
  const windows = fields.scas.parse(scas);
  const config = { ...fields.settings.parse(settings), ...(windows.length > 0 && { scas: windows }) };
  return checkConfig(config, { model: fields.model.parse(model) });
}

export function problemsOf(declaration: Declaration, settings: Settings): Problem[] {
  const faults = Object.keys(declaration.fields).map((name) => faultOf(declaration, name, settings));
  return [
    ...[versionFault(settings), ...faults].flatMap((message) =>
      message ? [{ severity: "error" as const, message }] : [],
    ),
    ...(declaration === CONFIGURE ? configProblems(settings) : []),
  ];
}
