import { toSpectrumJson } from "@dppkit/spectrum";
import { awaitDevice, type Conduct, conductTask, giveUp, marked } from "./conduct";

/** An exposure that a kill has ended. Its detector has counted on without the tube. */
async function endExposure(conduct: Conduct): Promise<void> {
  const { task, signal } = conduct;
  if (task.run) {
    const detector = await awaitDevice(conduct);
    const isHeld = (await detector.readRun({ state: task.run, signal })).phase !== "lost";
    if (isHeld) await detector.stop({ signal });
    const { spectrum } = await detector.readRun({ state: task.run, signal });
    const dark =
      "The detector may have counted on without the tube. The times include that, so rates may be too low.";
    task.held = toSpectrumJson(isHeld ? marked(spectrum, "TUBE_INTERRUPTED", dark) : spectrum);
  }
  await giveUp(conduct, "failed", "Node-RED ended during the exposure.");
  conduct.reporter.state("failed");
}

/** Carries on with the task that the node had before a deploy or a restart. */
export async function takeUp(conduct: Conduct): Promise<void> {
  const { context, task, reporter } = conduct;
  if (task.address !== (await context.device.connection()).transport.address) {
    context.node.warn(
      `The measurement on ${task.address} is not carried on, because the node has another device now.`,
    );
    await giveUp(conduct, "failed", "Its node was given another device.");
    return reporter.state("idle");
  }
  if (task.isExposure) return endExposure(conduct);
  if (task.isPaused) return reporter.state(task.settings.gapless ? "failed" : "paused");
  await conductTask({ ...conduct, isTakenUp: true });
}
