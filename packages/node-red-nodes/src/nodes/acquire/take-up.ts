import { isDppError } from "@dppkit/core";
import type { SeriesPosition } from "@dppkit/detector";
import { toSpectrumJson } from "@dppkit/spectrum";
import { marked } from "../../runtime/spectra";
import { awaitDevice, type Conduct, conductTask, giveUp } from "./conduct";

const KILLED = "Node-RED ended during the exposure.";
const DARK =
  "The detector may have counted on without the tube. The times include that, so rates may be too low.";

/** The frame that was open, which also stops the device. */
async function endFrames(conduct: Conduct, resume: SeriesPosition): Promise<void> {
  const { task, reporter, send, signal } = conduct;
  const detector = await awaitDevice(conduct);
  const last = detector.series({ resume, count: resume.index + 1, timeS: 0.1, signal, onPosition() {} });
  try {
    for await (const { position, ...frame } of last) {
      const cut = marked(frame, "INTERRUPTED", `This measurement ended early. ${KILLED}`);
      await reporter.result(task, send, marked(cut, "TUBE_INTERRUPTED", DARK), "failed", () => {
        task.position = undefined;
      });
    }
  } catch (error) {
    if (!isDppError(error, "RUN_LOST")) throw error;
  }
}

/** An exposure that a kill has ended. Its detector has counted on without the tube. */
async function endExposure(conduct: Conduct): Promise<void> {
  const { task, signal } = conduct;
  if (task.position) await endFrames(conduct, task.position);
  if (task.run) {
    const detector = await awaitDevice(conduct);
    const isHeld = (await detector.readRun({ state: task.run, signal })).phase !== "lost";
    if (isHeld) await detector.stop({ signal });
    const { spectrum } = await detector.readRun({ state: task.run, signal });
    task.held = toSpectrumJson(isHeld ? marked(spectrum, "TUBE_INTERRUPTED", DARK) : spectrum);
  }
  await giveUp(conduct, "failed", KILLED);
  conduct.reporter.state("failed");
}

export async function dropIfMoved(parts: Omit<Conduct, "signal">): Promise<void> {
  const { context, task } = parts;
  if (task.address === (await context.device.connection()).transport.address) return;
  context.node.warn(
    `The measurement on ${task.address} is not carried on, because the node has another device now.`,
  );
  await giveUp(parts, "failed", "Its node was given another device.");
}

/** Carries on with the task that the node had before a deploy or a restart. */
export function takeUp(conduct: Conduct): Promise<void> {
  return conduct.task.isExposure ? endExposure(conduct) : conductTask({ ...conduct, isTakenUp: true });
}
