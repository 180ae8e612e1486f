import { DppError } from "@dppkit/protocol";
import { pollUntil, type WaitOptions } from "../polling";
import type { Channel } from "../session";
import { change } from "./apply";
import { readBack } from "./readback";

const POLL_MS = 100;

/** §4.1.29. Gives the offset that was found, in millivolts, if the firmware reads it back as a number. */
export async function autosetInputOffset(
  channel: Channel,
  { timeoutS = 30 }: WaitOptions,
): Promise<number | undefined> {
  await channel.request({ type: "autosetInputOffset" });
  const complaint = (): string =>
    `${channel.session.name} is still searching for an input offset. Check inputPolarity, let the detector settle, and lower the count rate.`;
  // The first look comes after a pause, so that the status is not one from before the search began.
  await channel.sleep(POLL_MS);
  await pollUntil(channel, { intervalMs: POLL_MS, timeoutS, complaint }, async () =>
    (await channel.status()).inputOffsetSearching ? undefined : true,
  );
  const { inputOffsetMv } = (await readBack(channel, ["inputOffsetMv"])).config;
  return typeof inputOffsetMv === "number" ? inputOffsetMv : undefined;
}

/** §4.1.30. Gives the threshold that was found. */
export async function autosetFastThreshold(
  channel: Channel,
  { timeoutS = 30 }: WaitOptions,
): Promise<number> {
  const { name } = channel.session;
  await channel.request({ type: "autosetFastThreshold" });
  const complaint = (): string =>
    `${name} has found no fast threshold. Take every source away: the search needs noise alone.`;
  await channel.sleep(POLL_MS);
  await pollUntil(channel, { intervalMs: POLL_MS, timeoutS, complaint }, async () =>
    (await channel.status()).fastThresholdLocked ? true : undefined,
  );
  const { fastThreshold } = (await readBack(channel, ["fastThreshold"])).config;
  if (fastThreshold === undefined) {
    throw new DppError(
      "device",
      "NO_READBACK",
      `${name} did not read back its fast threshold. Set fastThreshold yourself.`,
    );
  }
  // Until it is written back, a later configuration packet or a save can lose it (§1.23).
  await change(channel, { fastThreshold });
  return fastThreshold;
}
