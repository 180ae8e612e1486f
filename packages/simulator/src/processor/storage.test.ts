import { openLink } from "@dppkit/core";
import {
  DETECTOR_MODELS,
  decodeNetfinderIdentity,
  encodeNetfinderRequest,
  REQUESTS,
  whyUnsupported,
} from "@dppkit/protocol";
import { describe, expect, it } from "vitest";
import { hostOf } from "../../testing/host";
import { simulateDetector } from "./detector";

const ascii = (text) => new TextEncoder().encode(text);
const SETTINGS = {
  dhcp: false,
  ipAddress: "10.1.2.3",
  netmask: "255.255.254.0",
  gateway: "10.1.2.1",
  port: 10_001,
};

describe("flash", () => {
  it("a saved configuration stalls the next request by 80 to 400 ms, and outlasts a reboot", async () => {
    const { ask, set, clock, reboot, truth } = hostOf();
    await ask("configure", "MCAC=512;");
    expect(clock.now()).toBe(1);
    await set("MCAC=256;");
    expect(clock.now()).toBeGreaterThanOrEqual(82);
    expect(clock.now()).toBeLessThanOrEqual(402);
    reboot();
    expect([truth.settings.channels, truth.flashWrites]).toEqual([512, 1]);
  });

  it.each([
    ["6.09.06", "PRET=5;", 0],
    ["6.09.04", "PRET=5;", 1],
    ["6.09.06", "PRET=5;PREC=OFF;", 1],
  ])("firmware %s writes %s %i times (§1.19)", async (firmware, text, writes) => {
    const { ask, truth } = hostOf({ firmware });
    await ask("configure", text);
    expect(truth.flashWrites).toBe(writes);
  });

  it("keeps misc data, whose first string is the Netfinder description", async () => {
    const { ask, reboot } = hostOf();
    expect((await ask("netfinder")).description).toBeUndefined();
    const data = new Uint8Array(512);
    data.set(ascii("Hutch B"));
    await ask("writeMiscData", data);
    reboot();
    expect(await ask("miscData")).toEqual(data);
    expect(await ask("netfinder")).toMatchObject({
      model: "dp5",
      serialNumber: 10_001,
      description: "Hutch B",
    });
  });

  it("keeps calibration, which diagnostics read back within 2.5 s", async () => {
    const { ask, status, clock } = hostOf({ model: "px5" });
    const beforeC = (await status()).boardTemperatureC;
    await ask("setTemperatureOffset", -5);
    await ask("setShortPoleZeroCorrection", 1034 / 1024);
    await ask("setHighPass", 1.625);
    const startMs = clock.now();
    const { stored, px5 } = await ask("diagnostics");
    expect(clock.now() - startMs).toBeCloseTo(2000, -3);
    expect(stored).toMatchObject({
      temperatureOffsetC: -5,
      shortPoleZeroCorrection: 1034 / 1024,
      highPassUs: 1.625,
      highVoltageV: -135,
    });
    expect(px5.highVoltageV).toBeCloseTo(135, 0);
    expect((await status()).boardTemperatureC).toBe(beforeC - 5);
  });

  it("an erased FPGA image shows at the next start", async () => {
    const { ask, outcome, status, reboot } = hostOf();
    await ask("eraseFpgaImage");
    expect(await outcome("uploadFpgaRecord", ascii(":0300300002337A1F"))).toBe("badHexRecord");
    expect(await outcome("uploadFpgaRecordWithAddress", ascii(":0300300002337A1E"))).toBe("okUploadAddress");
    reboot();
    expect([(await status()).fpga, await outcome("spectrum")]).toEqual(["15.15", "fpgaError"]);
  });
});

describe("a reboot", () => {
  it("is told in one status only, with or without a spectrum, and loses the counts", async () => {
    const { ask, status, reboot, clock, truth } = hostOf();
    expect([(await status()).rebooted, (await status()).rebooted]).toEqual([true, false]);
    await ask("enableMca");
    await clock.advance(100);
    reboot();
    await ask("spectrum");
    expect((await ask("spectrumWithStatus")).status).toMatchObject({
      rebooted: true,
      mcaEnabled: false,
      slowCount: 0,
    });
    expect([(await status()).rebooted, truth.acceptedTotal]).toEqual([false, 0]);
  });

  it.each([
    [{}, "BOOT=ON;", true, -135],
    [{}, "BOOT=OFF;", false, 0],
    [{ model: "tb5" }, "MCAC=512;", true, 800],
    [{ model: "px5", hardware: { hpgeOption: true } }, "MCAC=512;", true, 0],
  ])(
    "of %j after %s leaves it configured %s, at %i V (§6.4.1)",
    async (options, text, configured, highVoltageV) => {
      const { ask, reboot, clock, status } = hostOf(options);
      await ask("configure", text);
      reboot();
      await clock.advance(60_000);
      expect(await status()).toMatchObject({ configured, highVoltageV });
    },
  );
});

describe("the network", () => {
  it("new settings read back at once, and are in use after a reboot", async () => {
    const { ask, reboot } = hostOf();
    await ask("setEthernetSettings", SETTINGS);
    expect(await ask("ethernetSettings")).toEqual({ ...SETTINGS, macAddress: "02:00:00:00:27:11" });
    expect((await ask("netfinder")).ipAddress).toBe("192.168.1.10");
    reboot();
    expect((await ask("netfinder")).ipAddress).toBe("10.1.2.3");
  });

  it("a slow baud rate waits for a reboot, and then turns Ethernet off (§4.1.40)", async () => {
    const { device, ask, clock, reboot } = hostOf();
    const answers = (link) =>
      clock.run(
        openLink(device.transport(link)).then(
          (open) => open.close().then(() => true),
          () => false,
        ),
      );
    const links = [
      { serial: true, baudRate: 115_200 },
      { serial: true, baudRate: 19_200 },
      { datagrams: true },
    ];
    const tryAll = async () => [await answers(links[0]), await answers(links[1]), await answers(links[2])];
    await ask("setBaudRate", 19_200);
    expect(await tryAll()).toEqual([true, false, true]);
    reboot();
    expect(await tryAll()).toEqual([false, true, false]);
  });

  it.each([
    ["keepAliveShared", "sharingAllowed", "okSharingRequested", "open"],
    ["keepAliveExclusive", "noSharing", "ok", "open"],
    ["keepAliveLocked", "locked", "ok", "locked"],
  ])("%s leaves the port %s", async (type, state, nextAck, later) => {
    const { device, clock } = hostOf();
    const find = (sequenceId) =>
      decodeNetfinderIdentity(device.netfinder(encodeNetfinderRequest({ type: "identify", sequenceId })));
    const link = await clock.run(openLink(device.transport({ datagrams: true })));
    await clock.run(link.request({ type }));
    device.netfinder(encodeNetfinderRequest({ type: "share", sequenceId: 1 }));
    expect(await clock.run(link.request({ type: "disableMca" }))).toEqual({ code: nextAck });
    await clock.run(link.close());
    expect(find(2).portState).toBe(state);
    await clock.advance(15_000);
    expect(find(3).portState).toBe(later);
  });
});

describe("what a device lacks", () => {
  it.each([
    [{ model: "dp5x" }, "bufferSpectrum", 0, "pidError"],
    [{ model: "dp5g" }, "autosetInputOffset", undefined, "pidError"],
    [{ firmware: "6.07.05" }, "configureVolatile", "MCAC=512;", "pidError"],
    [{ firmware: "6.10.04" }, "listModeData", undefined, "fpgaUnsupported"],
    [{ model: "mca8000d", hardware: { optionPa: false } }, "optionPaCalibration", undefined, "noCalibration"],
    [{ ethernet: false }, "ethernetSettings", undefined, "noEthernet"],
    [{ model: "dp5x", hardware: { ethernetAndDac: false } }, "setEthernetSettings", SETTINGS, "noEthernet"],
    [{ model: "dp5x" }, "setHighPass", 12.825, "badParameter"],
    [{ hardware: { supplyBoard: false } }, "configure", "HVSE=-100;", "noSupplyBoard"],
    [{}, "configure", "HVSE=100;", "badParameter"],
    [{ model: "mca8000d" }, "configure", "PRET=1;", "unrecognizedCommand"],
  ])("%j refuses %s", async (options, request, data, code) => {
    const { outcome, truth } = hostOf(options);
    expect(await outcome(request, data)).toBe(code);
    expect(truth.errorAcks).toMatchObject([{ request, code }]);
  });

  it.each([
    [{ model: "minix2" }, /model must be one of/],
    [{ firmware: "6.08.00", hardware: { boardRevision: "D0" } }, /6\.09\.00/],
    [{ firmware: "5.03" }, /older protocol/],
    [{ model: "tb5", hardware: { hvPolarity: "positive" } }, /part of the TB-5/],
    [{ rateCps: Number.NaN }, /The rate/],
    [{ source: "gold" }, /steel/],
  ])("%j cannot be made", (options, message) => {
    expect(() => simulateDetector(options)).toThrow(message);
  });

  const BUILDS = [
    ...DETECTOR_MODELS.flatMap((model) => [{ model }, { model, firmware: "6.06.06", configured: false }]),
    { hardware: { supplyBoard: false, boardRevision: "C" } },
    { model: "px5", hardware: { hpgeOption: true } },
  ];
  it.each(BUILDS)("%j knows exactly the requests without data that it should", async (options) => {
    const { device, outcome } = hostOf(options);
    for (const [type, { data }] of Object.entries(REQUESTS)) {
      if (
        !data.fits(0) ||
        data.fits(1) ||
        ["streamingTest", "listModeData", "clearListModeTimer"].includes(type)
      )
        continue;
      const known = !whyUnsupported(type, device.identity);
      expect([type, (await outcome(type)) !== "pidError"]).toEqual([type, known]);
    }
  });
});
