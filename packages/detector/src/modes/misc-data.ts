import { MISC_DATA_BYTES } from "@dppkit/protocol";
import { invalidArgument } from "../arguments";
import { sendOnce } from "../recovery";
import type { Channel } from "../session";
import { sameBytes } from "./verified-bytes";

/** Fills the rest with zeros, which also ends a text for Netfinder (§3.2.4). */
export async function writeMiscData(channel: Channel, content: Uint8Array | string): Promise<void> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (bytes.length > MISC_DATA_BYTES) {
    throw invalidArgument(
      `The device stores ${MISC_DATA_BYTES} bytes of misc data, and this is ${bytes.length}.`,
    );
  }
  const data = new Uint8Array(MISC_DATA_BYTES);
  data.set(bytes);
  const isStored = async (): Promise<boolean> => sameBytes(await channel.request({ type: "miscData" }), data);
  if (!(await isStored())) await sendOnce(() => channel.request({ type: "writeMiscData", data }), isStored);
}
