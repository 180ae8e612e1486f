/** The bits of an event's `flags`. */
export const EVENT_FLAGS = Object.freeze({
  /** The auxiliary input was high. With LMMO=DTC the device does not record it. */
  bufferSelect: 1,
  /** Piled up, or refused for its rise time, and so not in the spectrum. Only with LMMO=DTC. */
  rejected: 2,
  /** A detector reset, and no pulse at all. Only with LMMO=DTC. */
  reset: 4,
  /** A time tag may be missing before it. Its amplitude is right, but its ticks and frame may be too low. */
  uncertainTime: 8,
  /** With `external` sync, pulses are counted by the host, and some may lie in an earlier gap. Its frame may be too low. */
  uncertainFrame: 16,
});

/** An event with either of these flags is not in the device's spectrum. */
export const NOT_COUNTED = EVENT_FLAGS.rejected | EVENT_FLAGS.reset;

/** The sums of the counters that follow each time tag in the `counted` format. */
export interface DeadTimeCounters {
  fastCount: number;
  pileUpCount: number;
  /** Pulses out of range, or refused for their rise time. */
  otherRejectCount: number;
  /** Time in reset lockout, in periods of `clockNs`. */
  lockoutClocks: number;
}

/** Events in order of arrival. Index `i` of each array belongs to the same event. */
export interface Events {
  /** The timer, with its roll-overs undone. Doubles hold all 46 bits exactly. */
  ticks: Float64Array;
  /** From 0 to 16383. */
  amplitudes: Uint16Array;
  /** See `EVENT_FLAGS`. */
  flags: Uint8Array;
  /** With `external` or `frame` sync: how many sync pulses came before the event. */
  frames?: Uint32Array;
  /** The stretch of the timer in which nothing is missing. Absent with frames, or while no tag has come. */
  span?: { fromTicks: number; toTicks: number };
  counters?: DeadTimeCounters;
}
