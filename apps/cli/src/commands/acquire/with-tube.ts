import { CHANNEL_COUNTS } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { Option } from "commander";
import type { Context } from "../../context";
import { positive, seconds, usageError } from "../../options";
import { formatNumber } from "../../terminal/text";
import { assertCanAsk, yesOption } from "../tube/consent";
import { withTube } from "../tube/session";
import { exposeWithConsent, SETTLING_S } from "../tube/xrays";

/** Accumulation time stands still while a spectrum is read, and a slow link takes a while over the last one. */
const SPARE = { share: 0.25, timeS: 30 };

export interface TubeOptions {
  tube?: string;
  kv?: number;
  ua?: number;
  maxTime?: number;
  yes?: boolean;
}

type Presets = { time?: number; realTime?: number; mcs?: number; counts?: number; repeat?: number };

/** Runs the measurement, with the tube on if there is one. */
type Irradiate = (measure: (signal: AbortSignal) => Promise<void>) => Promise<void>;

/** What excites the sample. */
export interface Excitation {
  /** For each file. */
  extras: Pick<Spectrum, "tube">;
  /** Opens the tube and checks the setting, before the work does anything to the detector. */
  use(work: (irradiate: Irradiate) => Promise<void>): Promise<void>;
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
    yesOption(),
  ];
}

function maxTimeOf({ time, realTime, mcs, counts, repeat = 1, maxTime }: TubeOptions & Presets): number {
  const runS = Math.min(
    time ?? Infinity,
    realTime ?? Infinity,
    (mcs ?? Infinity) * Math.max(...CHANNEL_COUNTS),
  );
  const leastS = counts === undefined ? repeat * Math.min(time ?? Infinity, realTime ?? Infinity) : Infinity;
  if (maxTime !== undefined && Number.isFinite(leastS) && maxTime <= leastS)
    throw usageError(
      `--max-time is too short for ${leastS} s of counting, and the tube's settling before it.`,
    );
  if (maxTime !== undefined) return maxTime;
  if (Number.isFinite(runS)) return Math.ceil(SETTLING_S + repeat * (runS * (1 + SPARE.share) + SPARE.timeS));
  throw usageError(
    "Nothing says how long this run can take. Give --max-time, after which the tube is turned off.",
  );
}

/** Checks the tube's options, without opening anything. */
export function excitationOf(context: Context, options: TubeOptions & Presets): Excitation {
  const { tube: address, kv, ua, maxTime, yes } = options;
  if (address === undefined) {
    if ((kv ?? ua ?? maxTime) !== undefined) throw usageError("--kv, --ua and --max-time need --tube.");
    return { extras: {}, use: (work) => work((measure) => measure(context.signal)) };
  }
  if (kv === undefined || ua === undefined) throw usageError("--tube needs --kv and --ua.");
  const setting = { voltageKv: kv, currentUa: ua };
  const maxTimeS = maxTimeOf(options);
  assertCanAsk(context, options);
  const plan = {
    ...setting,
    maxTimeS,
    yes,
    duration: `the measurement (at most ${formatNumber(maxTimeS, 3)} s)`,
  };
  return {
    extras: { tube: setting },
    use: (work) =>
      withTube(context, address, async (tube) => {
        tube.check(setting);
        let measuring: Promise<void> | undefined;
        // An exposure does not wait long for aborted work, but what was counted must still be saved.
        await work((measure) =>
          exposeWithConsent(context, tube, plan, (signal) => {
            measuring = measure(signal);
            return measuring;
          }).finally(() => measuring?.catch(() => undefined)),
        );
      }),
  };
}
