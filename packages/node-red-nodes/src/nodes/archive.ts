import { existsSync, readdirSync } from "node:fs";
import { isDppError, sleep, systemClock } from "@dppkit/core";
import {
  type ArchiveWriter,
  isSeriesId,
  listSeries,
  newSeriesId,
  openArchiveWriter,
  readTrend,
  sumFrames,
  type TrendPoint,
} from "@dppkit/store/archive";
import { isRecord } from "../declarations/fields";
import { ARCHIVE_IN, ARCHIVE_OUT } from "../declarations/nodes";
import { resolvePath } from "../files/paths";
import { isLive } from "../runtime/analysis";
import { defineNode } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import type { Message } from "../runtime/node-red";
import { receipted, registerKeeper } from "../runtime/receipts";
import { invalidSetting } from "../runtime/settings";
import { plain, spectrumIn, spectrumOut } from "../runtime/spectra";

/** A message is no place for more. */
const MOST_POINTS = 100_000;

export const archiveOut = defineNode(
  ARCHIVE_OUT,
  ({ RED, node, indicator, closing, settings, background }) => {
    registerKeeper(node, closing);
    let writer: ArchiveWriter | undefined;
    const inTurn = inOrder((work: () => Promise<void>) => work());
    /** For spectra that no acquire node has named. */
    const own = { series: newSeriesId(), index: 0 };

    async function store(msg: Message): Promise<void> {
      const spectrum = spectrumIn(msg);
      const detector = Number(spectrum.device?.serialNumber);
      if (!Number.isInteger(detector))
        throw invalidSetting("An archive files spectra by serial number, and this one states none.");
      const [series, index] = isRecord(msg.run) ? String(msg.run.id).split("/") : [];
      const name = isSeriesId(series)
        ? { series, index: Number(index) }
        : { series: own.series, index: own.index++ };
      const { folder, sealAfterS } = await settings("folder", "sealAfterS");
      writer ??= await openArchiveWriter(resolvePath(RED, folder), {
        sealAfterS,
        onWarning: ({ message }) => node.warn(message),
      });
      await writer
        .append({
          header: { version: 1, detector, gateway: "node-red", cause: "started", ...name },
          spectrum,
        })
        .catch(async (error) => {
          // Its folder may have been removed, and a new writer makes it again.
          if (isDppError(error, "FILE_FAILED") || isDppError(error, "LOCK_LOST"))
            await close().catch(() => undefined);
          throw error;
        });
      indicator.show("green", "stored", { index: name.index });
    }

    async function close(): Promise<void> {
      const open = writer;
      writer = undefined;
      await open?.close();
    }

    background(() => sleep(systemClock, Infinity, closing).finally(() => inTurn(close)));
    return async ({ msg, send }) => {
      if (isLive(msg)) return;
      await receipted(
        node,
        msg,
        inTurn(() => store(msg)),
      );
      send("stored", {});
    };
  },
);

function flat({ startTime, liveTimeS, rates }: TrendPoint): Message {
  const columns = Object.entries(rates).flatMap(([name, rate]) => [
    [name, rate.netCps ?? rate.grossCps ?? null],
    [`${name}_uncertainty`, rate.netUncertaintyCps ?? rate.grossUncertaintyCps ?? null],
  ]);
  return { time: startTime, liveTimeS: liveTimeS ?? null, ...Object.fromEntries(columns) };
}

export const archiveIn = defineNode(ARCHIVE_IN, ({ RED, indicator, closing: signal }) =>
  inOrder(async ({ settings, send }) => {
    const {
      folder: name,
      query,
      from,
      to,
      serialNumber: detector,
    } = await settings("folder", "query", "from", "to", "serialNumber");
    const [folder, range] = [resolvePath(RED, name), { from, to, detector, signal }];
    const answer = (count: number, properties: Message): void => {
      indicator.show("green", "frames", { frames: count.toLocaleString("en-US") });
      send("answer", properties);
    };
    if (query === "sum") {
      const { spectrum, report } = await sumFrames(folder, range);
      return answer(report.frameCount, { ...spectrumOut(spectrum), report: plain(report) });
    }
    // Nothing has been logged yet.
    if (!existsSync(folder) || readdirSync(folder).length === 0) return answer(0, { payload: [] });
    if (query === "list") {
      const { series } = await listSeries(folder, range);
      return answer(
        series.reduce((sum, { frameCount }) => sum + frameCount, 0),
        { payload: plain(series) },
      );
    }
    const { everyS = "auto" as const, windows } = await settings("everyS", "windows");
    try {
      const trend = await readTrend(folder, { ...range, everyS, rois: windows?.split(/\s*[,;]\s*/) });
      const payload: Message[] = [];
      for await (const point of trend)
        if (payload.push(flat(point)) > MOST_POINTS)
          throw invalidSetting(
            `The trend has over ${MOST_POINTS} points. Make them longer, or the range shorter.`,
          );
      answer(trend.report().frameCount, { payload, report: plain(trend.report()) });
    } catch (error) {
      if (!isDppError(error, "NO_FRAMES")) throw error;
      answer(0, { payload: [] });
    }
  }),
);
