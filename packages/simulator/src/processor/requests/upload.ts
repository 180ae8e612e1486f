import { type Answer, ack, type Handlers } from "../../device/firmware";
import type { Processor } from "../processor";
import { doing } from "./acquisition";

/** Within the time-outs that §3.2.3 advises. */
const ERASE_MS = { fpga: 4000, firmware: 1500 };
const END_OF_FILE = 1;

/** One line of Intel hex: a count, an address, a type, the data and a checksum. */
function readHexRecord(line: Uint8Array): { address: number; recordType: number } | undefined {
  const digits = /^:((?:[\dA-F]{2}){5,})\s*$/i.exec(String.fromCharCode(...line))?.[1];
  const bytes = (digits?.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  const [count = 0, high = 0, low = 0, recordType = 0] = bytes;
  const sound = bytes.length === count + 5 && bytes.reduce((sum, byte) => sum + byte, 0) % 256 === 0;
  return sound ? { address: high * 256 + low, recordType } : undefined;
}

/** The upload packets. The guide gives no procedure, so this shows little more than the harm that they can do. */
export function uploadHandlers(processor: Processor): Handlers {
  const { flash } = processor.bench;
  const uploadFpga =
    (withAddress: boolean) =>
    (line: Uint8Array): Answer => {
      const upload = readHexRecord(line);
      if (!upload) return ack("badHexRecord");
      if (upload.recordType === END_OF_FILE) flash.write({ fpgaImage: "whole" });
      return withAddress ? { type: "ack", data: { code: "okUploadAddress", upload } } : ack();
    };
  const erase = (workMs: number, change: Parameters<typeof flash.write>[0]) => (): Answer => {
    flash.write(change);
    return { ...ack(), workMs };
  };
  return {
    eraseFpgaImage: erase(ERASE_MS.fpga, { fpgaImage: "erased" }),
    uploadFpgaRecord: uploadFpga(false),
    uploadFpgaRecordWithAddress: uploadFpga(true),
    reinitializeFpga: doing(() => {
      processor.fpgaLoaded = flash.stored.fpgaImage === "whole";
    }),
    eraseFirmwareImage: erase(ERASE_MS.firmware, {}),
    uploadFirmwareRecord: (line) => ack(readHexRecord(line) ? "ok" : "badHexRecord"),
    // The image's checksum is undocumented, so none can be right.
    switchFirmwareImage: () => ack("badParameter"),
  };
}
