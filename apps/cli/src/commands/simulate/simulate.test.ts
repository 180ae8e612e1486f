import { MODELS } from "@dppkit/protocol";
import { addressOptions } from "@dppkit/simulator";
import { expect, test } from "vitest";
import { dppkit } from "../../../testing/cli";
import { serving } from "../../../testing/serving";

test("every option of a sim: address is a flag", async () => {
  const flags = (await dppkit(["simulate", "--help"])).stdout.replaceAll("-", "");
  for (const { name } of MODELS.flatMap(addressOptions)) expect(flags).toContain(`  ${name.toLowerCase()}`);
});

test("a served detector has the parts and the quirks of its flags", async () => {
  const flags =
    "--model px5 --hv-polarity positive --fpga 6.15 --serial-number 77 --quirks unreadable:THSL+GAIA";
  const { address } = await serving([...flags.split(" "), "--udp", "127.0.0.1:0"]);
  expect((await dppkit(["status", "--json", "-d", address])).json()).toMatchObject({
    model: "px5",
    fpga: "6.15",
    serialNumber: 77,
    hardware: { hvPolarity: "positive" },
  });
  expect((await dppkit(["config", "read", "-d", address])).stderr).toMatch(/GAIA, THSL/);
});

test.each([
  ["--model minix2 --rate 5", /Mini-X2 has no --rate/],
  ["--interlock open", /DP5 has no --interlock/],
  ["--model minix2 --variant 90kV", /70kV10W/],
  ["--rate many", /rate must be/],
  ["--serial-port tty --udp 127.0.0.1:0", /cannot be used with/],
])("%s is refused", async (flags, message) => {
  expect(await dppkit(["simulate", ...flags.split(" ")])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
