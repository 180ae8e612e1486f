import { join } from "node:path";
import type { Detector } from "@dppkit/detector";
import { toSpectrumJson } from "@dppkit/spectrum";
import { fileError, namesIn, OWN_FOLDER, writeWhole } from "@dppkit/store";
import { newSeriesId } from "../messages/frame";
import type { Notice } from "../notice";
import type { Lane } from "./lane";
import type { Spool } from "./spool";

/** A device that another program keeps taking would otherwise fill the disk. */
const MOST_FILES = 1000;

/** Saves what a device holds that no series accounts for, since a new series begins by clearing it. */
export async function saveLeftovers(
  detector: Detector,
  lane: Lane,
  spool: Spool,
  signal: AbortSignal,
): Promise<Notice | undefined> {
  await detector.stop({ signal });
  const { realTimeS, slowCount } = await detector.status({ signal });
  const { left } = lane.bookmarks.latest ?? {};
  if (lane.stopped || (left?.realTimeS === realTimeS && left.slowCount === slowCount)) return undefined;
  const spectrum = await detector.readSpectrum({ signal });
  const total = [...spectrum.counts].reduce((sum, count) => sum + count, 0);
  if (total === 0) return undefined;
  const held = `${lane.detector} held ${total} counts, some or all of which are in no frame.`;
  const folder = join(spool.folder, OWN_FOLDER, "leftovers");
  let why = `${folder} has ${MOST_FILES} files. Move them away.`;
  try {
    await spool.makeRoom(folder);
    if ((await namesIn(folder)).length < MOST_FILES) {
      const path = join(folder, `${lane.detector}-${newSeriesId()}.json`);
      await writeWhole(path, JSON.stringify(toSpectrumJson(spectrum)));
      return { level: "warning", code: "LEFTOVERS_SAVED", message: `${held} They are saved in ${path}.` };
    }
  } catch (error) {
    why = fileError("use", folder, error).message;
  }
  return { level: "warning", code: "LEFTOVERS_LOST", message: `${held} They could not be saved. ${why}` };
}
