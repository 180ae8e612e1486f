import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { simulateDetector } from "@dppkit/simulator";
import { fromSpectrumJson } from "@dppkit/spectrum";
import { expect, onTestFinished, test } from "vitest";
import { frameFiles, quickClock, SERIES, scratch, until } from "../../testing/fleet";
import { scriptedBroker } from "../../testing/scripted-broker";
import { startGateway } from "./gateway";
import { Spool } from "./spool";

const sum = (counts: Iterable<number>) => [...counts].reduce((a, b) => a + b, 0);

/** Gateways on one device. A killed one is cut off from it, and leaves a copy of its spool. */
async function site(spoolFolder = scratch()) {
  const broker = await scriptedBroker();
  const clock = quickClock(20);
  const device = simulateDetector({ clock, serialNumber: 35908 });
  const frames = () => {
    const named = broker
      .on("detectors/35908/frame")
      .map((json) => [`${json.frame.series} ${json.frame.index}`, json]);
    return [...new Map(named).values()];
  };
  const world = { broker, device, frames, spoolFolder, start, notices: [] };
  async function start(more = {}) {
    const gateway = await startGateway({
      broker: { url: broker.url },
      name: "hall",
      devices: [{ transport: device.transport() }],
      spoolFolder: world.spoolFolder,
      clock,
      onNotice: (notice) => world.notices.push(notice),
      ...more,
    });
    onTestFinished(() => gateway.close());
    const makes = (more: number) => {
      const wanted = frames().length + more;
      return until(() => frames().length >= wanted);
    };
    async function kill() {
      device.unplug();
      await until(() => gateway.status().devices[0].online === false && gateway.status().spool.frames === 0);
      const copy = scratch();
      cpSync(world.spoolFolder, copy, { recursive: true, filter: (path) => !path.includes("lock-") });
      broker.up = false;
      broker.drop();
      await gateway.close();
      world.spoolFolder = copy;
      broker.up = true;
      device.plug();
    }
    return { ...gateway, makes, kill };
  }
  return world;
}

const counted = (frames) => sum(frames.map(({ counts }) => sum(counts)));
const causes = (frames) => frames.filter(({ frame }) => frame.index === 0).map(({ frame }) => frame.cause);
const leftovers = (spool: string) =>
  readdirSync(join(spool, ".dppkit", "leftovers")).map((name) =>
    fromSpectrumJson(JSON.parse(readFileSync(join(spool, ".dppkit", "leftovers", name), "utf8"))),
  );

test("a gateway that is stopped while its device is away, or killed, carries on with the same series", async () => {
  const { device, frames, start, notices } = await site();
  const first = await start();
  await first.makes(2);
  device.unplug();
  await first.close();
  device.plug();
  const second = await start();
  await second.makes(2);
  await second.kill();
  const third = await start();
  await third.makes(2);
  await third.close();
  const fourth = await start();
  await fourth.makes(1);
  await fourth.close();
  expect(counted(frames())).toBe(device.truth.acceptedTotal);
  expect(causes(frames())).toEqual(["new-spool", "gateway-stopped"]);
  expect(notices.map(({ code }) => code).filter((code) => /RESUMED|LEFTOVERS/.test(code))).toEqual([
    "SERIES_RESUMED",
    "RESUMED",
    "SERIES_RESUMED",
    "RESUMED",
  ]);
});

test("counts from before a new configuration are fetched first", async () => {
  const { device, frames, start } = await site();
  const first = await start();
  await first.makes(2);
  await first.kill();
  const second = await start({ config: { channels: 256 } });
  await until(() => frames().at(-1).counts.length === 256);
  await second.close();
  expect(counted(frames())).toBe(device.truth.acceptedTotal);
  expect(causes(frames())).toEqual(["new-spool", "reconfigured"]);
});

test("a restart of the device is the cause, though a gateway was stopped in between", async () => {
  const { device, frames, start, notices } = await site();
  const first = await start();
  await first.makes(2);
  await first.kill();
  device.reboot();
  // Its clock stands still, so it is stopped before it tries again.
  const second = await start({ clock: quickClock(0.2) });
  await until(() => notices.some(({ message }) => message.includes("has restarted")));
  await second.close();
  await (await start()).makes(1);
  expect(causes(frames())).toEqual(["new-spool", "counts-lost"]);
});

test("without a position, as in a spool of version 1, the device's counts are saved before it is cleared", async () => {
  const world = await site();
  const first = await world.start();
  await first.makes(2);
  await first.kill();
  world.spoolFolder = scratch("spool-v1");
  const second = await world.start();
  await until(() => causes(world.frames()).length === 2);
  await second.close();
  const after = world.frames().filter(({ frame }) => frame.cause === "gateway-killed");
  expect(after[0].frame.previous).toEqual({ series: SERIES, frameCount: 7 });
  expect(counted([...leftovers(world.spoolFolder), ...after])).toBe(world.device.truth.acceptedTotal);
});

test.each([
  ["as it is stored", 3, () => undefined],
  ["if its frame never followed", 2, (lane) => rmSync(join(lane, frameFiles(lane).at(-1)))],
  [
    "not if it is torn",
    undefined,
    (lane) => writeFileSync(join(lane, "position-b"), "dppkit-book", { flag: "w" }),
  ],
])("a spool of version 2 gives the bookmark that agrees with its frames: %s", async (_, index, change) => {
  const folder = scratch("spool-v2");
  change(join(folder, "35908"));
  const spool = await Spool.open(folder, 2 ** 20, quickClock(10));
  await spool.lock.release();
  expect(spool.lane(35908).bookmarks.latest?.position.index).toBe(index);
  expect(spool.lane(35908).last.frameCount).toBe(index ?? 3);
});

test("a device of unknown model, with other quirks too, is run as the model that is named", async () => {
  const { frames, start, notices } = await site();
  const clock = quickClock(20);
  const quirks = { deviceId: 9, longStatus: 4, unreadable: ["MCAC"] };
  const device = simulateDetector({ clock, serialNumber: 35908, quirks });
  const gateway = await start({ clock, devices: [{ transport: device.transport() }], treatAs: "dp5" });
  await gateway.makes(2);
  await gateway.close();
  expect(counted(frames())).toBe(device.truth.acceptedTotal);
  expect(notices.map(({ code }) => code)).toEqual(expect.arrayContaining(["UNKNOWN_MODEL", "ODD_READBACK"]));
});

test("a subscriber that is no collector gets each frame once, and the spool keeps them for a collector", async () => {
  const { broker, start, frames, notices } = await site();
  broker.hasCollector = false;
  const calibration = { coefficientsKev: [0, 0.02] };
  const first = await start({ calibrationOf: () => calibration });
  await first.makes(3);
  await first.close();
  const gateway = await start();
  await gateway.makes(2);
  const sent = () => broker.on("detectors/35908/frame").length;
  expect([sent(), frames()[0].calibration.coefficientsKev]).toEqual([frames().length, [0, 0.02]]);
  const waiting = gateway.status().spool.frames;
  expect(waiting).toBeGreaterThanOrEqual(5);
  expect(notices.map(({ message }) => message).join()).toContain(
    "no collector shows on dppkit/v1/collectors/+",
  );
  broker.send("dppkit/v1/collectors/store/session", "{}");
  await until(() => gateway.status().spool.frames === 0);
  expect(sent()).toBeGreaterThanOrEqual(2 * waiting);
});

test("frames that an unannounced collector has had make room, so that an outage loses it none", async () => {
  const { broker, device, start, frames, notices } = await site();
  broker.hasCollector = false;
  // It makes each frame so large that five fill the spool.
  const calibration = { coefficientsKev: [0, 0.02], label: "x".repeat(190_000) };
  const gateway = await start({ spoolLimitBytes: 2 ** 20, timeS: 3, calibrationOf: () => calibration });
  const lost = () => gateway.status().spool.lostFrames;
  await until(() => lost() > 0);
  broker.up = false;
  broker.drop();
  const before = lost();
  await until(() => lost() >= before + 2);
  device.unplug();
  broker.up = true;
  await gateway.makes(1);
  device.plug();
  await gateway.makes(3);
  await gateway.close();
  expect(counted(frames())).toBe(device.truth.acceptedTotal);
  expect(gateway.status().spool.bytes).toBeLessThanOrEqual(2 ** 20);
  expect(lost() + gateway.status().spool.frames).toBe(frames().length);
  expect(notices.map(({ message }) => message).join()).toContain("make room");
});

test("a gateway that may not ask for collectors says so, and takes any subscriber for one", async () => {
  const { broker, start, notices } = await site();
  Object.assign(broker, { hasCollector: false, subackCode: 0x87 });
  const gateway = await start();
  await gateway.makes(2);
  await until(() => gateway.status().spool.frames === 0);
  expect(notices.map(({ code }) => code)).toContain("COLLECTORS_UNKNOWN");
});
