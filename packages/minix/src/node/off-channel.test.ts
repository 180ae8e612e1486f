import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmodSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { dirname } from "node:path";
import { DppError } from "@dppkit/core";
import { drivenClock, simulateDetector, simulateTube } from "@dppkit/simulator";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../tooling/testing/scratch";
import { intrude, SETTING } from "../../testing/bench";
import { openTube } from "../index";
import { listenForOff, turnOffTube } from "./index";
import { readNotices } from "./notices";

const quiet = { onWarning: () => undefined };
const failing = (address, code) => ({
  address,
  open: () => Promise.reject(new DppError("link", code, "It cannot be opened.")),
});
let home: (name: string) => string;

beforeEach(() => {
  home = scratchFolder();
  for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, home(""));
});
afterEach(() => vi.unstubAllEnvs());

/** A tube that is on, held as another process would hold it. */
async function held(address, serialNumber = 2001) {
  const device = simulateTube({ lastOn: new Date(), serialNumber });
  const tube = await openTube({ ...device.transport(), address }, quiet);
  const listener = await listenForOff(tube);
  onTestFinished(() => tube.close().finally(() => listener.close()));
  const ended = tube.expose(SETTING, () => new Promise(() => undefined)).catch(({ code }) => code);
  await vi.waitUntil(() => device.on, 30_000);
  return { device, listener, ended };
}

test("ends the exposure of the holder, by any name of its port, and no other", async () => {
  writeFileSync(home("ttyUSB0"), "");
  symlinkSync(home("ttyUSB0"), home("by-id"));
  const wanted = await held(`serial:${home("by-id")}?baud=57600`);
  const other = await held(`serial:${home("ttyUSB1")}`);
  const statuses = await turnOffTube(failing(`serial:${home("ttyUSB0")}`, "IN_USE"));
  expect(statuses).toMatchObject([{ hvEnabled: false }]);
  expect([wanted.device.on, wanted.listener.asked.aborted, other.device.on]).toEqual([false, true, true]);
  expect(await wanted.ended).toBe("TURNED_OFF");
});

test("finds a tube by its serial number that was opened as any on USB", async () => {
  const serialNumber = 1_000_000 + process.pid;
  const { device } = await held("usb:", serialNumber);
  await expect(turnOffTube(failing("usb:5", "DEVICE_NOT_FOUND"))).rejects.toThrow("X-RAYS MAY BE ON");
  expect(device.on).toBe(true);
  await turnOffTube(failing(`usb:${serialNumber}`, "IN_USE"));
  expect(device.on).toBe(false);
});

test("the channel lies in private folders, understands nothing but its token, and is removed", async () => {
  const address = `test:${randomUUID()}`;
  const { device, listener } = await held(address);
  const notices = await readNotices(address);
  expect(notices).toHaveLength(2);
  for (const { file, endpoint } of notices) {
    expect(statSync(dirname(file)).mode & 0o777).toBe(0o700);
    await once(
      connect(endpoint)
        .end(`${"HVSE=50;CUSE=50;".repeat(2)}\n`)
        .resume(),
      "close",
    );
  }
  expect(device.periods).toMatchObject([{ voltageKv: 30 }]);
  expect(device.on).toBe(true);
  await listener.close();
  expect([await readNotices(address), readdirSync(home(".dppkit/tubes"))]).toEqual([[], []]);
});

test("a folder that others can open is neither used nor believed", async () => {
  mkdirSync(home(".dppkit/tubes"), { recursive: true });
  chmodSync(home(".dppkit/tubes"), 0o777);
  const address = `test:${randomUUID()}`;
  writeFileSync(home(".dppkit/tubes/planted.json"), JSON.stringify({ place: address }));
  await held(address);
  expect((await readNotices(address)).map(({ file }) => file.startsWith("/tmp/dppkit-"))).toEqual([true]);
});

test("a holder that hangs is named, and one that has died is forgotten", async () => {
  const address = `test:${randomUUID()}`;
  mkdirSync(home(".dppkit/tubes"), { recursive: true, mode: 0o700 });
  const notice = {
    version: 1,
    pid: 4321,
    place: address,
    name: "Mini-X2 7",
    endpoint: home("s"),
    token: "t",
  };
  writeFileSync(home(".dppkit/tubes/a.json"), JSON.stringify(notice));
  const server = createServer().listen(home("s"));
  await once(server, "listening");
  await expect(turnOffTube(failing(address, "IN_USE"))).rejects.toThrow(
    /^X-RAYS MAY BE ON\. Process 4321 holds Mini-X2 7.*does not respond.*cut its power/,
  );
  server.close();
  await expect(turnOffTube(failing(address, "IN_USE"))).rejects.toThrow(
    /^X-RAYS MAY BE ON\..*held by a program that this user cannot reach.*cut its power/,
  );
  await vi.waitFor(() => expect(readdirSync(home(".dppkit/tubes"))).toEqual([]), 30_000);
});

test.each([
  [["currentOff"], 300],
  [["voltageOff"], 3400],
])("a free tube that cannot be heard, and takes %o, is off in %d ms", async (forms, withinMs) => {
  const clock = drivenClock();
  const device = simulateTube({ clock, watchdog: false });
  intrude(device, "HVSE=30;CUSE=20;");
  device.setOffForms(forms);
  device.faults.set({ lost: 1 });
  await expect(clock.run(turnOffTube(device.transport()))).rejects.toThrow("X-RAYS MAY BE ON. No answer");
  expect(device.periods[0].endMs).toBeLessThan(withinMs);
});

test("a detector at the address is sent nothing but a status request", async () => {
  const clock = drivenClock();
  const detector = simulateDetector({ clock });
  const heard = [];
  detector.onRequest(({ type }) => heard.push(type));
  await expect(clock.run(turnOffTube(detector.transport()))).rejects.toMatchObject({ code: "WRONG_DEVICE" });
  expect(heard).toEqual(["status"]);
});
