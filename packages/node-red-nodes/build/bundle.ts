import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import manifest from "../package.json";

export const PACKAGE = resolve(__dirname, "..");

/** Siblings are bundled from their source. Native modules stay outside, and load on first use. */
export async function bundle(
  entry: string,
  options: BuildOptions,
): Promise<{ code: string; inputs: Metafile["inputs"] }> {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: PACKAGE,
    entryPoints: [entry],
    bundle: true,
    external: Object.keys(manifest.optionalDependencies),
    tsconfig: join(PACKAGE, "tsconfig.json"),
    write: false,
    metafile: true,
  });
  return { code: outputFiles.map(({ text }) => text).join(""), inputs: metafile.inputs };
}

/** The licences of other people's packages that went into a bundle. */
export function noticesFor(inputs: Metafile["inputs"]): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const licence = readdirSync(resolve(PACKAGE, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) throw new Error(`${folder} is bundled, but has no licence file.`);
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(resolve(PACKAGE, folder, licence), "utf8")}`;
  });
  return notices.join("\n\n");
}
