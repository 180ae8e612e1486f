import { ACKS, BAUD_RATES, type DeviceIdentity, type RequestType, versionAtLeast } from "@dppkit/protocol";
import type { EthernetSocket } from "../device/ethernet-socket";
import type { Answer, Firmware, Handlers } from "../device/firmware";
import { listModeHandlers } from "../list-mode/requests";
import type { Bench } from "./bench";
import { Processor } from "./processor";
import type { Recording } from "./recording";
import { acquisitionHandlers } from "./requests/acquisition";
import { instrumentHandlers } from "./requests/instruments";
import { networkHandlers } from "./requests/network";
import { storageHandlers } from "./requests/storage";
import { uploadHandlers } from "./requests/upload";
import type { Refusal } from "./types";

const MAX_REFUSALS = 1000;
const HANDLER_GROUPS = [
  acquisitionHandlers,
  instrumentHandlers,
  listModeHandlers,
  networkHandlers,
  storageHandlers,
  uploadHandlers,
];

/** Starts a fresh processor on the bench at each power-up. */
export class ProcessorFirmware implements Firmware {
  readonly identity: DeviceIdentity;
  readonly ethernet: EthernetSocket;
  readonly refusals: Refusal[] = [];
  readonly bench: Bench;
  readonly #recording: Recording | undefined;
  #processor: Processor;
  handlers: Handlers = {};

  constructor(bench: Bench, recording?: Recording) {
    const { model, serialNumber, firmware, fpga } = bench.spec;
    this.identity = { model, serialNumber, firmware, fpga };
    this.ethernet = bench.socket;
    this.bench = bench;
    this.#recording = recording;
    this.#processor = this.#powerUp();
    bench.supplies.settle(this.#processor.timeMs);
    recording?.impose(this.#processor);
  }

  get baudRate(): number {
    return this.#processor.booted.baudRate;
  }

  /** Gives the processor as it is now. */
  catchUp(): Processor {
    this.#processor.catchUp();
    return this.#processor;
  }

  restart(): void {
    const { spec, supplies } = this.bench;
    supplies.powerOff(this.catchUp().timeMs);
    this.#processor = this.#powerUp();
    // §1.32, §6.4.1.3
    const guarded = spec.hardware.hpgeOption && versionAtLeast(spec.firmware, "6.07.04");
    if (guarded && this.#processor.configured) this.#processor.configure("HVSE=OFF;");
  }

  answered(request: RequestType | "invalid", answer: Answer): void {
    if (answer.type !== "ack" || ACKS[answer.data.code].ok || request === "ackTest") return;
    if (this.refusals.push({ request, ...answer.data }) > MAX_REFUSALS) this.refusals.shift();
  }

  #powerUp(): Processor {
    const processor = new Processor(this.bench);
    // §4.1.40
    this.ethernet.enabled = this.bench.spec.ethernet && processor.booted.baudRate === BAUD_RATES[0];
    const handlers = Object.assign({}, ...HANDLER_GROUPS.map((group) => group(processor)));
    this.handlers = this.#recording?.overlay(handlers) ?? handlers;
    return processor;
  }
}
