import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";
import { serving } from "../../../testing/serving";

test("a device that is served on one end of a cable measures for a host on the other", async () => {
  const file = scratchFolder();
  const ends = [file("device"), file("host")];
  const socat = spawn(
    "socat",
    ends.map((path) => `PTY,link=${path},rawer`),
  );
  onTestFinished(() => void socat.kill());
  await vi.waitUntil(() => ends.every((path) => existsSync(path)), 30_000);
  const { ended } = await serving(["--serial-port", file("device"), "--model", "tb5"]);
  const host = ["-d", `serial:${file("host")}`];
  expect((await dppkit(["status", "--json", ...host])).json().model).toBe("tb5");
  expect((await dppkit(["acquire", "--time", "0.2", "-o", file("a.mca"), ...host])).status).toBe(0);
  socat.kill();
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining("has closed") });
});
