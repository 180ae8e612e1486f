import { convert, type Field, record, type ValueOf, when } from "../layout/field";
import {
  bigEndian,
  bit,
  bits,
  byte,
  choice,
  clearFlag,
  flag,
  littleEndian,
  scaled,
  signed,
  within,
} from "../layout/numbers";
import { version } from "../layout/strings";
import { DETECTOR_MODELS, detectorsExcept } from "../models";
import { on, serialNumberAt, statusFirmware, statusModel } from "./identity";
import { hardware, hasHpgeOption, hasHvMonitor, hasThermometer } from "./status-hardware";

export const STATUS_BYTES = 64;

const withFastChannel = on(detectorsExcept("mca8000d"));
const onMca8000d = on(["mca8000d"]);

const tenths = littleEndian(13, 3);
const accumulationMs = convert<{ ms: number; tenths: number }, number>(
  record({ ms: byte(12), tenths }),
  (time) => time.tenths * 100 + time.ms,
  (ms) => ({ ms: ms % 100, tenths: Math.floor(ms / 100) }),
);

const BOOTLOADERS = new Map([
  [0xff, "original"],
  [0x80, "7.00.00"],
  [0x7f, "7.00.01"],
]);
const bootloader: Field<string | undefined> = convert(
  byte(48),
  (code) => BOOTLOADERS.get(code),
  (name) => [...BOOTLOADERS].find(([, known]) => known === name)?.[0] ?? 0,
);

/** §4.2.2. Bits that the guide leaves undocumented are set on real devices, and are ignored. */
export const detectorStatus = record({
  model: statusModel,
  serialNumber: serialNumberAt(26),
  firmware: statusFirmware,
  /** `15.15` means that the FPGA's image is erased or damaged. */
  fpga: version(25),
  bootloader,
  hardware,
  /** Pulses seen by the fast channel. Like the other counters, it wraps at 2³². */
  fastCount: when(withFastChannel, littleEndian(0, 4)),
  /** Pulses accepted by the shaped channel. */
  slowCount: littleEndian(4, 4),
  generalPurposeCount: littleEndian(8, 4),
  /** Time spent taking counts, without pauses for read-out, detector resets and the gate. */
  accumulationTimeS: scaled(within(accumulationMs, 0, tenths.max * 100 + 99), 1000),
  /** Only an MCA8000D measures its own live time. */
  liveTimeS: when(onMca8000d, scaled(littleEndian(16, 4), 1000)),
  realTimeS: scaled(littleEndian(20, 4), 1000),
  highVoltageV: when(hasHvMonitor, scaled(signed(bigEndian(30, 2)), 2)),
  detectorTemperatureK: when(hasThermometer, scaled(bits(bigEndian(32, 2), 11, 0), 10)),
  boardTemperatureC: signed(byte(34)),
  coolerSupplyV: when(on(["px5"]), scaled(bits(bigEndian(40, 2), 11, 0), 758.5)),
  analogInputV: when(on(["dp5"], "6.06.07"), scaled(bits(bigEndian(44, 2), 9, 0), 419.7)),
  /** Cleared by the time preset, but not by the others, which have flags of their own. */
  mcaEnabled: flag(35, 5),
  presetRealTimeReached: flag(35, 7),
  presetLiveTimeReached: when(onMca8000d, flag(35, 6)),
  presetCountsReached: flag(35, 4),
  mcsFinished: flag(36, 6),
  fastThresholdLocked: when(withFastChannel, flag(35, 6)),
  inputOffsetSearching: when(on(["dp5", "px5", "dp5x"]), flag(36, 7)),
  /** The gate input is holding events back. Earlier firmware has this in the wrong bit (§1.33). */
  gateActive: when(on(DETECTOR_MODELS, "6.07.02"), clearFlag(35, 3)),
  scopeReady: flag(35, 2),
  configured: flag(35, 1),
  /** Set in one status only, the first after a start, whoever asked for it. */
  rebooted: flag(36, 5),
  clockMhz: choice(bit(36, 1), [20, 80]),
  clockAutomatic: flag(36, 0),
  aux3Input: when(on(["px5"], "6.08.04"), flag(42, 6)),
  hvInhibit: when(hasHpgeOption, record({ inhibited: clearFlag(42, 5), activeHigh: flag(42, 4) })),
  /** One release later than list mode itself (§1.35). */
  listMode: when(
    on(detectorsExcept("mca8000d"), "6.06.06"),
    record({
      sync: choice(bits(byte(43), 1, 0), ["internal", "noTimeTag", "external", "frame"]),
      /** With `noTimeTag`, the time tags come every thousand of these ticks. */
      clockNs: choice(bit(43, 2), [100, 1000]),
      deadTimeCorrection: flag(43, 3),
    }),
  ),
  sequentialBuffer: when(
    on(detectorsExcept("dp5x"), "6.08.00"),
    record({ running: flag(46, 1), slot: bits(bigEndian(46, 2), 8, 0) }),
  ),
});

/** A pulse processor's status. A field that the model or its firmware lacks is absent. */
export interface DetectorStatus extends ValueOf<typeof detectorStatus> {
  /** How many bytes came after the 64 of the guide, if any did. They are not read. */
  extraBytes?: number;
  /** Present when the device's id is of no known model, so that `model` is only what it is treated as. */
  unknownDeviceId?: number;
}
