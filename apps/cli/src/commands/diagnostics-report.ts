import { resolveAddress } from "@dppkit/core";
import { type ConformanceResult, checkConformance } from "@dppkit/core/conformance";
import { examineDevice } from "@dppkit/detector";
import { describeDevice } from "@dppkit/protocol";
import { version } from "../../package.json";
import type { Context } from "../context";
import { prepareOutput } from "../files/output";
import { withTube } from "./tube/session";

export interface ReportFlags {
  device: string;
  report: string;
  selfTest?: boolean;
  force?: boolean;
}

/** Examines a device, checks the link to it, and saves both in one file. */
export async function saveReport(context: Context, flags: ReportFlags): Promise<void> {
  const output = await prepareOutput(flags.report, flags);
  // A tube can be examined too, so the address is given no kind.
  const transport = resolveAddress(flags.device, context.plugins);
  const { signal, live } = context;
  live.show("Reading the device");
  const { transcript, ...examined } = await examineDevice(transport, {
    ...context.linkOptions,
    selfTest: flags.selfTest,
  });
  const { status, findings } = examined;
  if (findings.some(({ code }) => code === "TUBE_ON")) {
    // Opening a tube turns it off.
    await withTube(context, flags.device, async ({ tube }) =>
      context.note(`${describeDevice(tube.identity)} is off.`),
    );
  }
  live.show("Checking the link");
  const linkChecks = await checkConformance(transport, { signal }).catch(
    (error: Error): ConformanceResult[] => {
      signal.throwIfAborted();
      return [{ name: "opens a link", outcome: "failed", reason: error.message }];
    },
  );
  live.clear();
  const host = `dppkit ${version}, Node ${process.version} on ${process.platform} ${process.arch}`;
  const report = { ...examined, time: new Date().toISOString(), host, linkChecks };
  await output.writeOrRescue(`${JSON.stringify({ ...report, transcript }, null, 2)}\n`);

  const failed = linkChecks.filter(({ outcome }) => outcome === "failed");
  const passed = linkChecks.filter(({ outcome }) => outcome === "passed");
  const count = findings.length === 1 ? "1 answer is" : `${findings.length || "No"} answers are`;
  const holds =
    status?.model === "minix2" ? "tables and records" : "network settings, configuration and spectrum";
  context.report({ ...report, file: output.path }, () => [
    `${status ? `${describeDevice(status)}, firmware ${status.firmware},` : "A device"} at ${transport.address}`,
    `${count} otherwise than dppkit expects${findings.length > 0 ? ":" : "."}`,
    ...findings.map(({ message }) => `- ${message}`),
    `Link checks: ${passed.length} passed, ${failed.length} failed${failed.length > 0 ? ":" : "."}`,
    ...failed.map(({ name, reason }) => `- ${name}: ${reason}`),
    `Saved ${output.path}. It holds the device's serial number, ${holds}.`,
  ]);
  if (failed.length > 0 || findings.some(({ code }) => code === "SELF_TEST_FAILED")) context.exitStatus = 1;
}
