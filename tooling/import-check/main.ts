import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { importFaults, type PackageSource } from "./rules";

const PACKAGES = fileURLToPath(new URL("../../packages", import.meta.url));

function readPackage(name: string): PackageSource {
  const read = (path: string): string => readFileSync(join(PACKAGES, name, path), "utf8");
  const { dependencies, optionalDependencies, peerDependencies, devDependencies } = JSON.parse(
    read("package.json"),
  );
  // The Node-RED package bundles its siblings, so it names them as development dependencies.
  const bundled = name === "node-red-nodes" ? devDependencies : {};
  const paths = readdirSync(join(PACKAGES, name, "src"), { recursive: true, encoding: "utf8" })
    .map((path) => `src/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !/\.(test|fixture)\.ts$/.test(path));
  return {
    name,
    dependencies: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies, ...bundled }),
    files: Object.fromEntries(paths.map((path) => [path, read(path)])),
  };
}

const names = readdirSync(PACKAGES);
const faults = names.map(readPackage).flatMap(importFaults);
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${names.length} packages: ${faults.length} faults.`);
process.exitCode = faults.length > 0 ? 1 : 0;
