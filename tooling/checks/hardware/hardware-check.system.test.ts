import { execFile } from "node:child_process";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { expect, test } from "vitest";

function check(address: string) {
  const options = { env: { ...process.env, DPPKIT_DEVICE: address } };
  return new Promise((resolve) =>
    execFile("npm", ["run", "--silent", "test:hardware"], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test("the hardware check passes on a simulator on loopback, and only reads", async () => {
  const device = simulateDetector({ serialNumber: 35908 });
  const seen = new Set();
  device.onRequest(({ type }) => seen.add(type));
  await using server = await serveUdp(device, { port: 0 });
  expect(await check(server.address)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^DP5 35908.*9 passed, 0 failed, 2 skipped\n$/s),
  });
  expect([...seen]).toEqual(["status", "echo", "spectrumWithStatus"]);
});

test("it fails when a reply is damaged", async () => {
  const device = simulateDetector();
  device.faults.next("corrupt", "spectrumWithStatus");
  await using server = await serveUdp(device, { port: 0 });
  expect(await check(server.address)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("failed   carries a spectrum whole"),
  });
});

test("it says what it needs when no device is named", async () => {
  expect(await check("")).toMatchObject({ status: 2, stderr: expect.stringContaining("Set DPPKIT_DEVICE") });
});
