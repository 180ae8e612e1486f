// Plain JavaScript with no imports from outside Node: this runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const GENERATED = new Set(["node_modules", "dist", ".turbo"]);
const GROUPS = ["packages", "apps", "tooling"];

/**
 * Every file below a folder of the workspace, apart from generated ones.
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !GENERATED.has(entry.name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
    );
}

/**
 * Runs the pinned pnpm. Its output goes to standard error, which leaves standard output to the real job.
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {void}
 */
export function pnpm(args, cwd = ROOT) {
  const pinned = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).packageManager;
  // Through a shell, because npx is a .cmd file on Windows.
  const { status } = spawnSync(["npx", "--yes", pinned, ...args].join(" "), {
    cwd,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status === 0) return;
  console.error(`Set-up failed at "pnpm ${args.join(" ")}". Mend the error above and run the command again.`);
  process.exit(status ?? 1);
}

/**
 * Runs a pnpm command, unless none of its files has changed since it last succeeded.
 * @param {string} name
 * @param {() => string[]} files
 * @param {string[]} args
 * @returns {void}
 */
function step(name, files, args) {
  const stamp = join(ROOT, "node_modules", `.dppkit-${name}`);
  const fingerprint = () =>
    createHash("sha256")
      .update(
        files()
          .map((file) => `${file} ${statSync(file).mtimeMs}`)
          .join("\n"),
      )
      .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint()) return;
  console.error(`dppkit: ${name}…`);
  pnpm(args);
  writeFileSync(stamp, fingerprint());
}

/**
 * Installs and builds whatever is missing or out of date.
 * @returns {void}
 */
export function prepareWorkspace() {
  const sources = GROUPS.flatMap((group) => filesIn(join(ROOT, group)));
  const manifests = [
    ...["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"].map((file) => join(ROOT, file)),
    ...sources.filter((file) => file.endsWith("package.json")),
  ];
  const outputs = () => manifests.map((file) => join(file, "..", "dist")).filter(existsSync);
  step("installing", () => manifests, [
    "install",
    "--frozen-lockfile",
    "--config.confirm-modules-purge=false",
  ]);
  step("building", () => [...manifests, ...sources, ...outputs()], [
    "run",
    "bundle",
    "--output-logs=errors-only",
  ]);
}
