import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../testing/workspace";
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
