import { readFileSync, writeFileSync } from "node:fs";
import { encodeResponse } from "@dppkit/protocol";
import { drivenClock, simulatorPlugin } from "@dppkit/simulator";
import { describe, expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";

const ADDRESS = "sim:?speed=50";

function bench() {
  const plugin = simulatorPlugin();
  const device = plugin.detector(ADDRESS);
  const sent = [];
  device.onRequest(({ type, data }) => type === "configureVolatile" && sent.push(data));
  const run = (args, env = { DPPKIT_DEVICE: ADDRESS }) => dppkit(args, { plugins: [plugin], env });
  return { plugin, device, sent, run, file: scratchFolder() };
}

describe("config set", () => {
  test("changes settings by either name, and shows what they became", async () => {
    const { run, device } = bench();
    const { status, stdout } = await run(["config", "set", "TPEA=4.13", "gain=60"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Asked +Device.*TPEA +4\.13 µs +4\.1 µs.*until it is turned off/s);
    expect(device.truth).toMatchObject({ settings: { gain: expect.closeTo(60, 1) }, flashWrites: 0 });
    await run(["config", "set", "highVoltageV=-140", "--save", "--ramp", "100"]);
    expect(device.truth).toMatchObject({ settings: { highVoltageV: -140 }, flashWrites: 1 });
  });

  test.each([
    ["HVSE=off", "sim:", { lost: 1 }, "off", /No answer.*sent all the same.*may still be on/],
    ["HVSE=0", "sim:", { corrupt: 1 }, "off", /sent all the same/],
    ["HVSE=off", "sim:?quirks=deviceId:9", {}, "off", /--treat-as.*sent all the same/],
    ["HVSE=off --ramp 10", "sim:?quirks=deviceId:9", {}, -135, /dp5x\.\n$/],
    ["HVSE=-100", "sim:", { lost: 1 }, -135, /No answer/],
  ])("%s to %s with %j, which cannot be opened, leaves %s", async (args, address, faults, left, message) => {
    const clock = drivenClock();
    const plugin = simulatorPlugin({ clock });
    const device = plugin.detector(address);
    device.faults.set(faults);
    const argv = ["config", "set", ...args.split(" "), "-d", address];
    const { status, stderr } = await clock.run(dppkit(argv, { plugins: [plugin] }));
    expect(stderr).toMatch(message);
    expect([status, device.truth.settings.highVoltageV, device.truth.flashWrites]).toEqual([1, left, 0]);
  });

  test.each(["MCAC=1000", "HVSE=140", "gian=3", "TPEA"])("sends nothing when %s is wrong", async (wrong) => {
    const { run, sent } = bench();
    expect((await run(["config", "set", "THSL=2", wrong])).status).toBe(2);
    expect(sent).toEqual([]);
  });
});

describe("--unknown", () => {
  test.each([
    (file) => ["config", "check", file("new.txt"), "--model", "dp5"],
    (file) => ["config", "diff", file("new.txt")],
    (file) => ["config", "apply", file("new.txt")],
    () => ["config", "set", "MCAC=512", "ACKE=ON"],
    (file) => ["acquire", "--config", file("new.txt"), "--time", "0.1", "-o", file("a.mca")],
    (file) => ["listmode", "record", "--config", file("new.txt"), "--time", "0.1", "-o", file("a.dppl")],
  ])("skip lets a newer file through, with a warning (%#)", async (argsFor) => {
    const { run, file, sent } = bench();
    writeFileSync(file("new.txt"), "MCAC=512;\nACKE=ON;\n");
    const refused = await run(argsFor(file));
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("--unknown skip") });
    expect(sent).toEqual([]);
    const { status, stdout, stderr } = await run([...argsFor(file), "--unknown", "skip"]);
    expect(status).toBe(0);
    expect(stdout + stderr).toMatch(/warning: There is no command "ACKE".*left out/);
    expect(sent.join("")).not.toContain("ACKE");
  });

  test("is heeded beside a bias that goes off", async () => {
    const { run, sent } = bench();
    const set = (policy) => run(["config", "set", "HVSE=OFF", "ACKE=ON", "--unknown", policy]);
    expect(await set("skip")).toMatchObject({ status: 0, stderr: expect.stringContaining("left out") });
    await set("send");
    expect(sent.at(-1)).toBe("HVSE=OFF;ACKE=ON;");
  });

  test("send lets the device judge, and a refusal saves nothing", async () => {
    const { run, device, sent } = bench();
    const { status, stderr } = await run([
      "config",
      "set",
      "MCAC=512",
      "ACKE=ON",
      "--unknown",
      "send",
      "--save",
    ]);
    expect(sent).toEqual(["MCAC=512;ACKE=ON;"]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("ACKE=ON") });
    expect(device.truth.flashWrites).toBe(0);
  });
});

describe("config read", () => {
  test("keeps a clock on auto", async () => {
    const { run } = bench();
    await run(["config", "set", "CLCK=AUTO"]);
    expect((await run(["config", "read"])).stdout).toContain("CLCK=AUTO;");
  });

  test("keeps a word that it cannot type in text, and says that JSON lacks it", async () => {
    const { plugin, file } = bench();
    const newer = (bytes) => {
      if (bytes[2] !== 0x82 || bytes[3] !== 0x07) return bytes;
      const data = Buffer.from(bytes.subarray(6, -2)).toString().replace("DACO=SHAPED", "DACO=NEWSIG");
      return encodeResponse({ type: "configReadback", data });
    };
    const resolve = (address) => {
      const inner = plugin.resolve(address, {});
      return { ...inner, open: (to) => inner.open({ ...to, onData: (bytes) => to.onData(newer(bytes)) }) };
    };
    const read = (name) =>
      dppkit(["config", "read", "-d", ADDRESS, "-o", file(name)], { plugins: [{ ...plugin, resolve }] });
    expect((await read("a.txt")).stderr).toMatch(/DACO cannot be "NEWSIG".*--unknown send/s);
    expect(readFileSync(file("a.txt"), "utf8")).toContain("\r\nDACO=NEWSIG;\r\n");
    expect((await read("a.json")).stderr).toContain("The JSON lacks DACO=NEWSIG;");
  });
});

describe("DPPKIT_DEVICE", () => {
  test("names the detector, unless -d does", async () => {
    const { run } = bench();
    expect((await run(["status", "--json"])).json().model).toBe("dp5");
    expect((await run(["status", "--json", "-d", "sim:px5"])).json().model).toBe("px5");
    expect(await run(["status"], { DPPKIT_DEVICE: " " })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--device"),
    });
  });

  test("never names a tube", async () => {
    const { run } = bench();
    const env = { DPPKIT_DEVICE: "sim:minix2" };
    expect(await run(["tube", "status"], env)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--device"),
    });
    expect((await run(["config", "set", "HVSE=40"], env)).stderr).toMatch(/X-ray tube/);
  });

  test("is replaced, and not joined, by a gateway's own detectors", async () => {
    const args = ["gateway", "--broker", "mqtt://127.0.0.1:1", "--spool", scratchFolder()("spool")];
    const env = { DPPKIT_DEVICE: "fromenv:" };
    expect((await bench().run(args, env)).stderr).toContain("fromenv");
    expect((await bench().run([...args, "-d", "given:"], env)).stderr).toContain("given");
  });
});
