import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type { FrameGap } from "@dppkit/mqtt";
import { type Command, Option } from "commander";
import type { Context } from "../../context";
import { usageError } from "../../options";
import { fields, formatNumber, table } from "../../terminal/text";
import { sealAfterOption } from "../series/record";
import { addBrokerOptions, type BrokerFlags, brokerOptions, hostName, runUntilStopped, tell } from "./broker";

const GAPS_SHOWN = 5;

interface CollectFlags extends Partial<BrokerFlags> {
  output?: string;
  archive?: string;
  sealAfter?: number;
  name?: string;
  group?: string;
  retire?: boolean;
  check?: string[];
}

/** The same after a restart, and different for each folder of each host. */
function defaultName(folder: string): string {
  return `${hostName()}-${createHash("sha256").update(resolve(folder)).digest("hex").slice(0, 8)}`;
}

function gapsText(gaps: readonly FrameGap[]): string {
  const shown = gaps
    .slice(0, GAPS_SHOWN)
    .map(({ first, last }) => (first === last ? first : `${first}-${last}`));
  const more = gaps.length > GAPS_SHOWN ? ` and ${gaps.length - GAPS_SHOWN} more gaps` : "";
  return shown.join(", ") + more || "none";
}

async function check(context: Context, folders: string[]): Promise<void> {
  const { checkCollection } = await import("@dppkit/mqtt");
  const all = await checkCollection(folders, { signal: context.signal });
  const rows = all.map(({ detector, series, gateway = "", cause = "", frameCount, gaps, followsLoss }) => [
    ...[String(detector), series, gateway, cause],
    formatNumber(frameCount),
    followsLoss
      ? ["counts in the break before", ...(gaps.length > 0 ? [gapsText(gaps)] : [])].join("; ")
      : gapsText(gaps),
  ]);
  const heading = ["Detector", "Series", "Gateway", "Began after", "Frames", "Missing"];
  context.report({ series: all }, () =>
    rows.length > 0 ? table([heading, ...rows], [0, 4]) : ["No frames are stored."],
  );
  if (all.some(({ gaps, followsLoss }) => gaps.length > 0 || followsLoss)) context.exitStatus = 1;
}

async function collect(context: Context, flags: CollectFlags): Promise<void> {
  const { broker, output, archive, group, retire } = flags;
  const folder = archive ?? output;
  if (broker === undefined || !folder)
    throw usageError("Give --broker URL and --archive ARCHIVE or -o FOLDER, or else --check FOLDER.");
  if (flags.sealAfter !== undefined && archive === undefined)
    throw usageError("--seal-after needs --archive.");
  const { name = defaultName(folder) } = flags;
  const { startCollector } = await import("@dppkit/mqtt");
  const show = (): void => {
    if (context.live.redraws) context.live.show(`Frames stored: ${formatNumber(running.totals().stored)}`);
  };
  const running = await startCollector({
    broker: await brokerOptions(context, { ...flags, broker }),
    name,
    folder,
    archive: archive !== undefined,
    sealAfterS: flags.sealAfter,
    group,
    retire,
    signal: context.signal,
    onNotice: (notice) => tell(context, notice),
  });
  context.note(`Collector ${name} is ${retire ? "storing what is left for it" : "running"}.`);
  if (group !== undefined && !retire)
    context.note(
      "It sees only its share of the frames. For gaps, run dppkit collect --check on the group's folders.",
    );
  const progress = setInterval(show, 500);
  const failure = await runUntilStopped(context, running);
  clearInterval(progress);
  context.live.clear();
  if (failure) throw failure;
  if (retire) context.signal.throwIfAborted();
  const totals = running.totals();
  context.report(totals, () =>
    fields({
      "Frames stored": formatNumber(totals.stored),
      "Duplicates dropped": formatNumber(totals.duplicates),
      "Messages skipped": formatNumber(totals.skipped),
      "Frames missing": group === undefined ? formatNumber(totals.missing) : undefined,
    }),
  );
}

export function collectCommand(program: Command, context: Context): void {
  const command = program
    .command("collect")
    .description("store the frames that gateways publish, and report gaps")
    .option("--broker <url>", "mqtt://HOST[:PORT], or mqtts:// for TLS")
    .addOption(
      new Option("--archive <folder>", "store the frames in this archive, in Parquet").conflicts("output"),
    )
    .addOption(sealAfterOption())
    .option("-o, --output <folder>", "or store a file for each frame in this folder")
    .option("--name <name>", "names its session at the broker (default: from the host and the folder)")
    .option("--group <name>", "share the frames with the other collectors of this group")
    .option("--retire", "store what the broker has kept for this collector, and end its session")
    .addOption(
      new Option(
        "--check <folder...>",
        "list the series and gaps in these folders; exit with 1 if frames or counts are missing",
      ).conflicts(["broker", "output", "archive", "name", "group", "retire"]),
    );
  addBrokerOptions(command).action((flags: CollectFlags) =>
    flags.check ? check(context, flags.check) : collect(context, flags),
  );
}
