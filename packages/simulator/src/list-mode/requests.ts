import { versionAtLeast, whyUnsupported } from "@dppkit/protocol";
import { ack, type Handlers } from "../device/firmware";
import type { Processor } from "../processor/processor";
import { doing } from "../processor/requests/acquisition";
import { Lister } from "./lister";

/** Fits a processor with list mode, if its FPGA has it (§6.1.2), and gives the requests that reach it. */
export function listModeHandlers(processor: Processor): Handlers {
  const { spec } = processor.bench;
  const inFpga = versionAtLeast(spec.fpga, "5.13") && !versionAtLeast(spec.fpga, "7.03");
  if (!inFpga || whyUnsupported("listModeData", spec))
    return { listModeData: () => ack("fpgaUnsupported"), clearListModeTimer: () => ack("fpgaUnsupported") };
  const lister = new Lister(processor);
  processor.sink = lister;
  return {
    // This takes the place of the plain request, which has no FIFO to empty.
    clearSpectrum: doing(() => {
      processor.counting.clear();
      lister.clear();
    }),
    listModeData: () =>
      processor.fpgaLoaded ? { type: "listModeData", data: lister.fifo.read() } : ack("fpgaError"),
    clearListModeTimer: doing(() => lister.clearTimer()),
  };
}
