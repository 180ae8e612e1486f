import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { configDefaults, type ViteUserConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const PACKAGES = here("../../packages");
const testsNamed = (suffix: string): string => `{packages,apps,tooling}/**/*.${suffix}`;

/** System tests that wait on no real deadline, and so can share the machine. The others run one at a time. */
const UNHURRIED = ["tooling/checks/packaging/*.system.test.ts", "packages/**/{soak,model}.system.test.ts"];

function project(
  name: string,
  include: string[],
  exclude: string[],
  more: ViteUserConfig["test"],
): ViteUserConfig {
  const samples = process.env.DPPKIT_SAMPLES ? [] : ["**/*.samples.test.ts", "**/*.samples.system.test.ts"];
  return {
    // Tests import siblings from source, so they can use the simulator without a dependency cycle.
    resolve: {
      alias: [
        { find: /^@dppkit\/([^/]+)$/, replacement: `${PACKAGES}/$1/src/index.ts` },
        { find: /^@dppkit\/([^/]+)\/([^/]+)$/, replacement: `${PACKAGES}/$1/src/$2/index.ts` },
      ],
    },
    test: {
      name,
      include,
      exclude: [...configDefaults.exclude, ...exclude, ...samples],
      setupFiles: [here("./seed.ts")],
      expect: { requireAssertions: true },
      // The default leaves a core free, which on two cores is half of them.
      maxWorkers: "100%",
      ...more,
    },
  };
}

/**
 * `*.samples.test.ts` needs the folder of real files that DPPKIT_SAMPLES names. `*.system.test.ts` needs
 * the programs that `.ci/run` installs, and runs only in the `system` mode. Time-outs only guard against hangs.
 */
export function vitestPreset(mode: string): ViteUserConfig {
  const system = testsNamed("system.test.ts");
  // Some tests spend their time waiting, so one more worker than cores keeps the cores busy.
  const usual = { testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: availableParallelism() + 1 };
  if (mode !== "system") return project("", [testsNamed("test.ts")], [system], usual);
  const patient = { testTimeout: 600_000, hookTimeout: 600_000 };
  return {
    test: {
      globalSetup: [here("./tarballs.ts")],
      projects: [
        project("together", UNHURRIED, [], { ...patient, sequence: { groupOrder: 1 } }),
        project("alone", [system], UNHURRIED, { ...patient, maxWorkers: 1, sequence: { groupOrder: 2 } }),
      ],
    },
  };
}
