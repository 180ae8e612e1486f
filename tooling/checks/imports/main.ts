import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../testing/workspace";
import { circleFaults, importFaults, type PackageSource } from "./rules";

function readPackage(parent: string, name: string): PackageSource {
  const read = (path: string): string => readFileSync(join(parent, name, path), "utf8");
  const { dependencies, optionalDependencies, peerDependencies, devDependencies } = JSON.parse(
    read("package.json"),
  );
  // The Node-RED package bundles its siblings, so it names them as development dependencies.
  const bundled = name === "node-red-nodes" ? devDependencies : {};
  const paths = readdirSync(join(parent, name, "src"), { recursive: true, encoding: "utf8" })
    .map((path) => `src/${path.replaceAll("\\", "/")}`)
    .filter((path) => /\.tsx?$/.test(path) && !path.endsWith(".test.ts"));
  return {
    name,
    dependencies: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies, ...bundled }),
    files: Object.fromEntries(paths.map((path) => [path, read(path)])),
  };
}

const [packages = [], apps = []] = ["packages", "apps"].map((parent) =>
  readdirSync(join(ROOT, parent)).map((name) => readPackage(join(ROOT, parent), name)),
);
const faults = [...packages.flatMap(importFaults), ...apps.flatMap(circleFaults)];
for (const fault of faults) console.error(fault);
console.log(
  `Checked the imports of ${packages.length} packages and ${apps.length} apps: ${faults.length} faults.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
