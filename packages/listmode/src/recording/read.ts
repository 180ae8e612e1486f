import { DppError } from "@dppkit/protocol";
import { viewOf } from "../bytes";
import type { DecodeOptions } from "../decoder/decoder";
import {
  DecodedSource,
  type Feed,
  type ListModeSource,
  type RawItem,
  type RunEnd,
  type RunHeader,
} from "../source";
import { PREAMBLE_BYTES, SIGNATURE, VERSION } from "./blocks";
import { malformed, parseEnd, parseGap, parseHeader, parseRecords } from "./payloads";
import { BlockScanner } from "./scanner";

/** A .dppl file that is being read. */
export interface Recording extends ListModeSource {
  /** Known once the loop has ended: the file stops before the end of its run. Its whole blocks were read. */
  readonly cutOff: boolean;
  /** How many bytes so far were in no whole, sound block. */
  readonly skippedBytes: number;
}

class FileFeed implements Feed {
  readonly scanner: BlockScanner;
  readonly header: RunHeader;
  #reachedS = 0;
  end: RunEnd | undefined;
  cutOff = false;

  constructor(scanner: BlockScanner, header: RunHeader) {
    this.scanner = scanner;
    this.header = header;
  }

  async take(): Promise<RawItem[]> {
    const skippedBefore = this.scanner.skippedBytes;
    const block = await this.scanner.next();
    if (!block) {
      this.cutOff = !this.end;
      return [];
    }
    if (this.end || block.type === "HEAD")
      throw malformed("The file holds more than one recording. Keep each in a file of its own.");
    const items: RawItem[] = [];
    if (block.type === "STOP") this.end = parseEnd(block.payload);
    else items.push(block.type === "RECS" ? parseRecords(block.payload) : parseGap(block.payload));
    const fromS = this.#reachedS;
    this.#reachedS = items[0]?.toS ?? fromS;
    if (this.scanner.skippedBytes > skippedBefore)
      items.unshift({ type: "gap", reason: "damaged", fromS, toS: Math.max(fromS, items[0]?.fromS ?? 0) });
    return items.length > 0 ? items : this.take();
  }

  close(): Promise<void> {
    return this.scanner.close();
  }
}

class FileSource extends DecodedSource<FileFeed> implements Recording {
  get cutOff(): boolean {
    return this.feed.cutOff;
  }

  get skippedBytes(): number {
    return this.feed.scanner.skippedBytes;
  }
}

async function readHeader(scanner: BlockScanner): Promise<RunHeader> {
  const preamble = await scanner.read(PREAMBLE_BYTES);
  const differsAt = SIGNATURE.findIndex((byte, index) => byte !== (preamble[index] ?? byte));
  if (differsAt >= SIGNATURE.indexOf(0x0d))
    throw malformed("The recording was changed by a transfer as text. Copy it again, as a binary file.");
  if (differsAt >= 0)
    throw new DppError("usage", "UNKNOWN_FORMAT", "This is not a list-mode recording. Give a .dppl file.");
  const version = preamble.length === PREAMBLE_BYTES ? viewOf(preamble).getUint32(SIGNATURE.length, true) : 0;
  if (version > VERSION) {
    const message = `The recording has format version ${version}, and this dppkit reads up to ${VERSION}. Update dppkit.`;
    throw new DppError("usage", "NEWER_VERSION", message);
  }
  const block = version === VERSION ? await scanner.next() : undefined;
  if (block?.type !== "HEAD")
    throw malformed("The recording's header is cut off or damaged, so no events can be read. Copy it again.");
  return parseHeader(block.payload);
}

/** Opens a .dppl file from its bytes, or from a stream of them. It holds about one block at a time. */
export async function readRecording(
  input: Uint8Array | AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: DecodeOptions = {},
): Promise<Recording> {
  const scanner = new BlockScanner(input instanceof Uint8Array ? [input] : input);
  try {
    return new FileSource(new FileFeed(scanner, await readHeader(scanner)), options);
  } catch (error) {
    await scanner.close();
    throw error;
  }
}
