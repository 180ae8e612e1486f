import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { measure, NAI, SDD, STEEL, seeded } from "../testing/spectra";
import * as gamma from "./gamma/index";
import * as xrf from "./xrf/index";

const { build } = createRequire(createRequire(import.meta.url).resolve("tsup"))("esbuild");

async function tablesIn(entry) {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
    external: ["@dppkit/*"],
    bundle: true,
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs)
    .flatMap((path) => /(\w+)-table\.ts$/.exec(path)?.[1] ?? [])
    .sort();
}

test("neither half bundles the other's table", async () => {
  expect(await tablesIn("./gamma/index.ts")).toEqual(["daughter", "nuclide", "shield"]);
  expect(await tablesIn("./xrf/index.ts")).toEqual(["element"]);
});

test("each half knows its own names, and not the other's", () => {
  const cobalt = measure(seeded("cobalt"), NAI, { photons: { "Co-60": 50_000 } });
  const steel = measure(seeded("steel"), SDD, STEEL);
  expect(gamma.identify(cobalt).found[0]).toMatchObject({ name: "Co-60", confidence: "sure" });
  expect(xrf.identify(steel).found[0]).toMatchObject({ name: "Fe", confidence: "sure" });
  expect(() => gamma.fitSpectrum(cobalt, { names: ["Cr"] })).toThrow("a nuclide such as Cr-51");
  expect(() => xrf.fitSpectrum(steel, { names: ["Co-60"] })).toThrow("from Na to U");
});
