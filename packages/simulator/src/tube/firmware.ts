import type { Clock } from "@dppkit/core";
import {
  type DeviceIdentity,
  decodeResponse,
  encodeFrame,
  encodeResponse,
  type FaultRecord,
  FrameDecoder,
  MISC_DATA_BYTES,
  type TimestampRecord,
  type TubeStatus,
  type TubeTimestamp,
} from "@dppkit/protocol";
import { ack, type Firmware, type Handlers } from "../device/firmware";
import { Commands } from "./commands";
import { Controller } from "./controller";
import type { TubeFault, TubeSimulationOptions } from "./types";
import type { Tables } from "./variants";

/** The monitors have twelve bits, of a millivolt each. */
const FULL_SCALE_V = 4.095;
const MAX_SUPPLY_READING_V = 13.35;
const INTERLOCK_MA = { open: 0, shorted: 50 };
const NO_ADDRESS = "0.0.0.0";

function timestampOf(date: Date | undefined): TubeTimestamp {
  if (!date) return { year: 2000, month: 0, day: 0, hour: 0, minute: 0, second: 0 };
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return { year, month, day, hour: date.getHours(), minute: date.getMinutes(), second: date.getSeconds() };
}

function erased(like: FaultRecord): FaultRecord {
  const [event] = new FrameDecoder().push(encodeResponse({ type: "faultRecord", data: like }));
  if (event?.kind !== "frame") return like;
  const ones = decodeResponse(encodeFrame(event.frame.pid, event.frame.data.fill(0xff))).data as FaultRecord;
  // Text with no end, and a step that no warm-up has, cannot be encoded.
  return { ...ones, tubeTable: like.tubeTable, status: { ...ones.status, warmup: undefined } };
}

/** The Mini-X2's answers and its records. */
export class TubeFirmware implements Firmware {
  readonly identity: DeviceIdentity;
  readonly controller: Controller;
  readonly commands: Commands;
  readonly #invertsBeeper: boolean;
  #lastUse: TimestampRecord;
  #stampedMs: number;
  #poweredMs: number;
  #fault: FaultRecord;
  #rebooted = true;
  #miscData: Uint8Array = new Uint8Array(MISC_DATA_BYTES);

  constructor(clock: Clock, tables: Tables, serialNumber: number, options: TubeSimulationOptions) {
    const { lastOn, erasedRecords } = options;
    this.#invertsBeeper = options.beeperBit === "vendor";
    this.identity = { model: "minix2", serialNumber, firmware: "6.00.05" };
    this.controller = new Controller(clock, tables, {
      fault: (fault) => {
        this.#fault = this.#faultRecord(fault);
      },
      off: () => {
        const { timeMs, runtimeS } = this.controller;
        this.#lastUse = { ...this.#lastUse, lagS: Math.floor((timeMs - this.#stampedMs) / 1000), runtimeS };
      },
    });
    this.commands = new Commands(this.controller);
    this.#stampedMs = this.#poweredMs = this.controller.timeMs;
    this.#lastUse = { flags: erasedRecords ? 0xff : 0, timestamp: timestampOf(lastOn), lagS: 0, runtimeS: 0 };
    this.#fault = this.#faultRecord("ok");
    if (erasedRecords) this.#fault = erased(this.#fault);
    if (options.watchdog === false) this.controller.watchdogMs = Infinity;
  }

  readonly handlers: Handlers = {
    status: () => {
      const data = this.#status();
      this.#rebooted = false;
      this.controller.feedWatchdog();
      return { type: "tubeStatus", data };
    },
    configure: (text) => this.commands.apply(text),
    readConfig: (text) => ({ type: "configReadback", data: this.commands.readBack(text) }),
    tubeTable: () => ({ type: "tubeTable", data: this.controller.tables.tube }),
    warmupTable: () => ({ type: "warmupTable", data: this.controller.tables.warmup }),
    timestampRecord: () => ({ type: "timestampRecord", data: this.#lastUse }),
    faultRecord: () => ({ type: "faultRecord", data: this.#fault }),
    miscData: () => ({ type: "miscData", data: this.#miscData }),
    netfinder: () => ({
      type: "netfinder",
      data: {
        ...this.identity,
        description: `Tube P/N ${this.controller.tables.tube.partNumber}`,
        portState: "open",
        sequenceId: 0,
        poweredTimeS: (this.controller.timeMs - this.#poweredMs) / 1000,
        networkTimeS: 0,
        macAddress: "00:00:00:00:00:00",
        ipAddress: NO_ADDRESS,
        netmask: NO_ADDRESS,
        gateway: NO_ADDRESS,
      },
    }),
    i2cTransfer: () => ack("i2cError"),
    writeMiscData: (data) => {
      this.#miscData = data;
      return ack();
    },
    writeTubeTable: (table) => {
      // No status can be given without scales.
      if (table.voltageScaleKvPerV === 0 || table.currentScaleUaPerV === 0) return ack("badParameter");
      this.controller.tables.tube = table;
      return ack();
    },
    writeWarmupTable: (table) => {
      this.controller.tables.warmup = table;
      return ack();
    },
    // §4.2.28: this overwrites the record of the last use, whether or not the tube then comes on.
    writeTimestamp: (timestamp) => {
      this.#lastUse = { ...this.#lastUse, flags: 0, timestamp, lagS: 0 };
      this.#stampedMs = this.controller.timeMs;
      return ack();
    },
    startWarmup: (kind) => {
      this.controller.startWarmup(kind);
      return ack();
    },
  };

  catchUp(): void {
    this.controller.catchUp();
  }

  restart(): void {
    this.catchUp();
    this.controller.restart();
    this.#rebooted = true;
    this.#poweredMs = this.controller.timeMs;
  }

  #status(): TubeStatus {
    const { controller } = this;
    const { on, condition, previousFault, switches, warmup, timeMs, runtimeS } = controller;
    const { voltageScaleKvPerV, currentScaleUaPerV, accessoryMode } = controller.tables.tube;
    const monitors = controller.output.monitors(timeMs);
    const supplyV = Math.min(controller.supplyV, MAX_SUPPLY_READING_V);
    const flash = timeMs % 1000 < 250;
    return {
      // Spreading the identity into so large an object is slow, and a tube is polled often.
      model: "minix2",
      serialNumber: this.identity.serialNumber,
      firmware: this.identity.firmware,
      rebooted: this.#rebooted,
      hvEnabled: on,
      tubePowered: on,
      accessoryOn: accessoryMode === "inverted" ? !on : on && (accessoryMode !== "flash" || flash),
      condition,
      previousFault,
      voltageScaleKvPerV,
      currentScaleUaPerV,
      voltageKv: Math.min(monitors.voltageKv, FULL_SCALE_V * voltageScaleKvPerV),
      currentUa: Math.min(monitors.currentUa, FULL_SCALE_V * currentScaleUaPerV),
      interlockCurrentMa:
        controller.interlock === "closed"
          ? controller.interlockCurrentMa
          : INTERLOCK_MA[controller.interlock],
      tubeSupplyV: on ? supplyV : 0,
      controllerSupplyV: supplyV,
      temperatureC: on ? 31 : 27,
      speakerEnabled: switches.beeper !== this.#invertsBeeper,
      faultOverride: switches.faultOverride,
      limitOverride: switches.limitOverride,
      i2cControl: false,
      warmup: warmup && {
        kind: warmup.kind,
        step: warmup.index + 1,
        stepRemainingS: Math.ceil((warmup.stepEndsMs - timeMs) / 1000),
      },
      runtimeS,
    };
  }

  #faultRecord(condition: TubeFault | "ok"): FaultRecord {
    const { tables, setpoints } = this.controller;
    return {
      flags: 0,
      timestampRecord: {
        ...this.#lastUse,
        lagS: Math.floor((this.controller.timeMs - this.#stampedMs) / 1000),
      },
      status: { ...this.#status(), condition },
      tubeTable: tables.tube,
      warmupTable: tables.warmup,
      voltageSettingKv: setpoints.voltageKv,
      currentSettingUa: setpoints.currentUa,
    };
  }
}
