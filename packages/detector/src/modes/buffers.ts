import type { Readback } from "@dppkit/config-dsl";
import { bufferSlots, versionAtLeast, whyUnsupported } from "@dppkit/protocol";
import type { Spectrum } from "@dppkit/spectrum";
import { runLost } from "../acquisition/faults";
import { putPresets } from "../acquisition/prepare";
import { enable } from "../acquisition/run";
import { describe, snapshotOf } from "../acquisition/snapshot";
import { verifiedRead } from "../acquisition/verified-read";
import { assertWhole, unsupported } from "../arguments";
import { readBack } from "../configuration/readback";
import { pollUntil, type WaitOptions } from "../polling";
import { ifPossible, sendOnce } from "../recovery";
import type { CallOptions, Channel, Session } from "../session";

/** A capture that a rising edge on AUX_IN2 steps from slot to slot. The time-out is 300 s unless given. */
export interface BufferCaptureOptions extends WaitOptions {
  /** How many spectra to wait for. The default is every slot. */
  count?: number;
  /**
   * For a DP5G or TB-5 that strobes itself through a wire, with `aux34Mode: 2` (§6.3.2): the accumulation
   * time of each spectrum.
   */
  timeS?: number;
  onProgress?(progress: { filled: number; count: number }): void;
}

/**
 * The device's own memory for spectra, from 512 of 256 channels to 16 of 8192 (§6.3). Every ordinary read of
 * the spectrum overwrites slot 0.
 */
export interface Buffers {
  /** Copies the spectrum and its status into a slot. With `clear`, the next spectrum starts at that instant. */
  store(slot: number, options?: CallOptions & { clear?: boolean }): Promise<void>;
  /** Reads a slot. One that was never filled, or with another number of channels, warns `SLOT_NOT_FILLED`. */
  read(slot: number, options?: CallOptions): Promise<Spectrum>;
  /**
   * Clears the device and counts while a hardware signal fills the slots, then stops it and reads them out.
   * After a time-out or an abort, the slots that were filled can still be read.
   */
  capture(options?: BufferCaptureOptions): Promise<Spectrum[]>;
}

async function settingsOf(channel: Channel, all = false): Promise<Readback & { slots: number }> {
  const lack = whyUnsupported("readBuffer", channel.session.identity);
  if (lack) throw unsupported(lack);
  const settings = await readBack(channel, all ? undefined : ["channels"]);
  // Slot 0 comes at the size in force, and reading it overwrites nothing.
  const channels =
    settings.config.channels ?? (await channel.request({ type: "readBuffer", data: 0 })).counts.length;
  return { ...settings, slots: bufferSlots(channels) };
}

async function readSlot(channel: Channel, slot: number, settings?: Readback): Promise<Spectrum> {
  const { model, unknownDeviceId, serialNumber, firmware, fpga } = channel.session.identity;
  const read = await verifiedRead(channel, { still: true }, (turn) =>
    turn.request({ type: "readBuffer", data: slot }),
  );
  if (read.status.serialNumber === serialNumber && read.status.firmware === firmware)
    return snapshotOf(read, settings);
  // §4.1.5: the device sends whatever its memory holds.
  const message = `Slot ${slot} holds no status of this device, so it was never filled, or filled with another number of channels. Its counts and times mean nothing.`;
  const status = { ...read.status, model, unknownDeviceId, serialNumber, firmware, fpga };
  return describe(status, { counts: read.counts, warnings: [{ code: "SLOT_NOT_FILLED", message }] });
}

async function store(channel: Channel, slot: number, clear: boolean): Promise<void> {
  const { identity, name, warn } = channel.session;
  if (clear) channel.session.assertIdle();
  assertWhole("slot", slot, 0, (await settingsOf(channel)).slots - 1);
  await channel.request({ type: clear ? "bufferSpectrumAndClear" : "bufferSpectrum", data: slot });
  if (clear && !versionAtLeast(identity.firmware, "6.10.00")) {
    // §1.14
    const message = `With firmware before 6.10.00, ${name} clears only the channels here: each slot's times and counters include the slots before it.`;
    warn({ code: "COUNTERS_NOT_CLEARED", message });
  }
}

async function capture(channel: Channel, options: BufferCaptureOptions): Promise<Spectrum[]> {
  const { timeoutS = 300, timeS, onProgress } = options;
  const { slots, config } = await settingsOf(channel, true);
  const { count = slots } = options;
  assertWhole("count", count, 1, slots);
  await putPresets(channel, { timeS }, config);
  await channel.request({ type: "disableMca" });
  await channel.request({ type: "clearSpectrum" });
  let filled = 0;
  let rebooted = false;
  const unsubscribe = channel.session.link.subscribe(({ type }) => {
    rebooted ||= type === "reboot";
  });
  try {
    const isRunning = async (): Promise<boolean> =>
      (await channel.status()).sequentialBuffer?.running === true;
    await sendOnce(() => channel.request({ type: "restartSequentialBuffering" }), isRunning);
    await enable(channel, await channel.status());
    const complaint = (): string =>
      `${filled} of ${count} slots are filled. Check the signal on AUX_IN2, and on a PX5, DP5G or TB-5 that connector2 is "auxIn2".`;
    await pollUntil(channel, { intervalMs: 50, timeoutS, complaint }, async () => {
      const { running = false, slot = 0 } = (await channel.status()).sequentialBuffer ?? {};
      if (rebooted) throw runLost(channel.session.name, "restarted");
      // When the last of 512 slots is full, the nine bits of the slot number are back at 0.
      filled = Math.min(count, running ? slot : slot || slots);
      onProgress?.({ filled, count });
      return filled === count || undefined;
    });
  } finally {
    unsubscribe();
    await ifPossible(channel.unabortable().request({ type: "cancelSequentialBuffering" }));
    await ifPossible(channel.unabortable().request({ type: "disableMca" }));
  }
  const settings = await readBack(channel);
  const spectra: Spectrum[] = [];
  for (let slot = 0; slot < count; slot++) spectra.push(await readSlot(channel, slot, settings));
  return spectra;
}

export function buffersOf(session: Session): Buffers {
  return {
    store: (slot, options = {}) =>
      session.call(options, (channel) => store(channel, slot, options.clear ?? false)),
    read: (slot, options = {}) =>
      session.call(options, async (channel) => {
        assertWhole("slot", slot, 0, (await settingsOf(channel)).slots - 1);
        return readSlot(channel, slot);
      }),
    capture: (options = {}) =>
      session.measure("sequential buffering", options, (channel) => capture(channel, options)),
  };
}
