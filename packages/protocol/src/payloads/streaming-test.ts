import { type Codec, fixed } from "../layout/codec";
import { record, type ValueOf } from "../layout/field";
import { bigEndian, within } from "../layout/numbers";

const MAX_AMPLITUDE = 16_383;

const ramp = record({
  /** Amplitudes are on a scale of 16,384 channels. */
  minAmplitude: within(bigEndian(0, 2), 0, MAX_AMPLITUDE),
  maxAmplitude: within(bigEndian(2, 2), 0, MAX_AMPLITUDE),
  increment: bigEndian(4, 2),
  /** Events come one FPGA clock further apart than this. */
  periodClocks: within(bigEndian(6, 2), 8, 0xffff),
});

/** The ramp of events that the digital pulser repeats. */
export interface StreamingTest extends ValueOf<typeof ramp> {}

const enable = fixed(8, ramp);

/** §4.1.54: with no data, the request turns the pulser off. */
export const streamingTest: Codec<StreamingTest | "off"> = {
  fits: (length) => length === 0 || enable.fits(length),
  encode: (value) => (value === "off" ? new Uint8Array(0) : enable.encode(value)),
  decode: (data) => (data.length === 0 ? "off" : enable.decode(data)),
};
