import { parseSpan, type Span } from "@dppkit/spectrum";
import { InvalidArgumentError } from "commander";

export { type Span, spanChannels as channelsOf } from "@dppkit/spectrum";

/** An option's value that is a part of a spectrum. */
export function span(text: string): Span {
  try {
    return parseSpan(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}
