// Random sequences of calls, faults, aborts and disconnections, judged by what the simulated tube really did.
import { sleep } from "@dppkit/core";
import { isDppError } from "@dppkit/protocol";
import { drivenClock, simulateTube } from "@dppkit/simulator";
import fc from "fast-check";
import { expect } from "vitest";
import { openTube } from "./index";

const WATCHDOG_MS = 3000;
/** A packet's way to the tube. */
const TRANSFER_MS = 5;
const LIMITS = { voltageKv: 50, currentUa: 200, powerW: 4 };
const LINK_FAULTS = [
  "lost",
  "late",
  "corrupt",
  "noise",
  "busy",
  "requestLost",
  "requestLate",
  "requestCorrupt",
];

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const setting = fc.record({ voltageKv: int(8, 52), currentUa: int(3, 140) });
const step = (weight, name, fields = {}) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), thenMs: fc.oneof(int(0, 40), int(0, 2500)), ...fields }),
});
const STEP = fc.oneof(
  step(9, "expose", {
    setting,
    maxTimeS: int(1, 8),
    work: fc.constantFrom("waits", "throws", "hangs", "changes"),
    next: setting,
  }),
  step(1, "warmUp"),
  step(2, "abort"),
  step(1, "off"),
  step(1, "status"),
  step(1, "reopen"),
  step(2, "interlock", { state: fc.constantFrom("open", "shorted", "closed", "closed") }),
  step(1, "trip"),
  step(1, "stray"),
  step(2, "cable"),
  step(1, "reboot"),
  step(3, "fault", { kind: fc.constantFrom(...LINK_FAULTS), on: fc.constantFrom("status", "configure") }),
  step(1, "badLine", { kind: fc.constantFrom(...LINK_FAULTS), rate: fc.constantFrom(0, 0.3, 1) }),
  step(1, "offForms", { forms: fc.subarray(["voltageOff", "currentOff", "zero"]), silently: fc.boolean() }),
);
const SEQUENCE = fc.record({
  seed: int(0, 2 ** 30),
  serial: fc.boolean(),
  steps: fc.array(STEP, { minLength: 3, maxLength: 10 }),
});

async function play({ seed, serial, steps }) {
  const clock = drivenClock();
  const device = simulateTube({ clock, seed, variant: "50kV4W", lastOn: new Date() });
  const open = () => openTube(device.transport({ serial }), { onWarning: () => undefined });
  let tube = await clock.run(open());
  /** When someone meant the tube to be on. */
  const intents: { fromMs: number; toMs: number; abort: AbortController }[] = [];
  const pending: Promise<unknown>[] = [];
  const surprises: unknown[] = [];
  const thrown = new Error("The work failed.");
  const follow = (call) =>
    pending.push(
      call.catch(
        (error) =>
          isDppError(error) || error === thrown || error.name === "AbortError" || surprises.push(error),
      ),
    );
  const end = (intent) => Object.assign(intent, { toMs: Math.min(intent.toMs, clock.now()) });
  const intend = (start) => {
    const intent = { fromMs: clock.now(), toMs: Infinity, abort: new AbortController() };
    intents.push(intent);
    follow(start(intent).finally(() => end(intent)));
  };
  let plugged = true;

  const ACTS = {
    expose: ({ setting, maxTimeS, work, next }) =>
      intend((intent) =>
        tube.expose({ ...setting, maxTimeS, signal: intent.abort.signal }, async (signal, exposure) => {
          intent.toMs = Math.min(intent.toMs, clock.now() + maxTimeS * 1000);
          if (work === "hangs") await new Promise(() => undefined);
          if (work === "changes") await exposure.set(next);
          await sleep(clock, 700, signal).finally(() => end(intent));
          if (work === "throws") throw thrown;
        }),
      ),
    warmUp: () => intend(({ abort }) => tube.warmUp({ signal: abort.signal })),
    abort: () => intents.map((intent) => end(intent).abort.abort()),
    off: () => intents.map(end) && follow(tube.off()),
    status: () => follow(tube.status()),
    async reopen() {
      intents.map(end);
      await clock.run(tube.close()).catch(() => undefined);
      tube = await clock.run(open()).catch(() => tube);
    },
    interlock: ({ state }) => device.setInterlock(state),
    trip: () => device.trip("voltageTooHigh"),
    stray: () => device.setOutputError({ current: 0.1 }),
    cable: () => {
      plugged = !plugged;
      return plugged ? device.plug() : device.unplug();
    },
    reboot: () => device.reboot(),
    fault: ({ kind, on }) => device.faults.next(kind, on),
    badLine: ({ kind, rate }) => device.faults.set({ [kind]: rate }),
    offForms: ({ forms, silently }) => device.setOffForms(forms, { silently }),
  };
  for (const one of steps) {
    await ACTS[one.name](one);
    await clock.advance(one.thenMs);
    if (tube.state.phase === "off" && tube.state.link === "connected" && device.on)
      surprises.push("on, called off");
  }
  // All is mended while the tube is still open, which is when it could come on again by itself.
  ACTS.abort();
  device.faults.set({});
  device.setInterlock("closed");
  if (!plugged) device.plug();
  await clock.advance(7000);
  follow(tube.close());
  await clock.run(Promise.all(pending), { withinMs: 120_000 });
  await clock.advance(WATCHDOG_MS + TRANSFER_MS);
  return { device, intents, surprises };
}

/** The longest that the tube was on without a break while nobody meant it to be. */
function longestUnownedMs(periods, intents) {
  const stretches = [];
  for (const { startMs, endMs, startedBy } of periods) {
    if (startedBy === "command" || startedBy === "warmup") stretches.push({ startMs, endMs });
    else stretches.at(-1).endMs = endMs;
  }
  let longestMs = 0;
  for (const { startMs, endMs } of stretches) {
    let ownedToMs = startMs;
    for (const { fromMs, toMs } of intents.filter(({ fromMs }) => fromMs < endMs)) {
      longestMs = Math.max(longestMs, fromMs - ownedToMs);
      ownedToMs = Math.max(ownedToMs, toMs);
    }
    longestMs = Math.max(longestMs, endMs - ownedToMs);
  }
  return { longestMs, stretches };
}

/**
 * Two faults feed the watchdog after an exposure's end, whatever the host does: a tube that ignores off is found
 * out only by asking its status, and a status request that is held up on its way still counts when it arrives.
 */
function graceMs(steps) {
  const ignoresOff = steps.some(({ forms }) => forms && !forms.includes("voltageOff"));
  return ignoresOff || steps.some(({ kind }) => kind === "requestLate") ? 2500 : 0;
}

/** Checks this many sequences, and tells how many times the tube came on, by what turned it off. */
export async function checkSequences(numRuns: number) {
  const endings: Record<string, number> = {};
  const property = fc.asyncProperty(SEQUENCE, async (sequence) => {
    const { device, intents, surprises } = await play(sequence);
    expect({ surprises, on: device.on }).toEqual({ surprises: [], on: false });
    const { longestMs, stretches } = longestUnownedMs(device.periods, intents);
    expect(longestMs).toBeLessThanOrEqual(WATCHDOG_MS + TRANSFER_MS + graceMs(sequence.steps));
    for (const [index, { startMs }] of stretches.entries())
      expect(
        intents.filter(({ fromMs }) => fromMs <= startMs).length,
        "calls before it came on",
      ).toBeGreaterThan(index);
    const excessive = device.asked.filter(
      ({ voltageKv, currentUa }) =>
        voltageKv > LIMITS.voltageKv ||
        currentUa > LIMITS.currentUa ||
        voltageKv * currentUa > LIMITS.powerW * 1000,
    );
    expect(excessive).toEqual([]);
    for (const { endedBy } of device.periods) endings[endedBy] = (endings[endedBy] ?? 0) + 1;
  });
  await fc.assert(property, { numRuns });
  return endings;
}
