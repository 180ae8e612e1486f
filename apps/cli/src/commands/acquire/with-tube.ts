import type { Detector } from "@dppkit/detector";
import { maxTimeFor } from "@dppkit/minix";
import type { Spectrum } from "@dppkit/spectrum";
import { Option } from "commander";
import type { Context } from "../../context";
import { positive, seconds, usageError } from "../../options";
import { formatNumber } from "../../terminal/text";
import { assertCanAsk, type XrayOptions, xrayOptions } from "../tube/consent";
import { withTube } from "../tube/session";
import { exposeWithConsent } from "../tube/xrays";

export interface TubeOptions extends XrayOptions {
  tube?: string;
  kv?: number;
  ua?: number;
  maxTime?: number;
}

type Presets = { time?: number; realTime?: number; mcs?: number; counts?: number; repeat?: number };

/** Runs the measurement, with the tube on if there is one. */
export type Irradiate = (measure: (signal: AbortSignal) => Promise<void>) => Promise<void>;

/** What excites the sample. */
export interface Excitation {
  /** For each file. */
  extras: Pick<Spectrum, "tube">;
  /** Opens the tube and checks the setting, before the work does anything to the detector. */
  use(detector: Detector, work: (irradiate: Irradiate) => Promise<void>): Promise<void>;
}

export function tubeOptions(): Option[] {
  return [
    new Option("--tube <address>", "have this X-ray tube on while counting"),
    new Option("--kv <kilovolts>", "the tube's voltage").argParser(positive),
    new Option("--ua <microamperes>", "the tube's current").argParser(positive),
    new Option(
      "--max-time <seconds>",
      "the longest that the tube may be on; by default it follows from the time",
    ).argParser(seconds),
    ...xrayOptions(),
  ];
}

function maxTimeOf({ time, realTime, mcs, counts, repeat = 1, maxTime }: TubeOptions & Presets): number {
  const leastS = counts === undefined ? repeat * Math.min(time ?? Infinity, realTime ?? Infinity) : Infinity;
  if (maxTime !== undefined && Number.isFinite(leastS) && maxTime <= leastS)
    throw usageError(
      `--max-time is too short for ${leastS} s of counting, and the tube's settling before it.`,
    );
  const limitS = maxTime ?? maxTimeFor({ timeS: time, realTimeS: realTime, channelTimeS: mcs, runs: repeat });
  if (limitS !== undefined) return limitS;
  throw usageError(
    "Nothing says how long this run can take. Give --max-time, after which the tube is turned off.",
  );
}

/** Checks the tube's options, without opening anything. */
export function excitationOf(context: Context, options: TubeOptions & Presets): Excitation {
  const { tube: address, kv, ua, maxTime, yes, beeper } = options;
  if (address === undefined) {
    if ((kv ?? ua ?? maxTime ?? beeper) !== undefined)
      throw usageError("--kv, --ua, --max-time and --beeper need --tube.");
    return { extras: {}, use: (_, work) => work((measure) => measure(context.signal)) };
  }
  if (kv === undefined || ua === undefined) throw usageError("--tube needs --kv and --ua.");
  context.io.endOnHangUp?.();
  const setting = { voltageKv: kv, currentUa: ua };
  const maxTimeS = maxTimeOf(options);
  assertCanAsk(context, options);
  const plan = {
    ...setting,
    maxTimeS,
    yes,
    beeper,
    duration: `the measurement (at most ${formatNumber(maxTimeS, 3)} s)`,
  };
  return {
    extras: { tube: setting },
    use: (detector, work) =>
      withTube(context, address, async (held) => {
        held.tube.check(setting);
        let measuring: Promise<void> | undefined;
        // An exposure does not wait long for aborted work, but what was counted must still be saved.
        await work((measure) =>
          exposeWithConsent(context, held, { ...plan, detector }, (signal) => {
            measuring = measure(signal);
            return measuring;
          }).finally(() => measuring?.catch(() => undefined)),
        );
      }),
  };
}
