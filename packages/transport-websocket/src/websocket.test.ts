import { once } from "node:events";
import { get } from "node:http";
import { openLink } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { simulateDetector, simulateTube } from "@dppkit/simulator";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { websocket } from "./index";
import { serveWebSocket } from "./node";

async function serving(device = simulateDetector(), link = {}, options = {}) {
  const server = await serveWebSocket({ transport: device.transport(link), page: "<p>page", ...options });
  onTestFinished(() => server.close());
  const requests = [];
  device.onRequest(({ type }) => requests.push(type));
  return { device, server, requests, transport: websocket({ url: server.url, WebSocket }) };
}

const upgrade = (url, headers = {}) =>
  once(new WebSocket(url, { headers }), "message").then(
    () => "admitted",
    ({ message }) => message,
  );
const fetched = (url, headers = {}) =>
  once(get(url, { headers }), "response").then(([response]) => response.resume().statusCode);

test("it passes the conformance suite", async () => {
  const { device, transport } = await serving();
  const results = await checkConformance(transport, { reconfigure: true, cable: device });
  expect(results.filter(({ outcome }) => outcome !== "passed")).toEqual([]);
});

test("the client guards against swapped datagrams unless the server says that there are none", async () => {
  const [overUdp, overUsb] = [await serving(undefined, { datagrams: true }), await serving()];
  expect([overUdp.transport.datagrams, overUsb.transport.datagrams]).toEqual([true, false]);
  expect(overUsb.transport.address).not.toContain("token");
});

test("a wrong token, another origin and another host are refused before the device hears anything", async () => {
  const { server, requests } = await serving(undefined, {}, { origins: ["https://app.example"] });
  const wrong = (url) => url.replace(/token=./, "token=!");
  const refused = [
    upgrade(wrong(server.url)),
    upgrade(server.url.replace(/token=[^&]*/, "token=%C3%A4")),
    upgrade(server.url, { origin: "http://127.0.0.1:1" }),
    upgrade(server.url, { origin: "null" }),
    upgrade(server.url, { host: "rebound.example" }),
  ];
  expect(await Promise.all(refused)).toEqual(refused.map(() => "Unexpected server response: 403"));
  const pages = [
    fetched(server.pageUrl),
    fetched(wrong(server.pageUrl)),
    fetched(server.pageUrl, { host: "rebound.example" }),
  ];
  expect([await Promise.all(pages), requests]).toEqual([[200, 403, 403], []]);
  expect(await upgrade(server.url, { origin: "https://app.example" })).toBe("admitted");
});

test("one client drives at a time, and the next gets in once it has left", async () => {
  const { transport } = await serving();
  const first = await openLink(transport);
  await expect(openLink(transport)).rejects.toMatchObject({ code: "IN_USE" });
  const [second] = await Promise.all([openLink(transport), first.close()]);
  expect(second.identity.model).toBe("dp5");
  await second.close();
});

test("a tube is never handed over, or asked for its status", async () => {
  const { transport, requests } = await serving(simulateTube());
  await expect(openLink(transport)).rejects.toMatchObject({ code: "WRONG_DEVICE" });
  expect(requests.filter((type) => !/^(echo|netfinder)$/.test(type))).toEqual([]);
});

test.each([new Uint8Array(2000), "text"])(
  "a message that is no request ends the connection",
  async (message) => {
    const { server, requests } = await serving();
    const socket = new WebSocket(server.url);
    await once(socket, "message");
    requests.length = 0;
    socket.send(message);
    await once(socket, "close");
    expect(requests).toEqual([]);
  },
);

test("a restart that the server's own look has seen is passed on", async () => {
  const { device, transport } = await serving();
  await using link = await openLink(transport);
  const rebooted = new Promise((resolve) => link.subscribe(({ type }) => type === "reboot" && resolve(true)));
  device.reboot();
  expect(await rebooted).toBe(true);
});
