import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  frameFiles,
  NEXT_SERIES,
  quickClock,
  SERIES,
  sampleFrame,
  scratch,
  until,
} from "../../testing/fleet";
import { scriptedBroker } from "../../testing/scripted-broker";
import { checkCollection } from "./check";
import { startCollector } from "./collector";

async function collecting(options = {}, existing = undefined) {
  const { broker, folder } = existing ?? { broker: await scriptedBroker(), folder: scratch() };
  const [notices, gaps] = [[], []];
  const collector = await startCollector({
    broker: { url: broker.url },
    name: "store",
    folder,
    clock: quickClock(20),
    onNotice: (notice) => notices.push(notice),
    onGap: (gap) => gaps.push(gap),
    ...options,
  });
  onTestFinished(() => collector.close());
  const told = (code: string) => notices.filter((one) => one.code === code).map(({ message }) => message);
  if (!options.retire) await until(() => told("SUBSCRIBED").length > 0);
  const deliver = async (...frames) => {
    const ids = frames.map(({ topic, payload }) => broker.send(topic, payload));
    await until(() => broker.acknowledged().includes(ids.at(-1)));
    return ids;
  };
  return { broker, folder, collector, told, gaps, deliver };
}

test("frames are acknowledged once each, in order, and only when their files exist", async () => {
  const { broker, folder, deliver } = await collecting();
  const onDisk = [];
  broker.onPacket = ({ cmd, messageId }) => {
    const name = `${String(messageId - 1).padStart(9, "0")}.json`;
    if (cmd === "puback") onDisk.push(existsSync(join(folder, "7", SERIES, "000", "000", name)));
  };
  const ids = await deliver(...Array.from({ length: 300 }, (_, index) => sampleFrame(index)));
  expect(broker.acknowledged()).toEqual(ids);
  expect(onDisk).toEqual(ids.map(() => true));
  expect(broker.connects()[0]).toMatchObject({
    clean: false,
    properties: { sessionExpiryInterval: 2 ** 32 - 1 },
  });
});

test("a frame is stored as it came, by thousands and millions", async () => {
  const { folder, deliver } = await collecting();
  await deliver(sampleFrame(999), sampleFrame(1000), sampleFrame(12_345_678));
  const paths = ["000/000/000000999", "000/001/000001000", "012/345/012345678"].map(
    (one) => `7/${SERIES}/${one}.json`,
  );
  expect(frameFiles(folder)).toEqual(paths);
  expect(readFileSync(join(folder, paths[0]))).toEqual(sampleFrame(999).payload);
});

test("a duplicate is dropped, even at the same moment or after a restart", async () => {
  const first = await collecting();
  await first.deliver(sampleFrame(0), sampleFrame(0));
  await first.collector.close();
  expect(first.collector.totals()).toMatchObject({ stored: 1, duplicates: 1 });
  const second = await collecting({}, first);
  await second.deliver(sampleFrame(0));
  expect(second.collector.totals()).toMatchObject({ stored: 0, duplicates: 1 });
});

test("a different frame of the same name replaces only a damaged file", async () => {
  const { folder, collector, deliver } = await collecting();
  await deliver(sampleFrame(0), sampleFrame(0, {}, [9, 9, 9]));
  const path = join(folder, frameFiles(folder)[0]);
  expect(readFileSync(path)).toEqual(sampleFrame(0).payload);
  writeFileSync(path, "{");
  await deliver(sampleFrame(0));
  expect(readFileSync(path)).toEqual(sampleFrame(0).payload);
  expect(collector.totals()).toMatchObject({ stored: 2, skipped: 1 });
});

test("bad messages are counted, acknowledged and skipped, and make no path", async () => {
  const { folder, collector, deliver, told } = await collecting({ clock: quickClock(0.1) });
  const { topic, payload } = sampleFrame(0);
  await deliver(
    { topic, payload: "" },
    { topic, payload: Buffer.of(0xff, 0xfe) },
    { topic, payload: Buffer.alloc(2 ** 20 + 1, " ") },
    { topic: "dppkit/v1/detectors/../frame", payload },
    { topic: "dppkit/v1/detectors/8/frame", payload },
    sampleFrame(0, { series: "../outside" }),
    sampleFrame(0),
  );
  expect(collector.totals()).toMatchObject({ stored: 1, skipped: 6 });
  expect(readdirSync(folder, { recursive: true }).filter((path) => !path.startsWith(".dppkit"))).toHaveLength(
    5,
  );
  expect(told("SKIPPED")).toHaveLength(1);
});

test("while the disk fails nothing is acknowledged, and afterwards all is stored", async () => {
  const { broker, folder, collector, told } = await collecting();
  writeFileSync(join(folder, "7"), "");
  const ids = [sampleFrame(0), sampleFrame(0, { detector: 8 })].map((one) =>
    broker.send(one.topic, one.payload),
  );
  await until(() => told("DISK_FAILED").length > 0 && frameFiles(folder).length > 0);
  expect(broker.acknowledged()).toEqual([]);
  rmSync(join(folder, "7"));
  await until(() => broker.acknowledged().length === 2);
  expect(broker.acknowledged()).toEqual(ids);
  expect(collector.totals().stored).toBe(2);
});

test("a message of a lost connection is not acknowledged on the next", async () => {
  const { broker, folder, told, deliver } = await collecting();
  writeFileSync(join(folder, "7"), "");
  broker.send(sampleFrame(0).topic, sampleFrame(0).payload);
  await until(() => told("DISK_FAILED").length > 0);
  broker.drop();
  await until(() => told("SUBSCRIBED").length === 2);
  rmSync(join(folder, "7"));
  const ids = await deliver(sampleFrame(1));
  expect(broker.acknowledged()).toEqual(ids);
});

test("gaps are reported at the start, in the middle and at the end of a series, but not a late frame", async () => {
  const { collector, gaps, told, deliver } = await collecting({ clock: quickClock(1) });
  const next = {
    series: NEXT_SERIES,
    cause: "gateway-killed",
    previous: { series: SERIES, frameCount: 2010 },
  };
  await deliver(...[1, 3, 2, 2005].map((index) => sampleFrame(index)), sampleFrame(0, next));
  await collector.close();
  expect(gaps.map(({ series, first, last }) => [series, first, last])).toEqual([
    [SERIES, 0, 0],
    [SERIES, 4, 2004],
    [SERIES, 2006, 2009],
  ]);
  expect(collector.totals().missing).toBe(1 + 2001 + 4);
  expect(told("BREAK")).toEqual([expect.stringContaining("gateway-killed")]);
});

test("after a restart, the gap reaches back to the last stored frame and is reported while running", async () => {
  const first = await collecting();
  await first.deliver(sampleFrame(0), sampleFrame(998));
  await first.collector.close();
  const { gaps, deliver } = await collecting({}, first);
  await deliver(sampleFrame(10 ** 12));
  await until(() => gaps.length > 0);
  expect(gaps).toEqual([{ detector: 7, series: SERIES, first: 999, last: 10 ** 12 - 1 }]);
});

test("one of a group takes no share of another for a gap, and drops its old subscription", async () => {
  const alone = await collecting();
  await alone.collector.close();
  const { broker, collector, gaps, deliver } = await collecting({ group: "vault" }, alone);
  await deliver(sampleFrame(0), sampleFrame(2));
  await collector.close();
  expect(gaps).toEqual([]);
  expect(broker.of("subscribe")[1].subscriptions).toMatchObject([
    { topic: "$share/vault/dppkit/v1/detectors/+/frame", qos: 1 },
  ]);
  expect(broker.of("unsubscribe")).toMatchObject([{ unsubscriptions: ["dppkit/v1/detectors/+/frame"] }]);
});

test("two collectors share a folder under different names only", async () => {
  const first = await collecting();
  await expect(collecting({}, first)).rejects.toMatchObject({ code: "FOLDER_IN_USE" });
  expect((await collecting({ name: "other" }, first)).collector.totals().stored).toBe(0);
});

test.each([
  [{ connackCode: 0x86 }, "BROKER_REFUSED"],
  [{ subackCode: 0x87 }, "SUBSCRIPTION_REFUSED"],
  [{ subackCode: 0 }, "SUBSCRIPTION_REFUSED"],
])("a broker with %j ends the collector", async (script, code) => {
  const { url } = Object.assign(await scriptedBroker(), script);
  const collector = await startCollector({ broker: { url }, name: "store", folder: scratch() });
  expect(await collector.closed).toMatchObject({ code });
});

test("in an archive each frame is stored once before it is acknowledged, and gaps are told", async () => {
  const { folder, deliver, collector, gaps } = await collecting({ archive: true });
  await deliver(
    ...[0, 1, 1, 4, 5].map((index) => sampleFrame(index)),
    sampleFrame(6, {}, [0.5]),
    sampleFrame(7),
  );
  const missing = [
    { detector: 7, series: SERIES, first: 2, last: 3 },
    { detector: 7, series: SERIES, first: 6, last: 6 },
  ];
  expect(await checkCollection([folder])).toMatchObject([{ frameCount: 5, gaps: missing }]);
  await collector.close();
  expect([collector.totals(), gaps]).toEqual([{ stored: 5, duplicates: 1, skipped: 1, missing: 3 }, missing]);

  const later = await collecting({ archive: true }, { broker: await scriptedBroker(), folder });
  await later.deliver(sampleFrame(5), sampleFrame(10));
  await later.collector.close();
  expect(later.gaps).toContainEqual({ detector: 7, series: SERIES, first: 8, last: 9 });
  await expect(collecting({}, { broker: later.broker, folder })).rejects.toThrow("is an archive");
});

test("it announces its session once it has subscribed, and withdraws that before it retires", async () => {
  const { broker, folder, collector } = await collecting();
  await collector.close();
  await (await collecting({ retire: true }, { broker, folder })).collector.closed;
  const steps = broker.packets.filter(({ cmd }) => /subscribe|publish/.test(cmd));
  expect(steps.map(({ cmd }) => cmd)).toEqual(["subscribe", "publish", "publish", "unsubscribe"]);
  expect(broker.on("collectors/store/session")).toEqual([
    { format: "dppkit-collector-session", version: 1, collector: "store" },
    null,
  ]);
});
