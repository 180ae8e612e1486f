import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../testing/scratch";
import { ROOT } from "../../testing/workspace";
import { codeFaults, wordsIn } from "./codes";
import { linkFaults } from "./links";
import { sampleFaults } from "./samples";

const page = join(ROOT, "page.md");

test("a sample with a type error is named by its line, and a sound one passes", () => {
  const text = [
    "# Title",
    "```ts",
    "const a: number = 1;",
    "```",
    "```ts",
    "",
    'const a: number = "1";',
    "```",
  ];
  expect(sampleFaults({ [page]: text.join("\n") })).toEqual([
    expect.stringMatching(/^page.md:7: Type 'string'/),
  ]);
});

test("links to missing files and headings are found", () => {
  const text =
    "# The `sim:` address\n[a](LICENSE) [b](nothing.md) [c](#the-sim-address) [d](#none) [e](https://example.org)";
  expect(linkFaults({ [page]: text })).toEqual([
    "page.md: nothing.md leads nowhere",
    "page.md: #none leads nowhere",
  ]);
});

test("a code without a row is named, and so is a row without a code", () => {
  const path = scratchFolder()("codes.ts");
  const source = [
    "const fail = (kind: string, code: string) => [kind, code];",
    'fail("NOT_ONE", Math.random() ? "LISTED" : "NEW_ERROR");',
    'export const warning = { code: "NEW_WARNING", mnemonic: "MCAC" };',
  ];
  writeFileSync(path, source.join("\n"));
  expect(codeFaults("| `LISTED`, `GONE` | Means this | Do that |", wordsIn([path]))).toEqual([
    "docs/codes.md has no row for NEW_ERROR",
    "docs/codes.md has no row for NEW_WARNING",
    "docs/codes.md lists GONE, which no source has",
  ]);
});
