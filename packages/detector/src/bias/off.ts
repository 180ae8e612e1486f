import { DppError, isDppError, type Request, whyUnsupported } from "@dppkit/protocol";
import { readBack } from "../configuration/readback";
import type { Channel, Session } from "../session";

export const OFF = "HVSE=OFF;";
/** How long to keep trying for an ACK. It covers a link's first few tries to reconnect. */
const CONFIRM_MS = 10_000;
const RETRY_MS = 250;

export function writesFlash({ identity }: Session): boolean {
  return whyUnsupported("configureVolatile", identity) !== undefined;
}

function offRequest(session: Session): Request<"configure" | "configureVolatile"> {
  return { type: writesFlash(session) ? "configure" : "configureVolatile", data: OFF };
}

/** Writes the command now, whatever is in flight, queued or unanswered, and ends any call that sets a voltage. */
export function sendOffBlindly(session: Session): void {
  session.link.interject(offRequest(session));
  session.interruptBias();
}

async function confirm(channel: Channel): Promise<void> {
  const { session } = channel;
  if (writesFlash(session)) {
    const read = await readBack(channel, ["highVoltageV"]).catch(() => undefined);
    if (read?.config.highVoltageV === "off") return;
  }
  // Through the queue, so that it also follows a configuration that was half sent when the first went out.
  await channel.request(offRequest(session));
}

/** After `sendOffBlindly`: resolves once the device has acknowledged that its bias is set to off. */
export async function confirmOff(channel: Channel): Promise<void> {
  const { session } = channel;
  for (const deadline = channel.now() + CONFIRM_MS; ; ) {
    try {
      await confirm(channel);
      break;
    } catch (error) {
      if (!isDppError(error) || channel.signal?.aborted) throw error;
      if (channel.now() >= deadline || session.link.state === "closed" || error.kind === "device") {
        const message = `${error.message} ${session.name} has not confirmed ${OFF.slice(0, -1)}, so its bias may still be on.`;
        throw new DppError(error.kind, error.code, message, { cause: error });
      }
      await channel.sleep(RETRY_MS);
    }
  }
  if (!writesFlash(session)) return;
  const message = "Firmware before 6.08.00 saves every packet, so the bias is off at the next power-up too.";
  session.warn({ code: "CONFIG", message });
}
