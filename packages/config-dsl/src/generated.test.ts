import { expect, test } from "vitest";
import { renderReference, renderTypes } from "../testing/generated";

test("the types are those of the declarations", async () => {
  await expect(renderTypes()).toMatchFileSnapshot("./config.generated.ts");
});

test("the reference page is that of the declarations", async () => {
  await expect(renderReference()).toMatchFileSnapshot("../../../docs/configuration-reference.md");
});
