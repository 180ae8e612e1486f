/** Amplitudes have 14 bits, whatever the number of channels (§6.1.1). */
export const FULL_SCALE = 16_384;

/** What became of an event. Pile-up and rise-time logic reject; a reset of the preamplifier has no amplitude. */
export type Fate = "accepted" | "piledUp" | "slowRise" | "reset";

/** The two logic inputs. On an MCA8000D they are GATE1 and GATE2. */
export type InputLine = "aux1" | "aux2";

/** Takes the events that fill the spectrum, one by one and in order. Times are the device clock's. */
export interface EventSink {
  /** Asked before each event. While it is false, events are counted in bulk and none comes here. */
  readonly listening: boolean;
  /** Called only while the MCA is counting. An accepted event is in the spectrum too. */
  event(timeMs: number, amplitude: number, fate: Fate): void;
  /** Follows the events of each span, listening or not. `counting` is false while stopped, gated or being read. */
  elapsed(fromMs: number, toMs: number, counting: boolean): void;
  /** Of a train of pulses that comes while the sink is not listening, only the last time is told. */
  risingEdges(line: InputLine, timeMs: number, count: number): void;
}

/** What the general-purpose counter can count besides events. */
export type Incident = "pileUp" | "rtdReject" | "detectorReset";

/** The counting logic, as a stream of pulses sees it. */
export interface Tally {
  /** The channels, from the first up to the end, whose events count toward the preset. */
  readonly presetWindow: readonly [first: number, end: number];
  /** How many more of those end the run. Infinity when none will. */
  readonly countsToPreset: number;
  /**
   * While no spectrum is being made, the only channels at which an event's treatment changes, the preset
   * window's among them. It is the same array for as long as they hold.
   */
  readonly boundaries: readonly number[] | undefined;
  /** False when the low-level discriminator keeps the events out of the spectrum. */
  add(channel: number, count: number): boolean;
  addFast(count: number): void;
  addIncidents(incident: Incident, count: number): void;
}

/** A stretch of time over which nothing changes. */
export interface Span {
  fromMs: number;
  toMs: number;
  /** Of the radiation. A pulser ignores it. */
  rateCps: number;
}

/** A stream of pulses. Each way of running it gives the time that it reached: early, at a count preset. */
export interface Pulses {
  /** The share of time that is not locked out after resets of the preamplifier. */
  uptime(rateCps: number): number;
  /** The share of the rest in which an event would be accepted. */
  liveShare(rateCps: number): number;
  /** How often something happens each second, for the scope's trigger and the reset period. */
  frequencyHz(what: Incident | "pulse", rateCps: number): number;
  /** The share of pulses that fall in these channels. */
  shareIn(first: number, end: number): number;
  /** The amplitude of some pulse, by chance. */
  sampleAmplitude(): number;
  inBulk(span: Span, tally: Tally): number;
  /** Also stops early when the sink stops listening. */
  oneByOne(span: Span, tally: Tally, sink: EventSink): number;
}
