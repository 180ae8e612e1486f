import { RESERVED_I2C_ADDRESSES } from "@dppkit/protocol";
import { type Answer, ack, type Handlers } from "../../device/firmware";
import type { Processor } from "../processor";
import type { I2cChip } from "../types";
import { doing } from "./acquisition";

/** An I2C bus that nobody drives reads high. */
const IDLE_BUS = 0xff;
const ownChip: I2cChip = () => [];

/** The scope, the counters, the searches, the pulser and the connectors. */
export function instrumentHandlers(processor: Processor): Handlers {
  const { bench, scope, scas, autosets } = processor;

  const readScope = (rearm: boolean) => (): Answer => {
    const { trace } = scope;
    if (!trace) return ack("scopeNotReady");
    if (rearm) scope.arm();
    return { type: "scope", data: trace };
  };
  const readScas = (latch: boolean, clear: boolean) => (): Answer => {
    if (latch) scas.latch();
    if (clear) scas.clear();
    return { type: "scaCounters", data: scas.latched };
  };

  return {
    armScope: doing(() => scope.arm()),
    forceScopeTrigger: doing(() => scope.force(processor.config.settings)),
    scope: readScope(false),
    scopeAndRearm: readScope(true),
    latchedScaCounters: readScas(false, false),
    scaCounters: readScas(true, false),
    scaCountersAndClear: readScas(true, true),
    clearGeneralPurposeCounter: doing(() => {
      processor.counting.generalPurposeCount = 0;
    }),
    autosetInputOffset: doing(() => autosets.searchOffset(processor.timeMs)),
    autosetFastThreshold: doing(() => autosets.searchThreshold(processor.timeMs)),
    streamingTest: doing((test) => processor.frontEnd.setStreamingTest(test, processor.timeMs)),
    writeIoLines: doing((lines) => {
      processor.ioLines = lines;
    }),
    i2cTransfer({ address, write, readLength }) {
      const chip = RESERVED_I2C_ADDRESSES.includes(address) ? ownChip : bench.i2cChips.get(address);
      const read = chip?.(write, readLength);
      if (!read) return ack("i2cError");
      if (readLength === 0) return ack();
      return {
        type: "i2cData",
        data: Uint8Array.from({ length: readLength }, (_, at) => read[at] ?? IDLE_BUS),
      };
    },
  };
}
