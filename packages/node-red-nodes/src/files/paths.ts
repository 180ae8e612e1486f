import { isAbsolute, relative, resolve, sep } from "node:path";
import type { Red } from "../runtime/node-red";
import { invalidSetting } from "../runtime/settings";

/** Relative paths start where those of Node-RED's own file nodes do. A name cannot leave its folder. */
export function resolvePath({ settings }: Red, name: string, folder?: string): string {
  const base = resolve(settings.fileWorkingDirectory ?? "", folder ?? "");
  const path = resolve(base, name);
  const way = relative(base, path);
  if (folder === undefined || !(isAbsolute(way) || way.split(sep)[0] === "..")) return path;
  throw invalidSetting(`The file ${name} lies outside the folder ${base}. Choose a name within it.`);
}

/** The clock on the wall, in ISO 8601 without a zone. */
function localNow(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
}

/** Replaces the placeholders in a file's name. What they stand for cannot add a folder. */
export function fillIn(
  template: string,
  {
    startTime = localNow(),
    serialNumber,
    index,
  }: { startTime?: string; serialNumber?: unknown; index?: unknown },
): string {
  const values = new Map([
    ["date", startTime.slice(0, 10)],
    ["time", startTime.slice(11, 19).replaceAll(":", "")],
    ["serial", String(serialNumber ?? "unknown")],
    ["run", String(typeof index === "number" ? index + 1 : 1).padStart(3, "0")],
  ]);
  return template.replace(/\{(\w*)\}/g, (placeholder, name: string) => {
    const value = values.get(name);
    if (value !== undefined) return value.replace(/[^\w-]/g, "_");
    const known = [...values.keys()].map((key) => `{${key}}`).join(", ");
    throw invalidSetting(`A file's name cannot hold ${placeholder}. Use ${known}.`);
  });
}
