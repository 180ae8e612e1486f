import { type EventSink, FULL_SCALE, type Incident, type Pulses, type Span, type Tally } from "./events";

/** Evenly spaced events, whose amplitudes repeat. */
export interface PulseTrain {
  /** The first event comes one period later. */
  startMs: number;
  periodMs: number;
  /** One outside the full scale is an event that the spectrum does not take. */
  amplitudes: readonly number[];
  /** §4.1.54: the digital pulser does not reach the fast channel. */
  reachesFastChannel: boolean;
}

/** The test pulser and the streaming test. An event's number alone gives its time and amplitude. */
export class Pulser implements Pulses {
  readonly #train: PulseTrain;
  /** For each amplitude, or -1. */
  readonly #channels: number[];

  constructor(train: PulseTrain, channels: number) {
    this.#train = train;
    this.#channels = train.amplitudes.map((amplitude) =>
      amplitude >= 0 && amplitude < FULL_SCALE ? Math.floor((amplitude * channels) / FULL_SCALE) : -1,
    );
  }

  uptime(): number {
    return 1;
  }

  liveShare(): number {
    return 1;
  }

  frequencyHz(what: Incident | "pulse"): number {
    return what === "pulse" ? 1000 / this.#train.periodMs : 0;
  }

  shareIn(first: number, end: number): number {
    return (
      this.#channels.filter((channel) => channel >= first && channel < end).length / this.#channels.length
    );
  }

  sampleAmplitude(): number {
    return Math.max(0, this.#train.amplitudes[0] ?? 0);
  }

  inBulk({ fromMs, toMs }: Span, tally: Tally): number {
    const cycle = this.#channels.length;
    const first = this.#eventsBy(fromMs);
    const due = this.#eventsBy(toMs) - first;
    const toPreset = this.#eventsToPreset(first, tally);
    const count = Math.min(due, toPreset);
    for (let step = 0; step < Math.min(count, cycle); step++) {
      const channel = this.#channelOf(first + step);
      if (channel >= 0) tally.add(channel, Math.ceil((count - step) / cycle));
    }
    if (this.#train.reachesFastChannel) tally.addFast(count);
    return due < toPreset ? toMs : this.#timeOf(first + count - 1);
  }

  oneByOne({ fromMs, toMs }: Span, tally: Tally, sink: EventSink): number {
    const { amplitudes, reachesFastChannel } = this.#train;
    for (let event = this.#eventsBy(fromMs), end = this.#eventsBy(toMs); event < end; event++) {
      const channel = this.#channelOf(event);
      if (reachesFastChannel) tally.addFast(1);
      if (channel < 0 || !tally.add(channel, 1)) continue;
      sink.event(this.#timeOf(event), amplitudes[event % amplitudes.length] ?? 0, "accepted");
      if (tally.countsToPreset <= 0 || !sink.listening) return this.#timeOf(event);
    }
    return toMs;
  }

  #channelOf(event: number): number {
    return this.#channels[event % this.#channels.length] ?? -1;
  }

  #timeOf(event: number): number {
    return this.#train.startMs + (event + 1) * this.#train.periodMs;
  }

  /** It agrees with `timeOf` to the last bit, so that no event is given twice or not at all. */
  #eventsBy(timeMs: number): number {
    const nearest = Math.round((timeMs - this.#train.startMs) / this.#train.periodMs);
    return this.#timeOf(nearest - 1) <= timeMs ? nearest : nearest - 1;
  }

  #eventsToPreset(first: number, { presetWindow: [low, end], countsToPreset }: Tally): number {
    if (countsToPreset === Infinity) return Infinity;
    const cycle = this.#channels.length;
    const perCycle = Math.round(this.shareIn(low, end) * cycle);
    if (perCycle === 0) return Infinity;
    const cycles = Math.floor((countsToPreset - 1) / perCycle);
    let events = cycles * cycle;
    for (let left = countsToPreset - cycles * perCycle; left > 0; events++) {
      const channel = this.#channelOf(first + events);
      if (channel >= low && channel < end) left--;
    }
    return events;
  }
}
