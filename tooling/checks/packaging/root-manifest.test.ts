import { expect, test } from "vitest";
import { dependencies } from "../../../package.json";
import { publishedPackages } from "../../testing/workspace";

test("for an install from git, the root depends on just what the packages need from outside", () => {
  const needed = publishedPackages()
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@dppkit/"));
  expect(dependencies).toEqual(Object.fromEntries(needed));
});
