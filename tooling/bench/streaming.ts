import { AS_USB, withSimulator } from "./links";
import { judge, script } from "./measure";
import type { Job, Outcome } from "./poller";

const TIME_S = Number(process.env.DPPKIT_BENCH_SECONDS ?? 60);
/** A short peaking time, and so many arrivals that the rate which passes the dead time is the one wanted. */
const SHAPING = "TPEA=0.2;TFLA=0.05;PURE=OFF;RESL=OFF;GAIN=32.5;";
const CASES = [
  { bits: 32, sync: "INT", arrivalsCps: 158_000 },
  { bits: 16, sync: "NOTIMETAG", arrivalsCps: 260_000 },
];

function poll(arrivalsCps: number, job: Omit<Job, "port">): Promise<Outcome> {
  return withSimulator(AS_USB, arrivalsCps, async (port) => {
    const poller = script("poller.ts", JSON.stringify({ ...job, port }));
    await poller.ended;
    return JSON.parse((await poller.printed(/^\{.*\}$/m))[0]);
  });
}

const lostShare = ({ counted, received }: Outcome): number => 1 - received / counted;

export async function streaming(): Promise<void> {
  for (const { bits, sync, arrivalsCps } of CASES) {
    const job = { settings: `${SHAPING}SYNC=${sync};`, bits, timeS: TIME_S };
    // At the same time, because what loses events is the machine's own pauses.
    const [bare, dppkit] = await Promise.all([
      poll(arrivalsCps, { ...job, side: "bare loop" }),
      poll(arrivalsCps, { ...job, side: "dppkit" }),
    ]);
    for (const [name, outcome] of Object.entries({ "bare loop": bare, dppkit }))
      console.log(
        `  ${bits}-bit, ${name}: ${Math.round(outcome.counted / TIME_S)} counts/s for ${TIME_S} s, ${(100 * lostShare(outcome)).toFixed(3)}% lost in ${outcome.gaps} gaps, ${outcome.cores.toFixed(2)} of a core`,
      );
    judge("loses no more than the bare loop", lostShare(dppkit) <= lostShare(bare));
    judge("no loss without a gap", dppkit.received === dppkit.counted || dppkit.gaps > 0);
    judge("under a quarter of a core", dppkit.cores < 0.25);
  }
}
