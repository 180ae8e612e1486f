import type { Detector } from "@dppkit/detector";
import {
  type ListModeItem,
  type ListModeRun,
  type ListModeSummary,
  startListMode,
  Totals,
} from "@dppkit/listmode";
import { record } from "@dppkit/listmode/node";
import { describeDevice, isDppError } from "@dppkit/protocol";
import type { Context } from "../../context";
import { readConfigFile } from "../../files/input";
import { prepareOutput } from "../../files/output";
import { usageError } from "../../options";
import { formatNumber, progressBar } from "../../terminal/text";
import { applyFile } from "../config/apply";
import { type RecordOptions, SYNCS } from "./record-options";
import { lossText, ratesText, totalsText } from "./text";

const DISPLAY_S = 0.25;

async function chooseFormat(context: Context, detector: Detector, options: RecordOptions): Promise<void> {
  const { sync, clock, deadTime } = options;
  const changes = {
    ...(sync && { listModeSync: SYNCS[sync] }),
    ...(clock && { listModeClockNs: clock === "100" ? (100 as const) : (1000 as const) }),
    ...(deadTime !== undefined && { listModeDeadTime: deadTime }),
  };
  if (Object.keys(changes).length === 0) return;
  const { notes, warnings } = await detector.configure(changes, { signal: context.signal });
  for (const { message } of [...notes, ...warnings]) context.warn(message);
}

/** Shows the totals of the whole run, with the rate of its last moments. */
function display(
  context: Context,
  run: ListModeRun,
  totals: Totals,
  title: string,
  timeS: number,
): (item: ListModeItem) => void {
  let recent = new Totals(run.header);
  let shownS = 0;
  return (item) => {
    totals.add(item);
    recent.add(item);
    if (item.toS - shownS < DISPLAY_S) return;
    const summary = totals.summary();
    const [sums, rates, loss] = [totalsText(summary), ratesText(recent.summary()), lossText(summary)];
    const fraction = Math.min(1, item.toS / timeS);
    context.live.show(
      `${String(Math.floor(fraction * 100)).padStart(3)}%  ${sums}, ${rates}, ${loss}`,
      ({ columns }) => [
        title,
        `${progressBar(fraction, Math.max(10, Math.min(40, columns - 40)))}  ${sums}`,
        `${rates}, ${loss}`,
      ],
    );
    recent = new Totals(run.header);
    shownS = item.toS;
  };
}

function report(
  context: Context,
  { header, end }: ListModeRun,
  summary: ListModeSummary,
  file: string,
): void {
  context.live.clear();
  context.report({ file, format: header.format, ...summary, end }, () => [
    `Saved ${file}: ${totalsText(summary)}, ${ratesText(summary)}, ${lossText(summary)}.`,
  ]);
  if (end?.reason === "deviceStopped")
    context.warn(
      "The device stopped before the time was up. Check its presets, and that nothing else uses it.",
    );
  if (summary.gapCount === 0) return;
  const counted = end?.status?.slowCount ?? 0;
  const share =
    counted >= summary.acceptedCount
      ? ` It has ${formatNumber(summary.acceptedCount)} of the ${formatNumber(counted)} that the device counted.`
      : "";
  const remedy = header.format.sync === "noTimeTag" ? "" : ", or try --sync notimetag";
  const advice = summary.gapCounts.fifoFull ? ` Lower the rate, use USB and an idle computer${remedy}.` : "";
  context.warn(`The recording marks where events were lost.${share}${advice}`);
}

export async function recordEvents(context: Context, options: RecordOptions): Promise<void> {
  const { output, time: timeS } = options;
  const { signal } = context;
  if (!/\.dppl$/i.test(output))
    throw usageError(
      `A recording's name ends in .dppl, unlike ${output}. "dppkit listmode export" makes other formats of it.`,
    );
  if (options.ramp !== undefined && options.config === undefined) throw usageError("--ramp needs --config.");
  const config = options.config === undefined ? undefined : await readConfigFile(options.config);
  const target = await prepareOutput(output, options);
  await context.withDetector(options.device, async (detector) => {
    if (config) await applyFile(context, detector, config, options);
    await chooseFormat(context, detector, options);
    const { path: growing } = await target.forPart();
    const run = await startListMode(detector.link, { timeS, signal });
    const totals = new Totals(run.header);
    const onItem = display(context, run, totals, `${describeDevice(detector.identity)} to ${output}`, timeS);
    // Unlike other files, this one grows in place: whatever ends the program, it can be read.
    await record(run, growing, { onItem }).catch((error: unknown) => {
      if (run.end?.reason === "failed" && !isDppError(error, "FILE_GONE"))
        context.note(`${growing} holds what came before: ${totalsText(totals.summary())}.`);
      throw error;
    });
    const isWhole = run.end?.reason === "time";
    if (isWhole) await target.adopt(growing);
    report(context, run, totals.summary(), isWhole ? output : growing);
    if (!isWhole && growing !== output) context.warn(`The run ended early, so ${output} is left as it was.`);
    signal.throwIfAborted();
  });
}
