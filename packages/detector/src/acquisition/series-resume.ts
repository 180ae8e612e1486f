import type { DetectorConfig } from "@dppkit/config-dsl";
import { type DetectorStatus, DppError, isDppError, whyUnsupported } from "@dppkit/protocol";
import type { Channel, Session } from "../session";
import { slackS } from "./clock-step";
import { counterGrowth, wentBack } from "./growth";
import { prepare } from "./prepare";
import { Run, type RunOptions } from "./run";
import type { SeriesPosition, Uptime } from "./series-position";
import { Tally } from "./tally";

/** The connections that have measured. A restart from before one opened is no news to what it has stored. */
const seasoned = new WeakSet<Session>();

/** Whether the device restarted before this connection first looked. Ask before `readUptime`. */
export const restartIsNews = (session: Session): boolean =>
  session.identity.rebooted && !seasoned.has(session);

export function season(session: Session): void {
  seasoned.add(session);
}

/** Nothing from firmware that does not tell. */
export async function readUptime(channel: Channel): Promise<Uptime | undefined> {
  season(channel.session);
  if (whyUnsupported("netfinder", channel.session.identity)) return undefined;
  try {
    const askedAt = channel.now();
    const { poweredTimeS } = await channel.request({ type: "netfinder" });
    const { realTimeS } = await channel.status();
    // Retries in between would make two instants of it.
    return channel.now() - askedAt < 500 ? { poweredTimeS, realTimeS } : undefined;
  } catch (error) {
    if (!isDppError(error) || error.kind === "usage") throw error;
    return undefined;
  }
}

function notHeld({ name }: Session, why: string): DppError {
  const message = `${name} ${why}, so the series cannot carry on, and what it counted meanwhile is lost to it. Begin a new series.`;
  return new DppError("device", "RUN_LOST", message);
}

/** Why the device's memory cannot have grown out of the position, as far as its status and its clocks show. */
export function whyNotHeld(
  position: Pick<SeriesPosition, "tally" | "uptime" | "counting">,
  status: DetectorStatus,
  uptime?: Uptime,
): string | undefined {
  const then = position.tally.last.status;
  if (!isSameDevice(then, status)) return "is another device";
  if (uptime && position.uptime) {
    const poweredS = uptime.poweredTimeS - position.uptime.poweredTimeS;
    if (poweredS < 0) return "has restarted";
    if (position.counting && status.mcaEnabled) {
      const at = ({ realTimeS }: Uptime): DetectorStatus => ({ ...status, realTimeS });
      if (wentBack(at(position.uptime), at(uptime))) return "was cleared";
      const idleS = poweredS - counterGrowth("realTimeS", at(position.uptime), at(uptime));
      if (idleS < -slackS(poweredS)) return "has restarted";
      // A clear takes at least the position's real time off. Anything less was a pause.
      if (idleS > slackS(poweredS) && idleS >= then.realTimeS - slackS(poweredS)) return "was cleared";
    }
  }
  if (isEmpty(status)) return position.counting ? "was cleared" : undefined;
  return wentBack(then, status) ? "was cleared" : undefined;
}

export const isSameDevice = (a: DetectorStatus, b: DetectorStatus): boolean =>
  a.model === b.model && a.serialNumber === b.serialNumber;

export const isEmpty = (status: DetectorStatus): boolean => !status.mcaEnabled && status.realTimeS === 0;

/** A setting that did not read back, then or now, says nothing. Nor does MCAE, which may follow the counting. */
export function changedSetting(then: DetectorConfig, now: DetectorConfig): string | undefined {
  const before = new Map(Object.entries(then));
  return Object.entries(now).find(
    ([name, value]) =>
      name !== "startAcquisition" &&
      value !== undefined &&
      before.has(name) &&
      JSON.stringify(before.get(name)) !== JSON.stringify(value),
  )?.[0];
}

/**
 * Takes up the run of a position, and adds all that the device has counted since. If the device no longer
 * holds that run, it rejects with `RUN_LOST` and has changed nothing.
 */
export function resumeRun(channel: Channel, position: SeriesPosition, options: RunOptions): Promise<Run> {
  const { session } = channel;
  return channel.exclusive(async (turn) => {
    const restarted = restartIsNews(session);
    const uptime = await readUptime(turn);
    const status = await turn.status();
    const why = whyNotHeld(position, status, uptime);
    if (why || restarted)
      throw notHeld(session, restarted && why !== "is another device" ? "has restarted" : `${why}`);
    const prepared = await prepare(turn, {}, (config) => {
      const changed = changedSetting(position.config, config);
      if (changed) throw notHeld(session, `has another ${changed} now`);
    });
    const run = Run.attach(turn, prepared, status, options);
    try {
      run.tally.restore(position.tally);
      // It was stopped and all was saved, so a clear since then has lost nothing.
      if (isEmpty(status)) run.tally.rebase(status);
      await run.read(turn, { still: !status.mcaEnabled });
    } catch (error) {
      run.detach();
      throw isDppError(error, "RUN_LOST") ? notHeld(session, "was cleared") : error;
    }
    const countedS = isEmpty(status) ? 0 : counterGrowth("realTimeS", position.tally.last.status, run.status);
    const message = `The series was interrupted. This frame has the ${countedS.toFixed(1)} s that the device counted meanwhile.`;
    run.tally.warn({ code: "RESUMED", message });
    if (!status.mcaEnabled) {
      const message = "The device was found stopped. The frame's times leave the pause out.";
      run.tally.warn({ code: "PAUSED", message });
    }
    const stepMs = run.tally.lastMs - position.tally.lastMs - countedS * 1000;
    // After a pause of unknown length, only a step back can be told.
    const isKnown = (position.counting && status.mcaEnabled) || stepMs < 0;
    if (isKnown && Math.abs(stepMs) > 1000 * slackS(countedS)) run.tally.noteClockStep(stepMs);
    return run;
  });
}

/** The counts that a position holds and no frame has, for when its run is lost. */
export function tallyOf({ config, tally: state }: SeriesPosition): Tally {
  const tally = new Tally({ config, commands: [], problems: [] }, 0, state.last.status, []);
  tally.restore(state);
  return tally;
}
