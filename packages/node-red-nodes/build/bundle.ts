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
