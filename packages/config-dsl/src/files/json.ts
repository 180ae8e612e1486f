import { type ConfigProblem, quote } from "../problems";
import { isRecord, typedConfig } from "../shape";
import type { ConfigFile } from "../source";

export const JSON_FORMAT = "dppkit-config";
export const JSON_VERSION = 1;

/** The line of each key within `config`. `JSON.parse` keeps no lines, and drops a repeated key in silence. */
function keyLines(json: string, problems: ConfigProblem[]): Record<string, number> {
  const lines = new Map<string, number>();
  const path: (string | number)[] = [];
  let line = 1;
  for (const [token, key, colon] of json.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")([ \t]*:)?|[{}[\],\n]/g)) {
    const last = path.at(-1);
    if (token === "\n") line++;
    else if (token === "{") path.push("");
    else if (token === "[") path.push(0);
    else if (token === "}" || token === "]") path.pop();
    else if (token === "," && typeof last === "number") path[path.length - 1] = last + 1;
    else if (key && colon && path.length <= 4) {
      path[path.length - 1] = JSON.parse(key);
      const setting = path
        .map((part) => (typeof part === "number" ? `[${part}]` : `.${part}`))
        .join("")
        .replace(/^\.config\./, "");
      if (lines.has(setting)) {
        const message = `${quote(path.at(-1))} is already on line ${lines.get(setting)}. Keep one of the two.`;
        problems.push({ severity: "error", message, line });
      }
      lines.set(setting, line);
    }
  }
  return Object.fromEntries([...lines].filter(([setting]) => !setting.startsWith(".")));
}

/** Reads our JSON, or says why the text as a whole is not that. */
export function readJson(json: string): Pick<ConfigFile, "config" | "lines" | "problems"> | string {
  let document: Record<string, unknown>;
  try {
    document = JSON.parse(json);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const where = position ? ` near line ${json.slice(0, Number(position)).split("\n").length}` : "";
    return `The JSON is malformed${where}. Look for a missing quote or bracket, a comment, a stray comma or a decimal comma.`;
  }
  const { $schema: _, format, version, config, ...others } = document;
  if (format !== JSON_FORMAT || !Number.isInteger(version) || Number(version) < 1) {
    return `This JSON is not a configuration. It must be { "format": "${JSON_FORMAT}", "version": ${JSON_VERSION}, "config": { … } }.`;
  }
  if (version !== JSON_VERSION) {
    return `The file is version ${version} of its format, and this dppkit reads version ${JSON_VERSION}. Update dppkit.`;
  }
  const [stray] = Object.keys(others);
  if (stray !== undefined) return `${quote(stray)} stands outside "config". Move it inside, or remove it.`;
  if (!isRecord(config)) return 'The file has no "config" object. Put the settings in one.';
  const problems: ConfigProblem[] = [];
  return { config: typedConfig(config, problems), lines: keyLines(json, problems), problems };
}
