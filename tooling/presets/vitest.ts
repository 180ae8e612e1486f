import { fileURLToPath } from "node:url";
import { configDefaults, type ViteUserConfig } from "vitest/config";

const PACKAGES = fileURLToPath(new URL("../../packages", import.meta.url));

/**
 * `*.samples.test.ts` needs the folder of real files that DPPKIT_SAMPLES names. `*.system.test.ts` needs
 * the programs that `.ci/run` installs, and runs only in the `system` mode.
 */
export function vitestPreset(mode: string): ViteUserConfig {
  const system = mode === "system";
  return {
    // Tests import siblings from source, so they can use the simulator without a dependency cycle.
    resolve: {
      alias: [
        { find: /^@dppkit\/([^/]+)$/, replacement: `${PACKAGES}/$1/src/index.ts` },
        { find: /^@dppkit\/([^/]+)\/([^/]+)$/, replacement: `${PACKAGES}/$1/src/$2/index.ts` },
      ],
    },
    test: {
      include: [`{packages,apps,tooling}/**/*.${system ? "system." : ""}test.ts`],
      exclude: [
        ...configDefaults.exclude,
        ...(system ? [] : ["**/*.system.test.ts"]),
        ...(process.env.DPPKIT_SAMPLES ? [] : ["**/*.samples.test.ts", "**/*.samples.system.test.ts"]),
      ],
      setupFiles: [fileURLToPath(new URL("./seed.ts", import.meta.url))],
      expect: { requireAssertions: true },
      fileParallelism: !system,
      // The default leaves a core free, which on two cores is half of them.
      maxWorkers: system ? 1 : "100%",
      // A guard against hangs. No test measures speed.
      testTimeout: system ? 600_000 : 120_000,
      hookTimeout: system ? 600_000 : 120_000,
    },
  };
}
