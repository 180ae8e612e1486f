import { encodeRequest } from "@dppkit/protocol";
import { expect, test } from "vitest";
import { hostOf } from "../../testing/host";

test("the FPGA write of Amptek's SDK triggers a scope that no pulse would", async () => {
  expect([...encodeRequest({ type: "forceScopeTrigger" }).subarray(2, 8)]).toEqual([
    0xf0, 0x89, 0, 2, 0x77, 0,
  ]);
  const host = hostOf({ rateCps: 0 });
  await host.ask("armScope");
  expect((await host.ask("status")).scopeReady).toBe(false);
  await host.ask("forceScopeTrigger");
  expect((await host.ask("scope")).samples).toHaveLength(2048);
});

test.each([
  ["6.05", 640],
  ["6.06.00", 641],
])("§1.41: on firmware %s, TLLD=640 lets channel %i count first", async (firmware, first) => {
  const host = hostOf({ firmware, source: Array(2048).fill(1), rateCps: 20_000 });
  await host.ask("configure", "TLLD=640;MCAE=ON;");
  await host.clock.advance(5000);
  expect((await host.ask("spectrum")).findIndex((count) => count > 0)).toBe(first);
});
