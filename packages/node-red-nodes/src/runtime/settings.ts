import { DppError } from "@dppkit/core";
import { type Fields, isBlank, type Values } from "../declarations/fields";
import { SETTINGS_VERSION } from "../declarations/nodes";
import type { Message, Red, RedNode, Saved } from "./node-red";

export function invalidSetting(message: string): DppError {
  return new DppError("usage", "INVALID_SETTING", message);
}

export function assertKnownVersion({ version = SETTINGS_VERSION }: Saved): void {
  if (Number(version) <= SETTINGS_VERSION) return;
  const message = `This node was saved with version ${version} of its settings, and this release reads version ${SETTINGS_VERSION}. Update @dppkit/node-red-nodes.`;
  throw new DppError("usage", "NEWER_VERSION", message);
}

/** Gives the named settings, checked. One that is not asked for cannot fail. */
export type ReadSettings<F extends Fields> = <Name extends keyof F & string>(
  ...names: Name[]
) => Promise<Pick<Values<F>, Name>>;

/** A setting comes from the message if that has it, else from the form, else from its declaration. */
export function settingsReader<F extends Fields>(
  RED: Red,
  node: RedNode,
  fields: F,
  saved: Saved,
  msg: Message = {},
): ReadSettings<F> {
  async function lookUp(name: string, field: F[string]): Promise<[origin: string, value: unknown]> {
    if (!field.fixed && msg[name] !== undefined) return [`msg.${name}`, msg[name]];
    const value = saved[name] ?? field.initial;
    const type = String(saved[`${name}Type`] ?? "str");
    if (type === "str" || type === "num") return [`The setting ${name}`, value];
    if (field.fixed && type !== "env")
      throw invalidSetting(`The setting ${name} must be given in the node, or by an environment variable.`);
    const origin =
      type === "jsonata" ? `The expression for ${name}` : `${type}.${value}, which sets ${name},`;
    const result = await new Promise((resolve, reject) =>
      RED.util.evaluateNodeProperty(value, type, node, msg, (error, found) =>
        error ? reject(error) : resolve(found),
      ),
    ).catch((error: Error) => {
      throw invalidSetting(`${origin} cannot be evaluated: ${error.message}`);
    });
    if (type === "env" && isBlank(result))
      throw invalidSetting(`The environment variable ${value}, which sets ${name}, is not set.`);
    return [origin, result];
  }

  async function read(name: string): Promise<[string, unknown]> {
    const field = fields[name] as F[string];
    const [origin, value] = await lookUp(name, field);
    try {
      return [name, field.parse(value)];
    } catch (error) {
      throw invalidSetting(`${origin} ${(error as Error).message}.`);
    }
  }

  return async <Name extends keyof F & string>(...names: Name[]) =>
    Object.fromEntries(await Promise.all(names.map(read))) as Pick<Values<F>, Name>;
}
