import type { Random } from "../random";
import { Distribution } from "./distribution";
import { type EventSink, FULL_SCALE, type Incident, type Pulses, type Span, type Tally } from "./events";
import type { Shaper } from "./shaper";

/** The spectrum in bins, each of which starts at one of these channels. The last is the end of them all. */
interface Binning {
  edges: readonly number[];
  shares: Distribution;
}

/** Poisson arrivals from a source. Both ways of running it have the same means. */
export class Radiation implements Pulses {
  readonly #heights: Distribution;
  readonly #shaper: Shaper;
  readonly #random: Random;
  /** For each channel, the share of arrivals that fall in it. */
  readonly #spectrum: Distribution;
  readonly #threshold: number;
  readonly #fastShare: number;
  readonly #firstFastChannel: number;
  #coarse: (Binning & { boundaries: readonly number[] }) | undefined;
  #lastMs = -Infinity;
  #nextMs = 0;
  /** Where the last run one by one ended. The next arrival holds only for a run that carries it on. */
  #reached: Omit<Span, "fromMs"> | undefined;

  constructor(heights: Distribution, shaper: Shaper, random: Random) {
    this.#heights = heights;
    this.#shaper = shaper;
    this.#random = random;
    const { channels, magnification, offset, slowThreshold, fastThreshold, records } = shaper;
    const share = (from: number, to: number): number =>
      heights.between((from / magnification) * heights.bins, (to / magnification) * heights.bins) /
      heights.total;
    this.#threshold = records === "fast" ? fastThreshold : slowThreshold;
    this.#spectrum = new Distribution(channels, (channel) =>
      share(Math.max(channel / channels - offset, this.#threshold), (channel + 1) / channels - offset),
    );
    this.#fastShare = share(fastThreshold, Infinity);
    const seenWhole = fastThreshold <= this.#threshold;
    this.#firstFastChannel = seenWhole ? 0 : Math.ceil((fastThreshold + offset) * channels);
  }

  uptime(rateCps: number): number {
    const { resetChance, lockoutMs } = this.#shaper;
    return 1 / (1 + (rateCps / 1000) * resetChance * lockoutMs);
  }

  liveShare(rateCps: number): number {
    return Math.exp((-rateCps / 1000) * (this.#shaper.clearBeforeMs + this.#shaper.clearAfterMs));
  }

  frequencyHz(what: Incident | "pulse", rateCps: number): number {
    return rateCps * this.uptime(rateCps) * (what === "pulse" ? 1 : this.#chances(rateCps)[what]);
  }

  shareIn(first: number, end: number): number {
    return this.#spectrum.between(first, end);
  }

  sampleAmplitude(): number {
    return this.#height() * FULL_SCALE;
  }

  inBulk({ fromMs, toMs, rateCps }: Span, tally: Tally): number {
    const random = this.#random;
    const coarse = tally.boundaries && this.#binningAt(tally.boundaries);
    const spectrum = coarse?.shares ?? this.#spectrum;
    const binOf = (channel: number): number => coarse?.edges.indexOf(channel) ?? channel;
    const chances = this.#chances(rateCps);
    const { channels, fastNoiseCps } = this.#shaper;
    let spanS = (toMs - fromMs) / 1000;
    const arrivals = (): number => rateCps * this.uptime(rateCps) * spanS;
    const countIn = (range: readonly [number, number]): number =>
      random.poisson(arrivals() * chances.recorded * spectrum.between(...range));
    let seenFast = 0;
    const add = (bin: number, count: number): void => {
      const channel = coarse?.edges[bin] ?? bin;
      tally.add(channel, count);
      if (channel >= this.#firstFastChannel) seenFast += count;
    };

    const { countsToPreset } = tally;
    const presetWindow = [binOf(tally.presetWindow[0]), binOf(tally.presetWindow[1])] as const;
    const inWindow = countIn(presetWindow);
    const stops = inWindow >= countsToPreset;
    if (stops) spanS *= random.nthOf(countsToPreset, inWindow);
    for (const range of [[0, presetWindow[0]] as const, [presetWindow[1], spectrum.bins] as const]) {
      spectrum.scatter(countIn(range), range, random, add);
    }
    spectrum.scatter(Math.min(inWindow, countsToPreset), presetWindow, random, add);

    const fastOnly =
      this.#fastShare * chances.resolved - chances.recorded * this.shareIn(this.#firstFastChannel, channels);
    tally.addFast(seenFast + random.poisson(arrivals() * Math.max(0, fastOnly) + fastNoiseCps * spanS));
    for (const incident of ["pileUp", "rtdReject", "detectorReset"] as const) {
      tally.addIncidents(incident, random.poisson(arrivals() * chances[incident]));
    }
    return stops ? fromMs + spanS * 1000 : toMs;
  }

  oneByOne({ fromMs, toMs, rateCps }: Span, tally: Tally, sink: EventSink): number {
    const meanGapMs = 1000 / rateCps;
    if (this.#reached?.toMs !== fromMs || this.#reached.rateCps !== rateCps) {
      this.#lastMs = fromMs - this.#random.exponential() * meanGapMs;
      this.#nextMs = fromMs + this.#random.exponential() * meanGapMs;
    }
    let reachedMs = toMs;
    while (this.#nextMs <= toMs) {
      this.#arrive(meanGapMs, tally, sink);
      if (tally.countsToPreset > 0 && sink.listening) continue;
      reachedMs = this.#lastMs;
      break;
    }
    tally.addFast(this.#random.poisson((this.#shaper.fastNoiseCps * (reachedMs - fromMs)) / 1000));
    this.#reached = { toMs: reachedMs, rateCps };
    return reachedMs;
  }

  #arrive(meanGapMs: number, tally: Tally, sink: EventSink): void {
    const shaper = this.#shaper;
    const random = this.#random;
    const timeMs = this.#nextMs;
    const beforeMs = timeMs - this.#lastMs;
    const afterMs = random.exponential() * meanGapMs;
    const resets = random.next() < shaper.resetChance;
    this.#lastMs = timeMs;
    this.#nextMs = timeMs + afterMs + (resets ? shaper.lockoutMs : 0);

    const height = this.#height();
    const resolved = beforeMs >= shaper.fastResolvingMs;
    const clear = beforeMs >= shaper.clearBeforeMs && afterMs >= shaper.clearAfterMs;
    const piledUp = !clear && shaper.rejectsPileUp;
    const slowRise = clear && random.next() < shaper.slowRiseShare;
    if (resolved && height >= shaper.fastThreshold) tally.addFast(1);
    if (piledUp || slowRise) tally.addIncidents(piledUp ? "pileUp" : "rtdReject", 1);

    const position = height + shaper.offset;
    if (height >= this.#threshold && position >= 0 && position < 1) {
      let recorded = clear && !slowRise;
      if (shaper.records === "fast") recorded = resolved;
      else if (shaper.records === "piledUp") recorded = piledUp;
      else if (shaper.records === "rtdRejected") recorded = slowRise;
      const amplitude = Math.floor(position * FULL_SCALE);
      if (recorded) {
        if (tally.add(Math.floor(position * shaper.channels), 1)) sink.event(timeMs, amplitude, "accepted");
      } else if (slowRise) sink.event(timeMs, amplitude, "slowRise");
      // §4.2.24: pulses that pile up make one rejected event between them.
      else if (piledUp && beforeMs >= shaper.clearBeforeMs) sink.event(timeMs, amplitude, "piledUp");
    }
    if (resets) {
      tally.addIncidents("detectorReset", 1);
      sink.event(timeMs, 0, "reset");
    }
  }

  /** A few wide bins are far quicker to fill than every channel, which an MCS run would do for each of its own. */
  #binningAt(boundaries: readonly number[]): Binning {
    if (this.#coarse?.boundaries === boundaries) return this.#coarse;
    const { channels } = this.#shaper;
    const edges = [...new Set([0, this.#firstFastChannel, ...boundaries, channels])]
      .filter((channel) => channel >= 0 && channel <= channels)
      .sort((a, b) => a - b);
    const shares = new Distribution(edges.length - 1, (bin) =>
      this.shareIn(edges[bin] ?? 0, edges[bin + 1] ?? 0),
    );
    this.#coarse = { boundaries, edges, shares };
    return this.#coarse;
  }

  #height(): number {
    return (this.#heights.draw(this.#random) / this.#heights.bins) * this.#shaper.magnification;
  }

  /** For one arrival. */
  #chances(rateCps: number): Record<Incident | "resolved" | "recorded", number> {
    const { rejectsPileUp, slowRiseShare, fastResolvingMs, resetChance, records } = this.#shaper;
    const clear = this.liveShare(rateCps);
    const resolved = Math.exp((-rateCps / 1000) * fastResolvingMs);
    const pileUp = rejectsPileUp ? 1 - clear : 0;
    const rtdReject = clear * slowRiseShare;
    const normal = clear - rtdReject;
    const recorded = { normal, mcs: normal, fast: resolved, piledUp: pileUp, rtdRejected: rtdReject }[
      records
    ];
    return { resolved, recorded, pileUp, rtdReject, detectorReset: resetChance };
  }
}
