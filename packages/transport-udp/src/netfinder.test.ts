import { describe, expect, test, vi } from "vitest";
import { peer } from "../testing/peer";
import { udpPlugin } from "./index";

// A fault in the plugin must not be able to broadcast from here.
vi.mock("node:os", () => ({
  networkInterfaces() {
    throw new Error("asked for the interfaces");
  },
}));

/** An identity reply, laid out as in §3.2.4. */
function identity(request, { name = "Amptek PX5 - S/N 2666", state = 0, text = "(no description)" } = {}) {
  const head = Buffer.alloc(32);
  head.set([1, state, request[2], request[3]]);
  return Buffer.concat([head, Buffer.from(`${name}\0${text}\0Time Powered\0Time on Network\0`)]);
}

const search = ({ port }, { hosts = ["127.0.0.1"], signal = undefined, waitMs = 900 } = {}) =>
  udpPlugin({ hosts, netfinderPort: port, waitMs }).discover({ signal });

describe("discovery at given addresses", () => {
  test("lists a device once, after three requests with ids that differ", async () => {
    const device = await peer({ answer: (request, reply) => reply(identity(request)) });
    expect(await search(device)).toStrictEqual([
      { address: "udp://127.0.0.1:10001", model: "px5", serialNumber: 2666, inUse: false },
    ]);
    const requests = device.heard.map(({ bytes }) => bytes.toString("hex"));
    expect(requests).toEqual(Array(3).fill(expect.stringMatching(/^0000....f4fa$/)));
    expect(new Set(requests).size).toBe(3);
  });

  test("finds a busy device whose first answer is lost, and keeps the port that was given", async () => {
    const device = await peer({
      answer: (request, reply) =>
        device.heard.length > 1 && reply(identity(request, { state: 2, text: "Lab 4" })),
    });
    expect(await search(device, { hosts: ["udp://127.0.0.1:5000"] })).toMatchObject([
      { address: "udp://127.0.0.1:5000", inUse: true, description: "Lab 4" },
    ]);
  });

  test("ignores noise, answers to someone else's search, and other makers' devices", async () => {
    const device = await peer({
      answer(request, reply) {
        reply(identity(request, { name: "Web server kit" }));
        reply(Uint8Array.of(1, 2, 3));
        reply(identity([0, 0, request[2] ^ 0x80, request[3]]));
      },
    });
    expect(await search(device)).toEqual([]);
    expect(device.heard).toHaveLength(3);
  });

  test("looks nowhere when the list is empty", async () => {
    expect(await udpPlugin({ hosts: [] }).discover({})).toEqual([]);
  });

  test("stops on an abort", async () => {
    const controller = new AbortController();
    const device = await peer({ answer: () => controller.abort(new Error("enough")) });
    await expect(search(device, { signal: controller.signal, waitMs: 600_000 })).rejects.toThrow("enough");
  });

  test("refuses bad options at once", () => {
    expect(() => udpPlugin({ hosts: ["127.0.0.256"] })).toThrow("not an IPv4 address");
    expect(() => udpPlugin({ waitMs: 0 })).toThrow("above zero");
  });
});
