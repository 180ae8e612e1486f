import type { ConfigSnapshot } from "@dppkit/config-dsl/device";
import {
  BAUD_RATES,
  DATA_PORT,
  type EthernetSettings,
  MISC_DATA_BYTES,
  type RequestData,
} from "@dppkit/protocol";
import type { Random } from "../random";
import type { Specification } from "./options";

/** Everything that outlasts a power cycle. */
export interface Stored {
  configuration?: ConfigSnapshot;
  miscData: Uint8Array;
  ethernet: Required<EthernetSettings>;
  baudRate: RequestData<"setBaudRate">;
  highPassUs: RequestData<"setHighPass">;
  diodeCalibrationV: number;
  poleZeroCorrection: number;
  shortPoleZeroCorrection: number;
  temperatureOffsetC: number;
  adcCalibration: RequestData<"setAdcCalibration">;
  hvCalibration: RequestData<"setHvCalibration">;
  /** An MCA8000D's, in the guide's unnamed units. No request reads them back. */
  zeroOffset1V: number;
  zeroOffset10V: number;
  fpgaImage: "whole" | "erased";
}

/** §4.1.22 */
const WRITE_MS = [80, 400] as const;

/** Locally administered, so that it is no real maker's. */
function macAddressOf(serialNumber: number): string {
  return `0200${serialNumber.toString(16).padStart(8, "0")}`.replace(/..(?!$)/g, "$&:");
}

/** The non-volatile memory, which counts its wear. */
export class Flash {
  readonly #random: Random;
  stored: Readonly<Stored>;
  writes = 0;
  lastWriteMs = 0;

  constructor({ serialNumber, hardware }: Specification, random: Random, configuration?: ConfigSnapshot) {
    this.#random = random;
    this.stored = {
      configuration,
      miscData: new Uint8Array(MISC_DATA_BYTES).fill(0xff),
      // §3.2
      ethernet: {
        dhcp: true,
        ipAddress: "192.168.1.10",
        netmask: "255.255.255.0",
        gateway: "192.168.1.1",
        port: DATA_PORT,
        macAddress: macAddressOf(serialNumber),
      },
      baudRate: BAUD_RATES[0],
      highPassUs: hardware.highPassUs === 1.6 ? 1.625 : 3.225,
      diodeCalibrationV: 1,
      poleZeroCorrection: 1,
      shortPoleZeroCorrection: 1,
      temperatureOffsetC: 0,
      adcCalibration: { gain: 1, offsetCounts: 0 },
      hvCalibration: { gain: 1, offsetV: 0 },
      zeroOffset1V: 0,
      zeroOffset10V: 0,
      fpgaImage: "whole",
    };
  }

  /** Gives the time that the write takes. */
  write(change: Partial<Stored>): number {
    this.stored = { ...this.stored, ...change };
    this.writes++;
    this.lastWriteMs = Math.round(this.#random.between(...WRITE_MS));
    return this.lastWriteMs;
  }
}
