import { bufferSlots, type SpectrumWithStatus, versionAtLeast } from "@dppkit/protocol";
import { type Answer, ack, type Handlers } from "../../device/firmware";
import type { Processor } from "../processor";
import { withQuirks } from "./odd-readback";

/** §1.19, §6.4.2 */
const LONE_PRESET = /^PRE[TRLC]=[^;]*;$/;

/** A handler that does something and says OK. */
export function doing<Data>(action: (data: Data) => void): (data: Data) => Answer {
  return (data) => {
    action(data);
    return ack();
  };
}

/** Status, configuration, spectra and the sequential buffers. */
export function acquisitionHandlers(processor: Processor): Handlers {
  const { bench, config, mca, buffers } = processor;

  const readSpectrum = (clear: boolean, reply: (copy: SpectrumWithStatus) => Answer) => (): Answer => {
    if (!processor.fpgaLoaded) return ack("fpgaError");
    if (buffers.running) return ack("busy");
    const copy = processor.snapshot({ clear });
    // §6.3: the copy is made in slot 0.
    buffers.store(0, copy);
    return reply(copy);
  };
  const alone = ({ counts }: SpectrumWithStatus): Answer => ({ type: "spectrum", data: counts });
  const withStatus = ({ counts, status }: SpectrumWithStatus): Answer => ({
    type: "spectrumWithStatus",
    data: { counts, status: { ...status, rebooted: processor.takeRebootFlag() } },
  });
  const atSlot =
    (act: (slot: number) => Answer) =>
    (slot: number): Answer => {
      if (!processor.fpgaLoaded) return ack("fpgaError");
      return slot < bufferSlots(mca.channels) ? act(slot) : ack("badParameter");
    };
  const buffer = (clear: boolean): ((slot: number) => Answer) =>
    atSlot(doing((slot) => buffers.store(slot, processor.snapshot({ clear }))));

  return {
    status: () => ({ type: "status", data: processor.takeStatus() }),
    spectrum: readSpectrum(false, alone),
    spectrumAndClear: readSpectrum(true, alone),
    spectrumWithStatus: readSpectrum(false, withStatus),
    spectrumWithStatusAndClear: readSpectrum(true, withStatus),
    clearSpectrum: doing(() => processor.counting.clear()),
    enableMca: doing(() => processor.enable(true)),
    disableMca: doing(() => processor.enable(false)),

    bufferSpectrum: buffer(false),
    bufferSpectrumAndClear: buffer(true),
    readBuffer: atSlot((slot) => ({ type: "spectrumWithStatus", data: buffers.read(slot, mca.channels) })),
    restartSequentialBuffering: doing(() => buffers.restart()),
    cancelSequentialBuffering: doing(() => {
      buffers.running = false;
    }),

    configureVolatile: (text) => ({ type: "ack", data: processor.configure(text) }),
    configure(text) {
      const data = processor.configure(text);
      if (LONE_PRESET.test(text) && versionAtLeast(bench.spec.firmware, "6.09.06"))
        return { type: "ack", data };
      // §4.1.22: the write comes after the ACK.
      return { type: "ack", data, stallMs: bench.flash.write({ configuration: config.snapshot() }) };
    },
    readConfig(template) {
      const outcome = withQuirks(config.readback(template), bench.spec.quirks);
      return outcome.ack
        ? { type: "ack", data: outcome.ack }
        : { type: "configReadback", data: outcome.text };
    },
  };
}
