import { DppError, isDppError, sleep, systemClock } from "@dppkit/core";
import type { Tube } from "@dppkit/minix";
import { TUBE } from "../../declarations/nodes";
import { isSimulated } from "../../device/plugins";
import { type Context, defineNode, type Input } from "../../runtime/define";
import { Job } from "../../runtime/job";
import { prepareExposure, prepareWarmup } from "./beam";
import { OUT_OF_REACH, reportOn, type TubeReport } from "./report";
import { startGuard } from "./start-guard";

/** Messages are numbered as they arrive, so that an off at one node beats an earlier on at another. */
let arrivals = 0;
const lastOff = new WeakMap<Tube, number>();

async function isArmed({ settings, device }: Context<typeof TUBE>): Promise<boolean> {
  const { armed, simulatorOnly } = await settings("armed", "simulatorOnly");
  return armed && (!simulatorOnly || isSimulated((await device.connection()).transport.address));
}

/** Keeps the status dot and the third output up to date. The result says whether the tube answers. */
function watch(context: Context<typeof TUBE>): () => boolean {
  const { device, closing, indicator, send, background } = context;
  let online = false;
  let watched: Tube | undefined;

  async function publish(report: TubeReport): Promise<void> {
    const armed = await isArmed(context);
    if (report.phase !== "off") indicator.show("red", `tube.${report.phase}`, { ...report.setting });
    else if (!indicator.failing)
      indicator.show(armed ? "green" : "grey", armed ? "tube.armed" : "tube.unarmed");
    const simulated = isSimulated((await device.connection()).transport.address);
    send("state", { payload: { ...report, armed, simulated } });
  }

  device.subscribe(({ state }) => {
    online = state === "connected";
    background(async () => {
      // Straight after a deploy, the nodes that this is wired to may not have been started yet.
      await sleep(systemClock, 0, closing);
      if (watched) return;
      if (state !== "connected") return publish(OUT_OF_REACH);
      const tube = await device.get(closing);
      watched = tube;
      const unsubscribe = tube.subscribe(() => background(() => publish(reportOn(tube))));
      closing.addEventListener("abort", unsubscribe);
      await publish(reportOn(tube));
    });
  });
  return () => online;
}

export const tube = defineNode(TUBE, (context) => {
  const { RED, node, device, closing } = context;
  const job = new Job(closing, 'The tube is on already. Send the action "off" first.');
  const assertExplicit = startGuard(RED, node, closing);
  const isOnline = watch(context);

  // A deploy that leaves this node running may restart the one that was to turn the tube off.
  const endOnDeploy = (): void => void job.stop();
  RED.events.on("flows:stopping", endOnDeploy);
  closing.addEventListener("abort", () => RED.events.removeListener("flows:stopping", endOnDeploy));

  async function shine(input: Input<typeof TUBE>, arrival: number, signal: AbortSignal): Promise<void> {
    if (!(await isArmed(context))) {
      const message =
        "The node is not armed for this tube. Open it, tick Armed and no other box, and deploy.";
      throw new DppError("usage", "NOT_ARMED", message);
    }
    assertExplicit(input.msg);
    // A request that waited for a connection would turn the tube on when nobody expects it.
    if (!isOnline()) throw new DppError("link", "OFFLINE", "The tube is offline. Check its power and cable.");
    const source = await device.get(signal);
    const beam = await (input.action === "on"
      ? prepareExposure(source, input, context, signal)
      : prepareWarmup(source, input, signal));
    if ((await input.settings("beeper")).beeper) await source.setBeeper(true, { signal });
    if ((lastOff.get(source) ?? 0) > arrival) return;
    let endedBy: string | undefined = "time";
    try {
      await beam();
    } catch (error) {
      const onRequest = error === signal.reason || isDppError(error, "TURNED_OFF");
      // While another node has the tube on, nothing has ended.
      endedBy = onRequest ? "request" : isDppError(error, "RUN_IN_PROGRESS") ? undefined : "fault";
      if (!onRequest) throw error;
    } finally {
      if (endedBy) input.send("off", { payload: { ...reportOn(source), endedBy } });
    }
  }

  return async (input) => {
    const arrival = ++arrivals;
    if (input.action !== "off") return job.run((signal) => shine(input, arrival, signal));
    void job.stop();
    const source = await device.get(closing);
    lastOff.set(source, arrival);
    await source.off();
  };
});
