import { PassThrough, Readable } from "node:stream";
import { drivenClock, simulateTube } from "@dppkit/simulator";
import { describe, expect, it } from "vitest";
import { dppkit } from "../../../testing/cli";

const EXPOSE = ["expose", "--kv", "30", "--ua", "20", "--time", "5"];
const typing = (text) => ({ tty: true, stdin: Object.assign(Readable.from([text]), { isTTY: true }) });

function bench(options = {}) {
  const clock = drivenClock();
  const device = simulateTube({ clock, lastOn: new Date(), ...options });
  const plugins = [{ scheme: "sim", usage: "sim:", resolve: () => device.transport() }];
  const run = (args, io = {}) => clock.run(dppkit(["tube", ...args, "-d", "sim:"], { plugins, ...io }));
  return { clock, device, run };
}

describe("dppkit tube", () => {
  it("gives the status in plain words, and as JSON", async () => {
    const { device, run } = bench({ lastOn: undefined });
    device.setInterlock("open");
    const { stdout } = await run(["status"]);
    expect(stdout).toMatch(/State +the interlock is open\n/);
    expect(stdout).toMatch(/Warm-up +the monthly one is due\n/);
    expect((await run(["status", "--json"])).json()).toMatchObject({
      model: "minix2",
      serialNumber: 2001,
      table: { maxPowerW: 10 },
    });
  });

  it.each([[EXPOSE], [["warmup"]]])(
    "needs --yes for %s without a terminal, even with a yes piped in",
    async (args) => {
      const { device, run } = bench();
      const { status, stderr } = await run(args, { stdin: Readable.from(["y\n"]) });
      expect([status, device.asked]).toEqual([2, []]);
      expect(stderr).toContain("--yes");
    },
  );

  it.each([
    ["y\n", 1],
    [" YES\r\n", 1],
    ["\n", 0],
    ["no\n", 0],
    ["yellow\n", 0],
    ["", 0],
  ])("asks on a terminal, and takes %j", async (text, periods) => {
    const { device, run } = bench();
    const { status, stderr } = await run(EXPOSE, typing(text));
    expect(stderr).toContain("will make X-rays at 30 kV and 20 µA, for 5 s.");
    expect([status, device.periods.length]).toEqual([periods ? 0 : 2, periods]);
  });

  it("can be interrupted at the question", async () => {
    const { device, run } = bench();
    const abort = new AbortController();
    const stdin = Object.assign(new PassThrough(), { isTTY: true });
    const onError = (text) => text.includes("[y/N]") && abort.abort();
    expect((await run(EXPOSE, { tty: true, stdin, signal: abort.signal, onError })).status).toBe(130);
    expect(device.periods).toEqual([]);
  });

  it("refuses a setting past the table before it asks", async () => {
    const { status, stderr } = await bench().run([...EXPOSE, "--kv", "60"], typing("y\n"));
    expect([status, stderr]).toEqual([2, "dppkit: Mini-X2 2001 takes 10 to 50 kV, not 60 kV.\n"]);
  });

  it("exposes for the time given, once the tube has settled", async () => {
    const { device, run } = bench();
    const { json, stderr } = await run([...EXPOSE, "--yes", "--json"]);
    expect(json()).toEqual({ voltageKv: 30, currentUa: 20, timeS: 5 });
    expect(stderr).toMatch(/X-RAYS ON {2}30.0 kV, 20.0 µA.*\nMini-X2 2001 is off.\n$/s);
    expect((device.periods[0].endMs - device.periods[0].startMs) / 1000).toBeCloseTo(6, 0);
  });

  it("fails at a fault, which the status then recalls", async () => {
    const { device, run } = bench();
    const onError = (text) => text.includes("X-RAYS ON") && device.trip("interlockOpen");
    const { status, stderr } = await run([...EXPOSE, "--yes"], { onError });
    expect([status, stderr]).toEqual([1, expect.stringContaining("went off")]);
    expect(stderr).toContain("the interlock is open");
    expect((await run(["status"])).stdout).toMatch(/Last fault +the interlock is open \(set to 30.0 kV/);
  });

  it("is loud about a tube that will not go off, and stays until the watchdog has fired", async () => {
    const { device, run } = bench();
    device.setOffForms([]);
    const { status, stderr } = await run([...EXPOSE, "--yes"]);
    expect(stderr).toMatch(/warning: X-RAYS MAY STILL BE ON.*is off now, but did not confirm/s);
    expect([status, device.on]).toEqual([1, false]);
  });

  it("does not claim that a tube is off when it cannot know", async () => {
    const { device, run } = bench();
    const onError = (text) => text.includes("X-RAYS ON") && device.unplug();
    const { status, stderr } = await run([...EXPOSE, "--yes"], { onError });
    expect([status, stderr]).toEqual([1, expect.stringContaining("dppkit: X-RAYS MAY STILL BE ON")]);
    expect(stderr).not.toContain("2001 is off");
  });

  it("runs the warm-up that is due", async () => {
    const { device, run } = bench({ lastOn: new Date(Date.now() - 2 * 86_400_000) });
    expect((await run(["warmup", "--yes"])).stdout).toBe("The daily warm-up is complete.\n");
    expect(device.periods.at(-1).endedBy).toBe("warmupComplete");
    expect((await run(["status"])).stdout).toMatch(/Warm-up +none is due/);
  });

  it.each([[["beeper", "on"]], [[...EXPOSE, "--yes", "--beeper"]], [["warmup", "--yes", "--beeper"]]])(
    "turns the beeper on with %j, and reports it whatever the status bit means",
    async (args) => {
      const { run } = bench({ beeperBit: "vendor" });
      expect((await run(["status"])).stdout).toMatch(/Beeper +off/);
      expect((await run(args)).status).toBe(0);
      expect((await run(["status", "--json"])).json()).toMatchObject({ beeper: true, speakerEnabled: true });
    },
  );

  it("says that X-rays may be on when it cannot reach the tube to turn it off", async () => {
    const { device, run } = bench();
    device.unplug();
    expect(await run(["off"])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/X-RAYS MAY BE ON\..*cut its power/),
    });
  });

  it("confirms off", async () => {
    expect(await bench().run(["off"])).toMatchObject({ status: 0, stdout: "Mini-X2 2001 is off.\n" });
  });
});
