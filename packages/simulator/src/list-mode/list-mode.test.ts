import { expect, test } from "vitest";
import { hostOf } from "../../testing/host";

/** Starts with the timer cleared 1 ms before the MCA is enabled. `read` gives the records in hex. */
async function listing(text, options = {}, width = 8) {
  const host = hostOf({ rateCps: 0, ...options });
  await host.set(text);
  for (const request of ["clearSpectrum", "clearListModeTimer", "enableMca"]) await host.ask(request);
  const read = async (afterMs) => {
    await host.clock.advance(afterMs);
    const { records } = await host.ask("listModeData");
    return (
      Buffer.from(records)
        .toString("hex")
        .match(new RegExp(`.{${width}}`, "g")) ?? []
    );
  };
  return { ...host, read };
}

const ramp = (host, period) =>
  host.ask("streamingTest", {
    minAmplitude: 0x1230,
    maxAmplitude: 0x1234,
    increment: 4,
    periodClocks: period - 1,
  });

test.each([
  ["SYNC=INT;CLKL=100;", 14, ["80000000", "80000001", "80000002"]],
  ["SYNC=EXT;CLKL=1000;", 70, ["80000000", "80000001"]],
  ["SYNC=FRAME;CLKL=100;", 7, ["c0000000", "c0000001"]],
])("with %s a tag comes at each roll-over of 16 bits", async (text, waitMs, tags) => {
  expect(await (await listing(text)).read(waitMs)).toEqual(tags);
});

test("a 32-bit event has its amplitude, its time and the level of the input", async () => {
  const host = await listing("CLKL=1000;");
  host.device.setInput("aux2", true);
  await ramp(host, 40_000);
  const [, first, second] = await host.read(0.2);
  expect([first.slice(0, 4), second.slice(0, 4)]).toEqual(["5230", "5234"]);
  expect(Number.parseInt(second.slice(4), 16) - Number.parseInt(first.slice(4), 16)).toBe(500);
});

test.each([
  ["dp5", "aux2", "SYNC=FRAME;", ["c0000000", "c0004000", "c0008000"]],
  ["px5", "aux1", "SYNC=EXT;CON1=AUXIN1;", ["80000000", "80000000", "80000000"]],
  ["dp5", "aux2", "SYNC=INT;", ["80000000"]],
])("on a %s, two pulses on %s with %s", async (model, line, text, tags) => {
  const host = await listing(text, { model });
  host.device.pulse(line, 2);
  expect(await host.read(0)).toEqual(tags);
});

test("without input each 16-bit tag has a null, and none come while the MCA is stopped", async () => {
  const host = await listing("SYNC=NOTIMETAG;CLKL=1000;", {}, 4);
  await host.clock.advance(1.5);
  await host.ask("disableMca");
  expect(await host.read(50)).toEqual(["8002", "0000", "8003", "0000"]);
});

test("from firmware 6.08.06, DTC puts four counters after each 16-bit tag", async () => {
  const text = "SYNC=NOTIMETAG;CLKL=1000;LMMO=DTC;THFA=100;";
  const later = await (await listing(text, { firmware: "6.08.06" }, 4)).read(1.5);
  expect(later.slice(0, 6)).toEqual(["8002", "c000", "4000", "5000", "6000", "0000"]);
  expect(await (await listing(text, { firmware: "6.08.04" }, 4)).read(1.5)).toEqual(["8002", "0000"]);
});

test("a full FIFO keeps its oldest 4,096 bytes and says so, until it is read or cleared", async () => {
  const host = await listing("SYNC=INT;", { rateCps: 50_000 });
  await host.clock.advance(1000);
  const { records, fifoFull } = await host.ask("listModeData");
  expect([records.length, fifoFull, records[0], records[3]]).toEqual([4096, true, 0x80, 0]);
  expect((await host.ask("listModeData")).fifoFull).toBe(false);
  await host.clock.advance(1000);
  await host.ask("clearSpectrum");
  expect((await host.read(0)).length).toBeLessThan(100);
});

test("nothing is listed at 20 MHz from FPGA 6.14, and a later FPGA refuses the request", async () => {
  expect(await (await listing("CLCK=20;", { rateCps: 10_000 })).read(20)).toEqual([]);
  expect(await hostOf({ fpga: "7.03" }).outcome("listModeData")).toBe("fpgaUnsupported");
});
