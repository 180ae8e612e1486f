import { expect, test } from "vitest";
import { allFlows, FLOWS, flowFile } from "./index";

// After a change to a flow, `npm test -- flows -u` writes its file again.
test.each(Object.entries(FLOWS))("flows/%s.json is up to date", async (name, make) => {
  await expect(flowFile(make)).toMatchFileSnapshot(`../../flows/${name}.json`);
});

test("no two nodes share an id", () => {
  const ids = allFlows().map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test("no flow is armed for a real tube", () => {
  const tubes = allFlows().filter(({ type }) => type === "dppkit-tube");
  expect(tubes.map(({ simulatorOnly }) => simulatorOnly)).toEqual([true]);
});
