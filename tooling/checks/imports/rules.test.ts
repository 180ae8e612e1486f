import { expect, test } from "vitest";
import { importFaults } from "./rules";

const core = (text, dependencies = ["@dppkit/protocol"]) =>
  importFaults({ name: "core", dependencies, files: { "src/link.ts": text } });

test("allows imports that point down the table", () => {
  expect(core(`import { a } from "@dppkit/protocol"; import b from "../package.json";`)).toEqual([]);
});

test("refuses a dependency that points up the table", () => {
  expect(core("", ["@dppkit/detector"])).toEqual(["core may not depend on @dppkit/detector"]);
});

test.each([
  `import type { A } from "@dppkit/spectrum";`,
  `export * from "@dppkit/spectrum/node";`,
  `const a = await import("@dppkit/spectrum");`,
  `import { a } from "../../spectrum/src/index";`,
])("refuses %s", (text) => {
  expect(core(text)).toHaveLength(1);
});

test("keeps protocol free of dependencies", () => {
  expect(importFaults({ name: "protocol", dependencies: ["left-pad"], files: {} })).toHaveLength(1);
});

test("refuses a package that the table does not know", () => {
  expect(importFaults({ name: "extras", dependencies: [], files: {} })).toHaveLength(1);
});

test("refuses a circle, through types and folders too", () => {
  const files = {
    "src/a.ts": `import { b } from "./b";`,
    "src/b/index.ts": `import type { A } from "../a";`,
    "src/c.ts": `import "./a"; import "./b";`,
  };
  expect(importFaults({ name: "core", dependencies: [], files })).toEqual([
    "core has a circle of imports: src/a.ts → src/b/index.ts → src/a.ts",
  ]);
});
