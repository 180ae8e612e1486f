import type { Link, Requester } from "@dppkit/core";
import { type DetectorStatus, DppError, describeDevice, isDppError, MODEL_NAMES } from "@dppkit/protocol";
import { createSpectrum } from "@dppkit/spectrum";
import { type ListModeFormat, listModeFormatOf, recordBytes } from "../format";
import type { RunHeader } from "../source";
import { endPresets, readSettings } from "./settings";

const ATTEMPTS = 3;

/** A device that has just been cleared and started. */
export interface Beginning {
  header: RunHeader;
  status: DetectorStatus;
  /** The link's clock when the timer was cleared, and when the counting began. */
  zeroMs: number;
  enabledMs: number;
  /** The tag that the first events belong to, if the format has one by now. */
  firstTag: Uint8Array;
}

export async function readStatus(device: Requester, signal?: AbortSignal): Promise<DetectorStatus> {
  const status = await device.request({ type: "status" }, { signal });
  if (status.model !== "minix2") return status;
  throw new DppError(
    "usage",
    "WRONG_DEVICE",
    `${describeDevice(status)} is an X-ray tube. Check the address.`,
  );
}

/** A faulty readback of SYNC (§1.26) yields to the tag itself, whose second bit marks a frame (§4.2.24). */
function borneOut(format: ListModeFormat, [top = 0]: Uint8Array): ListModeFormat {
  if (top >= 0xc0) return { ...format, sync: "frame" };
  return top >= 0x80 && format.sync === "frame" ? { ...format, sync: "internal" } : format;
}

async function clearAndStart(link: Link, turn: Requester, signal?: AbortSignal): Promise<Beginning> {
  const status = await readStatus(turn, signal);
  // A device without list mode is refused before anything is changed.
  listModeFormatOf(status);
  await endPresets(turn, status);
  const configuration = await readSettings(turn);
  const stated = listModeFormatOf(status, configuration);
  signal?.throwIfAborted();
  await turn.request({ type: "disableMca" });
  await turn.request({ type: "clearSpectrum" });
  await turn.request({ type: "clearListModeTimer" });
  const zeroMs = link.clock.now();
  const startedAt = new Date();
  // The timer never stops, so tags from before its clearing may lie in the FIFO. Only the last one counts.
  // A 16-bit tag is stale even then, because none are written until the MCA is enabled (§6.1).
  const { records } = await turn.request({ type: "listModeData" });
  const firstTag = recordBytes(stated) === 4 ? records.slice(-4) : new Uint8Array(0);
  const format = status.listMode ? stated : borneOut(stated, firstTag);
  const { startTime = "", device = {} } = createSpectrum({
    counts: [0],
    startTime: startedAt,
    device: { ...status, model: MODEL_NAMES[status.model] },
  });
  await turn.request({ type: "enableMca" });
  const header = { format, startTime, device, configuration };
  return { header, status, zeroMs, enabledMs: link.clock.now(), firstTag };
}

/** Some steps are unsafe to repeat by themselves, but the whole sequence can be begun again. */
export function begin(link: Link, signal?: AbortSignal): Promise<Beginning> {
  return link.exclusive(
    async (turn) => {
      for (let attempt = 1; ; attempt++) {
        try {
          return await clearAndStart(link, turn, signal);
        } catch (error) {
          if (!isDppError(error, "OUTCOME_UNKNOWN")) throw error;
          if (attempt < ATTEMPTS) continue;
          await turn.request({ type: "disableMca" }).catch(() => undefined);
          throw error;
        }
      }
    },
    { signal },
  );
}
