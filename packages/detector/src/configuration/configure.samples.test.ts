import { parseConfig } from "@dppkit/config-dsl";
import { expect, test } from "vitest";
import { listSamples, readSample } from "../../../../tooling/testing/samples";
import { bench, sum } from "../../testing/bench";

/** The device that a file was written for: the model in its name, with a supply that suits its high voltage. */
function deviceFor(name: string, { highVoltageV, preampSupplyV }) {
  const model = /^config\/([a-z\d]+)/.exec(name)[1];
  if (model !== "dp5" && model !== "px5") return { model };
  const hardware = {
    hvPolarity: highVoltageV > 0 ? "positive" : "negative",
    ...(typeof preampSupplyV === "number" && { preampSupplyV }),
    ...(name.includes("hpge") && { hpgeOption: true }),
  };
  return { model, hardware };
}

test.each(listSamples("config"))("%s applies with no error ACK, and the device then counts", async (name) => {
  const file = parseConfig(readSample(name));
  const { detector, device, run } = await bench(deviceFor(name, file.config));
  const { differences } = await run(detector.configure(file));
  expect(differences.filter(({ kind }) => kind === "different")).toEqual([]);
  expect(device.truth).toMatchObject({ errorAcks: [], flashWrites: 0 });
  expect(sum((await run(detector.acquire({ timeS: 5 }))).counts)).toBeGreaterThan(0);
});
