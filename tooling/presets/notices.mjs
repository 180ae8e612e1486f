import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The licences of other people's packages that went into a bundle, as one text.
 * @param {{ inputs: Record<string, unknown> }} metafile esbuild's
 * @param {string} folder where the bundle's paths start
 * @returns {string}
 */
export function noticesOf({ inputs }, folder) {
  const packages = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(packages)]
    .map((path) => {
      const home = join(folder, path);
      const { name, version, license } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
      const file = readdirSync(home).find((entry) => /^licen[sc]e/i.test(entry));
      if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
      return `${name} ${version} (${license})\n\n${readFileSync(join(home, file), "utf8").trim()}\n`;
    })
    .sort()
    .join("\n\n");
}
