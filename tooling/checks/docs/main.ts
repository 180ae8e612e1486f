// Checks the code samples and the links of every Markdown page, and that the list of codes is complete.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { ROOT } from "../../testing/workspace";
import { codeFaults, wordsIn } from "./codes";
import { linkFaults } from "./links";
import { sampleFaults } from "./samples";

const paths = ts.sys.readDirectory(ROOT, [".md"], ["**/node_modules", "**/dist"]);
const pages = Object.fromEntries(paths.map((path) => [resolve(path), readFileSync(path, "utf8")]));
const sources = ts.sys.readDirectory(
  ROOT,
  [".ts", ".tsx"],
  ["**/*.test.ts"],
  ["packages/*/src", "apps/*/src"],
);
const faults = [
  ...sampleFaults(pages),
  ...linkFaults(pages),
  ...codeFaults(pages[resolve(ROOT, "docs/codes.md")] ?? "", wordsIn(sources)),
];
for (const fault of faults) console.error(fault);
console.log(`${paths.length} pages, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
