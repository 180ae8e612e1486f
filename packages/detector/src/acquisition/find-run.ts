import type { DetectorConfig } from "@dppkit/config-dsl";
import { type DetectorStatus, DppError } from "@dppkit/protocol";
import { invalidArgument } from "../arguments";
import { readBack, readbackWarnings } from "../configuration/readback";
import type { CallOptions, Channel } from "../session";
import { isAtEnd, isCounting } from "./ending";
import { COUNTER_NAMES } from "./growth";
import { readParked } from "./parking";
import { type Presets, presetsFor, presetsIn, samePresets } from "./presets";
import {
  assertRunState,
  type RunCheckpoint,
  type RunState,
  restoredTally,
  spectrumOf,
  stateOf,
} from "./run-state";
import {
  changedSetting,
  isEmpty,
  isSameDevice,
  readUptime,
  restartIsNews,
  whyNotHeld,
} from "./series-resume";
import { snapshotOf } from "./snapshot";
import { Tally } from "./tally";
import { verifiedRead } from "./verified-read";

/** Which run to look for. */
export interface ReadRunOptions extends CallOptions {
  /** Without it, whatever run the device holds. */
  state?: RunState;
  /** Those that it is to be resumed with. A state with others is refused, and a run with others is `lost`. */
  presets?: Presets;
}

/** A run as it was found. If it is `lost`, the spectrum is what the state holds, and `state.lost` says why. */
export interface FoundRun extends RunCheckpoint {
  phase: "empty" | "counting" | "paused" | "finished" | "lost";
}

/** The run that the device holds, as far as its memory and its presets tell. */
async function adopt(turn: Channel, wanted: Presets | undefined): Promise<RunState> {
  const uptime = await readUptime(turn);
  const settings = await readBack(turn);
  const read = await verifiedRead(turn, {});
  const { status } = read;
  const prepared = { settings, channels: read.counts.length, warnings: readbackWarnings(settings.oddities) };
  const tally = new Tally(settings, prepared.channels, status, prepared.warnings);
  const counts = Array.from(read.counts);
  const counters = COUNTER_NAMES.filter((name) => status[name] !== undefined).map((name) => [
    name,
    status[name],
  ]);
  tally.restore({
    last: { counts, status },
    counts,
    counters: Object.fromEntries(counters),
    warnings: snapshotOf(read).warnings?.filter(({ code }) => code !== "UNKNOWN_MODEL") ?? [],
    startMs: Date.now() - Math.round(status.realTimeS * 1000),
    lastMs: Date.now(),
  });
  const presets = presetsIn(settings.config);
  const state = stateOf({ prepared, tally }, { presets, uptime, undated: !isCounting(status) });
  return wanted && !samePresets(wanted, presets) ? { ...state, lost: "has other presets" } : state;
}

/** The whole run, if it has been copied to its buffer slot and the device has gone on. */
async function fromSlot(turn: Channel, state: RunState, now: DetectorStatus): Promise<RunState | undefined> {
  const read = await readParked(turn);
  const tally = restoredTally(state);
  if (!read || !tally.add(read)) return undefined;
  const { status } = read;
  const isStillHeld = !isCounting(now) && COUNTER_NAMES.every((name) => now[name] === status[name]);
  if (isStillHeld || !isAtEnd(tally.totalsAt(status), state.presets, state.config)) return undefined;
  return { ...state, counting: false, complete: true, tally: tally.state() };
}

/** The state with all that the device has counted since, or else with the reason why it is lost. */
async function catchUp(turn: Channel, state: RunState): Promise<RunState> {
  const restarted = restartIsNews(turn.session);
  const uptime = await readUptime(turn);
  const status = await turn.status();
  // After most presets the enable bit stays set, though the device's timers stand still.
  const why = whyNotHeld(state, { ...status, mcaEnabled: isCounting(status) }, uptime);
  const emptied = isEmpty(status) && state.tally.last.status.realTimeS > 0 ? "was cleared" : undefined;
  const lost =
    restarted && isSameDevice(state.tally.last.status, status) ? "has restarted" : (why ?? emptied);
  const maySlotHold = state.parks && lost !== "has restarted" && lost !== "is another device";
  const parked = maySlotHold ? await fromSlot(turn, state, status) : undefined;
  if (parked) return parked;
  if (lost) return { ...state, lost };
  const changed = changedSetting(state.config, (await readBack(turn)).config);
  if (changed) return { ...state, lost: `has another ${changed} now` };
  const tally = restoredTally(state);
  const read = await verifiedRead(turn, { previous: tally.last, still: !isCounting(status) });
  if (!tally.add(read)) return { ...state, lost: "was cleared" };
  return { ...state, counting: isCounting(read.status), uptime, tally: tally.state() };
}

function assertResumable({ session }: Channel, state: RunState, presets: Presets): void {
  if (!isSameDevice(state.tally.last.status, session.identity)) {
    const message = `The interrupted run was not made on ${session.name}. Check the address.`;
    throw new DppError("usage", "WRONG_DEVICE", message);
  }
  if (samePresets(state.presets, presets)) return;
  const given = Object.entries(state.presets).filter(([, value]) => value !== undefined);
  const stops = given.map((entry) => entry.join(" ")).join(" and ") || "no preset";
  throw invalidArgument(`The interrupted run has ${stops}. Resume it with the same.`);
}

function phaseOf(state: RunState, totals: DetectorStatus, config: DetectorConfig): FoundRun["phase"] {
  if (state.lost) return "lost";
  if (isAtEnd(totals, state.presets, config)) return "finished";
  if (state.counting) return "counting";
  return totals.realTimeS > 0 ? "paused" : "empty";
}

/** Only reads: whatever it finds, the device is left as it was. */
export async function findRun(channel: Channel, options: ReadRunOptions): Promise<FoundRun> {
  const before = options.state;
  const presets = options.presets && presetsFor(options.presets, channel.session.identity);
  if (before !== undefined) assertRunState(before);
  if (before && presets) assertResumable(channel, before, presets);
  const state =
    before?.lost || before?.complete
      ? before
      : await channel.exclusive((turn) => (before ? catchUp(turn, before) : adopt(turn, presets)));
  const tally = restoredTally(state);
  const phase = phaseOf(state, tally.totalsAt(tally.last.status), state.config);
  return { phase, spectrum: spectrumOf(tally, state.undated), state };
}
