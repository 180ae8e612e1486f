// Random sequences of calls, faults, aborts and disconnections, judged by what the simulated tube really did.
import { sleep } from "@dppkit/core";
import { openDetector } from "@dppkit/detector";
import { isDppError } from "@dppkit/protocol";
import { drivenClock, simulateDetector, simulateTube } from "@dppkit/simulator";
import fc from "fast-check";
import { expect } from "vitest";
import { openTube } from "../src/index";

const WATCHDOG_MS = 3000;
/** A packet's way to the tube. */
const TRANSFER_MS = 5;
/** The bounds that docs/tube.md states. */
const BOUNDS = { reachedMs: 2000, unheardMs: 2500, silentDetectorMs: 5000 };
/** These keep a request from being carried out. A late packet holds up those behind it for up to 2.5 s. */
const BLOCKING_MS = { requestLost: 0, requestCorrupt: 0, busy: 0, late: 2500, requestLate: 2500 };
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
    maxTimeS: int(1, 12),
    work: fc.constantFrom("waits", "throws", "hangs", "hangs", "changes"),
    next: setting,
    counted: fc.boolean(),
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
  step(2, "oneWay", { kind: fc.constantFrom("lost", "requestLost"), thenMs: int(0, 8000) }),
  step(1, "detectorGone", { thenMs: int(0, 8000) }),
  step(3, "fault", { kind: fc.constantFrom(...LINK_FAULTS), on: fc.constantFrom("status", "configure") }),
  step(1, "badLine", { kind: fc.constantFrom(...LINK_FAULTS), rate: fc.constantFrom(0, 0.3, 1) }),
  step(1, "offForms", { forms: fc.subarray(["voltageOff", "currentOff", "zero"]), silently: fc.boolean() }),
);
const SEQUENCE = fc.record({
  seed: int(0, 2 ** 30),
  serial: fc.boolean(),
  steps: fc.array(STEP, { minLength: 3, maxLength: 10 }),
});

/** Chance seldom has a sound exposure last long after one of these, so they are always played. */
const COUNTING = {
  ...{ name: "expose", setting: { voltageKv: 30, currentUa: 20 }, maxTimeS: 12 },
  ...{ work: "hangs", counted: true, thenMs: 2000 },
};
const EXAMPLES = [
  { name: "detectorGone" },
  { name: "oneWay", kind: "lost" },
  { name: "oneWay", kind: "requestLost" },
]
  .flatMap((mishap) => [
    [COUNTING, { ...mishap, thenMs: 11_000 }],
    [{ ...mishap, thenMs: 0 }, COUNTING],
  ])
  .flatMap((steps) => [false, true].map((serial) => [{ seed: 1, serial, steps }]));

async function play({ seed, serial, steps }, watchdog) {
  const clock = drivenClock();
  const device = simulateTube({ clock, seed, variant: "50kV4W", lastOn: new Date(), watchdog });
  const open = () => openTube(device.transport({ serial }), { onWarning: () => undefined });
  let tube = await clock.run(open());
  // A detector is costly to make, and the tube knows of it only through an exposure that is counted.
  const sensor = steps.some(({ counted }) => counted) ? simulateDetector({ clock }) : undefined;
  const detector = sensor && (await clock.run(openDetector(sensor.transport({ serial }))));
  /** When off could not have reached the tube, or been obeyed, or nobody had the tube open. */
  const blocks: { fromMs: number; toMs: number }[] = [];
  const lasting = {};
  const setBlock = (name, blocked) => {
    if (lasting[name]) lasting[name].toMs = clock.now();
    lasting[name] = blocked && blocks[blocks.push({ fromMs: clock.now(), toMs: Infinity }) - 1];
  };
  const strikes = device.faults.strikes.bind(device.faults);
  device.faults.strikes = (kind, type) => {
    const struck = strikes(kind, type);
    if (struck && kind in BLOCKING_MS)
      blocks.push({ fromMs: clock.now(), toMs: clock.now() + BLOCKING_MS[kind] });
    return struck;
  };
  /** Whatever the caller means, an exposure is not meant to outlast these. */
  const cutOffs = {};
  const cutOffAfter = (name, delayMs, which = (_intent) => true) => {
    cutOffs[name]?.();
    const begun = intents.filter(which);
    cutOffs[name] = delayMs && clock.after(delayMs, () => begun.map(end));
    cutOffs[name] ||= undefined;
  };
  const setLine = (rates) => {
    device.faults.set(rates);
    cutOffAfter("unheard", rates.lost === 1 && BOUNDS.unheardMs);
  };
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
    expose: ({ setting, maxTimeS, work, next, counted }) =>
      intend((intent) => {
        intent.counted = counted;
        if (counted && !sensor.plugged) intent.blind = true;
        const options = {
          ...setting,
          maxTimeS,
          signal: intent.abort.signal,
          detector: counted ? detector : undefined,
        };
        return tube.expose(options, async (signal, exposure) => {
          signal.addEventListener("abort", () => end(intent));
          intent.toMs = Math.min(intent.toMs, clock.now() + maxTimeS * 1000);
          if (work === "hangs") await new Promise(() => undefined);
          intent.changes = work === "changes";
          if (intent.changes) await exposure.set(next);
          await sleep(clock, 700, signal).finally(() => end(intent));
          if (work === "throws") throw thrown;
        });
      }),
    warmUp: () => intend(({ abort }) => tube.warmUp({ signal: abort.signal })),
    abort: () => intents.map((intent) => end(intent).abort.abort()),
    off: () => intents.map(end) && follow(tube.off()),
    status: () => follow(tube.status()),
    async reopen() {
      intents.map(end);
      await clock.run(tube.close()).catch(() => undefined);
      setBlock("closed", true);
      tube = await clock.run(open()).catch(() => tube);
      setBlock("closed", tube.state.link === "closed");
    },
    interlock: ({ state }) => device.setInterlock(state),
    trip: () => device.trip("voltageTooHigh"),
    stray: () => device.setOutputError({ current: 0.1 }),
    cable: () => {
      plugged = !plugged;
      setBlock("cable", !plugged);
      return plugged ? device.plug() : device.unplug();
    },
    reboot: () => device.reboot(),
    fault: ({ kind, on }) => device.faults.next(kind, on),
    badLine: ({ kind, rate }) => setLine({ [kind]: rate }),
    oneWay: ({ kind }) => setLine({ [kind]: 1 }),
    detectorGone() {
      if (sensor?.plugged) cutOffAfter("detector", BOUNDS.silentDetectorMs, ({ counted }) => counted);
      sensor?.unplug();
    },
    offForms({ forms, silently }) {
      device.setOffForms(forms, { silently });
      // The forms take turns, so the time starts again.
      setBlock("forms", true);
      setBlock("forms", forms.length === 0);
    },
  };
  for (const one of steps) {
    await ACTS[one.name](one);
    await clock.advance(one.thenMs);
    if (tube.state.phase === "off" && tube.state.link === "connected" && device.on)
      surprises.push("on, called off");
  }
  // All is mended while the tube is still open, which is when it could come on again by itself.
  ACTS.abort();
  setLine({});
  // With nothing to stop it, a tube that was left on waits for the next program.
  if (!watchdog) {
    ACTS.offForms({ forms: ["voltageOff"] });
    await clock.advance(BOUNDS.reachedMs);
  }
  device.setInterlock("closed");
  if (!plugged) ACTS.cable();
  await clock.advance(7000);
  for (let tries = 0; !watchdog && tube.state.link === "closed" && tries < 10; tries++) await ACTS.reopen();
  await clock.advance(7000);
  if (detector) follow(detector.close());
  follow(tube.close());
  await clock.run(Promise.all(pending), { withinMs: 120_000 });
  await clock.advance(WATCHDOG_MS + TRANSFER_MS);
  return { device, intents, surprises, blocks };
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
    for (const { fromMs, toMs } of intents
      .filter(({ fromMs }) => fromMs < endMs)
      .toSorted((a, b) => a.fromMs - b.fromMs)) {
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

/**
 * Checks this many sequences. It tells how many times the tube came on, by what turned it off, and the longest that
 * it was on unowned: in all, and while off could have reached it.
 */
export async function checkSequences(numRuns: number, watchdog = true) {
  const endings: Record<string, number> = {};
  const longest = { unownedMs: 0, reachedMs: 0 };
  const property = fc.asyncProperty(SEQUENCE, async (sequence) => {
    const { device, intents, surprises, blocks } = await play(sequence, watchdog);
    expect({ surprises, on: device.on }).toEqual({ surprises: [], on: false });
    const { longestMs, stretches } = longestUnownedMs(device.periods, intents);
    if (watchdog) expect(longestMs).toBeLessThanOrEqual(WATCHDOG_MS + TRANSFER_MS + graceMs(sequence.steps));
    const reachedMs = longestUnownedMs(device.periods, [...intents, ...blocks]).longestMs;
    expect(reachedMs, "on while off could reach it").toBeLessThanOrEqual(BOUNDS.reachedMs);
    longest.unownedMs = Math.max(longest.unownedMs, longestMs);
    longest.reachedMs = Math.max(longest.reachedMs, reachedMs);
    // A change that is held up on its way cannot be called back, and relights a tube that has tripped meanwhile.
    const heldUp = sequence.steps.some(({ kind }) => kind === "requestLate");
    const changes = heldUp ? intents.filter(({ changes }) => changes) : [];
    for (const [index, { startMs }] of stretches.entries())
      expect(
        [...intents, ...changes].filter(({ fromMs, blind }) => fromMs <= startMs && !blind).length,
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
  await fc.assert(property, { numRuns: numRuns + EXAMPLES.length, examples: EXAMPLES });
  return { endings, longest };
}
