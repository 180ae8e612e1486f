import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { silentAddress } from "../../testing/silent-port";
import { fleet, framesIn, poll, summed } from "./fleet.fixture";

const spooled = (path) =>
  readdirSync(path("spool"), { recursive: true }).filter((name) => /\d{12}/.test(name)).length;

async function expectEveryCount(devices, ...folders: string[]) {
  const counted = devices.map(({ truth }) => truth.acceptedCounts);
  expect(devices.every(({ truth }) => truth.acceptedTotal > 1000 && !truth.status.mcaEnabled)).toBe(true);
  await poll(() => devices.map((device) => summed(framesIn(...folders), device))).toEqual(counted);
}

test("through a restart of the broker and a kill of the collector, the frames add up exactly", async () => {
  const { path, broker, devices, gateway, collector, dppkit, retained } = await fleet(3);
  const stored = () => framesIn(path("frames")).length;
  let collecting = await collector();
  const publishing = gateway(["-d", await silentAddress()]);
  await poll(stored).toBeGreaterThan(15);
  expect(await retained("dppkit/v1/detectors/501/status")).toMatchObject({ online: true, model: "DP5" });

  await broker.stop();
  await poll(() => spooled(path)).toBeGreaterThan(30);
  await broker.start();
  await poll(stored).toBeGreaterThan(stored() + 45);

  await collecting.end("SIGKILL");
  const accepted = devices[0].truth.acceptedTotal;
  await poll(() => devices[0].truth.acceptedTotal).toBeGreaterThan(accepted + 20_000);
  collecting = await collector();
  await poll(stored).toBeGreaterThan(stored() + 45);

  expect(await publishing.end()).toBe(0);
  await expectEveryCount(devices, path("frames"));
  expect(await collecting.end()).toBe(0);
  expect(await dppkit(["collect", "--check", path("frames")]).ended).toBe(0);
  expect(await retained("dppkit/v1/gateways/hall/status")).toMatchObject({
    online: false,
    reason: "stopped",
  });
  const [{ path: file }] = framesIn(path("frames"));
  expect(await dppkit(["inspect", file]).ended).toBe(0);
  expect(await dppkit(["convert", file, path("frame.mca")]).ended).toBe(0);
});

test("a killed gateway shows as offline, all that it had spooled arrives, and its series carries on", async () => {
  const { path, broker, gateway, collector, retained } = await fleet(2);
  const online = gateway();
  await poll(() => retained("dppkit/v1/gateways/hall/status")).toMatchObject({ online: true });
  await online.end("SIGKILL");
  await poll(() => retained("dppkit/v1/gateways/hall/status")).toMatchObject({ reason: "connection-lost" });

  const collecting = await collector();
  await broker.stop();
  const cutOff = gateway();
  await poll(() => spooled(path)).toBeGreaterThan(spooled(path) + 20);
  await cutOff.end("SIGKILL");
  const nameOf = ({ header }) => `${header.detector} ${header.series} ${header.index}`;
  const waiting = framesIn(path("spool"));
  await broker.start();
  gateway();
  await poll(() => framesIn(path("frames")).map(nameOf)).toEqual(expect.arrayContaining(waiting.map(nameOf)));

  const last = waiting.findLast(({ header }) => header.detector === 500).header;
  const next = () =>
    framesIn(path("frames")).find(
      ({ header }) => header.series === last.series && header.index === last.index + 1,
    );
  await poll(next).toMatchObject({ spectrum: { warnings: [{ code: "RESUMED" }] } });
  expect(collecting.output()).not.toMatch(/after a break/);
});

test("two collectors of a group share the frames, and between them have each once", async () => {
  const { path, devices, gateway, collector } = await fleet(2);
  await Promise.all(["a", "b"].map((name) => collector(name, ["--group", "site"])));
  const publishing = gateway();
  await poll(() => Math.min(framesIn(path("a")).length, framesIn(path("b")).length)).toBeGreaterThan(5);
  await publishing.end();
  await expectEveryCount(devices, path("a"), path("b"));
});

test("frames past the spool's limit are counted, published as lost, and reported as a gap", async () => {
  const { path, broker, gateway, collector, retained, dppkit } = await fleet(0);
  await collector();
  await broker.stop();
  const publishing = gateway(["-d", "sim:?speed=20", "--spool-limit", "1MiB"]);
  await publishing.printed(/reached its limit of 1 MiB/);
  await broker.start();
  await publishing.printed(/takes the frames of 10001 again/);
  await publishing.end();
  const { lostFrames, frameCount } = await retained("dppkit/v1/detectors/10001/status");
  expect(lostFrames).toBeGreaterThan(0);
  await poll(() => framesIn(path("frames")).length).toBe(frameCount - lostFrames);
  expect(await dppkit(["collect", "--check", path("frames")]).ended).toBe(1);
});

test("bad messages are skipped, and nothing that is published reaches a device", async () => {
  const { path, devices, gateway, collector, publish } = await fleet(1);
  const collecting = await collector("frames", ["--json"]);
  const publishing = gateway();
  await poll(() => framesIn(path("frames")).length).toBeGreaterThan(1);
  const requests = new Set();
  devices[0].onRequest(({ type }) => requests.add(type));
  writeFileSync(path("huge"), "[".repeat(2_000_000));
  await publish("dppkit/v1/detectors/../frame", "-m", "HVSE=500;");
  await publish("dppkit/v1/detectors/500/frame", "-f", path("huge"));
  await publish("dppkit/v1/detectors/500/set", "-m", '{"highVoltageV":-50}');
  await poll(() => framesIn(path("frames")).length).toBeGreaterThan(framesIn(path("frames")).length + 3);
  expect(
    [...requests].filter((type) => !/^(echo|status|spectrumWithStatus|keepAlive.*)$/.test(type)),
  ).toEqual([]);
  await publishing.end();
  await collecting.end();
  expect(collecting.output()).toMatch(/"skipped":2/);
  expect(readdirSync(path("frames")).sort()).toEqual([".dppkit", "500"]);
});

test("TLS and a password work, a wrong one is named, and neither is printed", async () => {
  const PASSWORD = "c0rrect horse";
  const { path, broker, devices, gateway, collector, dppkit } = await fleet(1, async (path) => {
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=broker -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", [...request.split(" "), "-keyout", path("key"), "-out", path("ca")], {
      stdio: "ignore",
    });
    execFileSync("mosquitto_passwd", ["-b", "-c", path("users"), "hall", PASSWORD]);
    return [`certfile ${path("ca")}`, `keyfile ${path("key")}`, `password_file ${path("users")}`];
  });
  broker.url = broker.url.replace("mqtt:", "mqtts:");
  writeFileSync(path("password"), `\ufeff${PASSWORD}\r\n`);
  const env = { DPPKIT_MQTT_USERNAME: "hall", DPPKIT_MQTT_PASSWORD: PASSWORD, DEBUG: "*" };
  const collecting = await collector("frames", ["--ca", path("ca")], env);
  const publishing = gateway(["--ca", path("ca"), "--username", "hall", "--password-file", path("password")]);
  await poll(() => framesIn(path("frames")).length).toBeGreaterThan(3);
  await publishing.end();
  await expectEveryCount(devices, path("frames"));

  // A folder each, or the two would be refused for sharing one before they reach the broker.
  const collect = (folder) => ["collect", "--broker", broker.url, "-o", path(folder)];
  const untrusted = dppkit(collect("untrusted"), env);
  const wrong = dppkit([...collect("wrong"), "--ca", path("ca")], {
    ...env,
    DPPKIT_MQTT_PASSWORD: `${PASSWORD}!`,
  });
  expect([await untrusted.ended, await wrong.ended]).toEqual([1, 1]);
  expect(untrusted.output()).toMatch(/TLS with mqtts:.* failed/);
  expect(wrong.output()).toMatch(/Check the user name and the password/);
  for (const { output } of [collecting, publishing, untrusted, wrong])
    expect(output()).not.toContain(PASSWORD);
});
