import ts from "typescript";
import { importCircles } from "./circles";

const SDK = {
  protocol: [],
  spectrum: [],
  identify: ["spectrum"],
  "config-dsl": ["protocol"],
  core: ["protocol"],
  "transport-udp": ["core", "protocol"],
  "transport-usb": ["core", "protocol"],
  "transport-serial": ["core", "protocol"],
  "transport-websocket": ["core", "protocol"],
  transports: ["core", "transport-udp", "transport-usb", "transport-serial"],
  view: ["spectrum"],
  detector: ["core", "protocol", "config-dsl", "spectrum"],
  minix: ["core", "protocol", "config-dsl"],
  listmode: ["core", "protocol", "spectrum"],
  simulator: ["core", "protocol", "config-dsl"],
  store: ["core", "spectrum"],
  mqtt: ["core", "detector", "spectrum", "store"],
};

/** The siblings that each package may import. */
const MAY_IMPORT: Record<string, readonly string[]> = { ...SDK, "node-red-nodes": Object.keys(SDK) };

export interface PackageSource {
  /** The folder's name under `packages/`. */
  name: string;
  /** Everything that the manifest makes available at run time. */
  dependencies: readonly string[];
  /** Source text by path, from the package's folder and with forward slashes. */
  files: Record<string, string>;
}

function faultOf(source: PackageSource, path: string, specifier: string): string | undefined {
  if (specifier.startsWith("node:")) return undefined;
  if (specifier.startsWith(".")) {
    const ups = specifier.split("/").filter((part) => part === "..").length;
    return ups >= path.split("/").length ? "which lies outside the package" : undefined;
  }
  const dependency = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return source.dependencies.includes(dependency) ? undefined : "which is not among its dependencies";
}

export function circleFaults({ name, files }: PackageSource): string[] {
  return importCircles(files).map((circle) => `${name} has a circle of imports: ${circle.join(" → ")}`);
}

/** Every way in which a package breaks the import directions, a sentence each. */
export function importFaults(source: PackageSource): string[] {
  const allowed = MAY_IMPORT[source.name]?.map((sibling) => `@dppkit/${sibling}`);
  if (!allowed) return [`${source.name} has no row in the table of import directions`];
  const forbidden = source.dependencies
    .filter((name) => (name.startsWith("@dppkit/") ? !allowed.includes(name) : source.name === "protocol"))
    .map((name) => `${source.name} may not depend on ${name}`);
  const strays = Object.entries(source.files).flatMap(([path, text]) =>
    ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName }) => {
      const fault = faultOf(source, path, fileName);
      return fault ? [`${source.name}/${path} imports ${fileName}, ${fault}`] : [];
    }),
  );
  return [...forbidden, ...strays, ...circleFaults(source)];
}
