// Runs the checks that only read against the device that DPPKIT_DEVICE names.
import { DppError, isDppError, openLink, resolveAddress } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { describeDevice } from "@dppkit/protocol";
import { defaultPlugins } from "../../../apps/cli/src/plugins";

async function checkHardware(address: string | undefined): Promise<number> {
  if (!address?.trim()) {
    const message = "Set DPPKIT_DEVICE to the device's address, such as usb: or udp://HOST.";
    throw new DppError("usage", "INVALID_ADDRESS", message);
  }
  const transport = resolveAddress(address, defaultPlugins());
  const link = await openLink(transport, { reconnect: false, treatAs: "dp5" });
  await link.close();
  console.log(
    `${describeDevice(link.identity)}, firmware ${link.identity.firmware}, at ${transport.address}`,
  );
  console.log(`Node ${process.version} on ${process.platform} ${process.arch}\n`);

  const results = await checkConformance(transport, {
    onResult: ({ name, outcome, reason }) =>
      console.log(`${outcome.padEnd(9)}${name}${reason ? `\n${" ".repeat(9)}${reason}` : ""}`),
  });
  const count = (wanted: string): number => results.filter(({ outcome }) => outcome === wanted).length;
  console.log(`\n${count("passed")} passed, ${count("failed")} failed, ${count("skipped")} skipped`);
  return count("failed") > 0 ? 1 : 0;
}

process.exitCode = await checkHardware(process.env.DPPKIT_DEVICE).catch((error) => {
  if (!isDppError(error)) throw error;
  console.error(error.message);
  return error.kind === "usage" ? 2 : 1;
});
