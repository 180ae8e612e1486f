import { describe, expect, test } from "vitest";
import { apply, DEVICES } from "../testing/devices";
import { overTheWire } from "../testing/wire";
import { ConfigInterpreter } from "./device";
import { checkConfig, planConfig } from "./index";

const on = (name, firmware) => ({ ...DEVICES[name], firmware });
const text = ({ packets }) => packets.map((packet) => packet.text).join("");
const messages = (config, device, wanted) =>
  checkConfig(config, device).flatMap(({ severity, message }) => (severity === wanted ? [message] : []));

describe("§5.1.77: a clock on auto", () => {
  test("stays on auto when the peaking time changes, and follows it", () =>
    overTheWire(DEVICES.dp5, async (detector) => {
      await detector.configure({ clockMhz: "auto", peakingTimeUs: 10, fastPeakingTimeNs: 400 });
      expect((await detector.configure({ peakingTimeUs: 0.4 })).config).toMatchObject({
        clockMhz: 80,
        peakingTimeUs: 0.4,
        fastPeakingTimeNs: 400,
      });
      await detector.configure({ peakingTimeUs: 51.2 });
      expect(await detector.status()).toMatchObject({ clockAutomatic: true, clockMhz: 20 });
    }));

  test("is followed in a ramp's check too, and a clock that was fixed since stays fixed", () =>
    overTheWire(DEVICES.dp5, async (detector) => {
      await detector.configure({ clockMhz: "auto", peakingTimeUs: 51.2, fastPeakingTimeNs: 400 });
      await detector.configure({ peakingTimeUs: 0.4, highVoltageV: -130 }, { rampVPerS: 100 });
      await detector.configure({ peakingTimeUs: 10 });
      await detector.configure({ clockMhz: 20 });
      await expect(detector.configure({ peakingTimeUs: 0.4 })).rejects.toThrow(/with the 20 MHz clock/);
      await detector.configure({ peakingTimeUs: 2 });
      expect(await detector.status()).toMatchObject({ clockAutomatic: false, clockMhz: 20 });
    }));

  test("takes a fast peaking time that the new clock lacks along with it, and says so", () => {
    const { interpreter } = apply({ reset: true, peakingTimeUs: 4, gain: 10 }, DEVICES.dp5);
    const { plan, readback } = apply({ peakingTimeUs: 10 }, DEVICES.dp5, interpreter);
    expect(readback).toMatchObject({ clockMhz: 20, fastPeakingTimeNs: 400 });
    expect(plan.warnings[0].message).toMatch(/20 MHz, so .*TPFA.* from 100 to 400 ns/);
  });
});

test("§5.1.35: the spectrum's source is sent again after RTDE", () => {
  const current = { spectrumSource: "fast", riseTimeDiscrimination: true };
  expect(text(planConfig({ riseTimeDiscrimination: false }, DEVICES.dp5, { current }))).toBe(
    "RTDE=OFF;MCAS=FAST;",
  );
  const dp5 = new ConfigInterpreter(DEVICES.dp5);
  dp5.execute("TPEA=4;MCAS=RTD;RTDE=ON;");
  expect(dp5.stale).toEqual(["spectrumSource"]);
});

test.each([
  ["§1.24", { model: "dp5", firmware: "6.07.05" }, { poleZeroUs: 50 }, "PAPZ=50;", /not a K or L board/],
  ["§5.1.41", on("px5Hpge", "6.07.00"), { poleZeroUs: 50 }, "PAPZ=50;", /needs firmware 6\.07\.01/],
  ["§5.1.42", on("dp5L", "6.09.04"), { poleZeroUs: 100 }, "PAPZ=100;", /needs firmware 6\.09\.06/],
  ["§5.1.14", on("dp5", "6.10.03"), { cuspPercent: 50 }, "CUSP=50;", /6\.10\.01 to 6\.10\.03/],
])("%s: %j lacks %j", (_, device, config, command, reason) => {
  const plan = planConfig(config, device);
  expect(plan.packets).toEqual([]);
  expect(plan.warnings[0].message).toMatch(reason);
  expect(new ConfigInterpreter(device).execute(command).ack.code).toBe("unrecognizedCommand");
});

test.each([
  ["§5.1.41", on("px5Hpge", "6.07.01"), { poleZeroUs: 42.1 }, { poleZeroUs: 42 }],
  ["§5.1.42", on("dp5L", "6.09.06"), { poleZeroUs: 100 }, { poleZeroUs: 99.8 }],
  ["§5.1.40", DEVICES.px5, { poleZeroUs: 8773 }, { poleZeroUs: 4386.7 }],
  ["§5.1.14", on("dp5", "6.10.04"), { cuspPercent: 50 }, { cuspPercent: 50 }],
  ["§5.1.55", DEVICES.px5, { peakingTimeUs: 10, resetLockoutUs: 3276 }, { resetLockoutUs: 3276 }],
  ["§5.1.55", on("px5", "6.07.02"), { peakingTimeUs: 10, resetLockoutUs: 7000 }, { resetLockoutUs: 13107 }],
  ["§1.41", on("dp5RevC", "6.05.00"), { presetHighChannel: 8192 }, { presetHighChannel: 8192 }],
  ["§5.1.11", on("tb5", "6.08.04"), { clockMhz: 80 }, { clockMhz: 80 }],
])("%s: %j takes %j", (_, device, config, held) => {
  expect(apply(config, device).readback).toMatchObject(held);
});

test.each([
  ["§5.1.11", { model: "dp5g", firmware: "6.08.03" }, { clockMhz: 80 }, "CLCK=80;"],
  ["§5.1.11", { model: "dp5g", firmware: "6.08.03" }, { clockMhz: "auto" }, "CLCK=AUTO;"],
  ["§5.1.11", on("tb5", "6.08.01"), { peakingTimeUs: 0.4 }, "TPEA=0.4;"],
  ["§5.1.40", DEVICES.px5, { poleZeroUs: 8774 }, "PAPZ=8774;"],
  ["§1.41", on("dp5RevC", "6.06.00"), { mcsHighChannel: 8192 }, "MCSH=8192;"],
  [
    "§1.45",
    on("dp5RevC", "6.01.00"),
    { clockMhz: 80, peakingTimeUs: 1, fastPeakingTimeNs: 50 },
    "TPEA=1;TPFA=50;",
  ],
])("%s: %j refuses %j", (_, device, config, commands) => {
  expect(messages(config, device, "error")).toHaveLength(1);
  expect(new ConfigInterpreter(device).execute(commands).ack.code).toBe("badParameter");
});

test("§5.1.55: from 6.07.04 a long lockout is refused at 20 MHz too, since the device would shorten it unasked", () => {
  const config = { clockMhz: 20, peakingTimeUs: 10, resetLockoutUs: 5000 };
  expect(messages(config, DEVICES.dp5, "error")).toEqual([expect.stringMatching(/takes 1 to 3276\.8 µs/)]);
  const dp5 = new ConfigInterpreter(DEVICES.dp5);
  expect(dp5.execute("TPEA=10;RESL=5000;").ack.code).toBe("ok");
  expect(dp5.readback("RESL;").text).toBe("RESL=3276;");
});

test("§1.41: old firmware's channel numbers get a warning", () => {
  const config = { lowLevelChannel: 10, scas: [{ highChannel: 8192 }] };
  expect(messages(config, on("dp5RevC", "6.05.00"), "warning")[0]).toMatch(/from 1, so TLLD, SCAH will act/);
});

test.each([
  ["px5", 4386.7, 1, 127],
  ["px5Hpge", 13248, 128, 383],
  ["dp5L", 25273, 21, 276],
])(
  "§5.1.40 to §5.1.42: each pole-zero readback of a %s can be sent back, and is then at most one step lower",
  (name, productUs, first, last) => {
    const device = new ConfigInterpreter(DEVICES[name]);
    const readbackOf = (n) => Math.floor((productUs * 10) / n + 1e-6) / 10;
    for (let n = first; n <= last; n++) {
      const poleZeroUs = readbackOf(n);
      expect(device.execute(text(planConfig({ poleZeroUs }, DEVICES[name]))).ack.code).toBe("ok");
      expect([poleZeroUs, readbackOf(n + 1)]).toContain(device.settings.poleZeroUs);
    }
  },
);

describe("what clients written for real devices send", () => {
  test("an SCA's index lasts into later packets", () => {
    const px5 = new ConfigInterpreter(DEVICES.px5);
    for (const packet of ["SCAI=3;", "SCAL=5;"]) expect(px5.execute(packet).ack.code).toBe("ok");
    expect(px5.readback("SCAH;SCAL;").text).toBe("SCAH=8191;SCAL=5;");
    expect(px5.settings.scas[2].lowChannel).toBe(5);
  });

  test("a last command without its semicolon gets OK, and cannot be relied on", () => {
    const dp5 = new ConfigInterpreter(DEVICES.dp5);
    expect(dp5.execute("MCAC=512;MCAE=ON")).toEqual({ ack: { code: "ok" }, applied: ["channels"] });
  });

  test("GAIF and TFLA may come before the peaking time, which leaves them stale", () => {
    const px5 = new ConfigInterpreter(DEVICES.px5);
    expect(px5.execute("RESC=Y;GAIF=1.1;TFLA=0.2;TPEA=4;").ack.code).toBe("ok");
    expect(px5.stale).toEqual(["flatTopUs", "fineGain"]);
  });
});
