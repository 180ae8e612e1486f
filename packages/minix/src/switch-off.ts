import { tubeCommandText } from "@dppkit/config-dsl";
import { type Link, RefusedError, type RequestOptions, sleep } from "@dppkit/core";
import { DppError, type TubeStatus } from "@dppkit/protocol";
import { isActive } from "./conditions";

/** The guide's two forms (§5.1.28), then that of Amptek's program, which a real tube has refused. */
const FORMS = [
  tubeCommandText({ voltageKv: "off" }),
  tubeCommandText({ currentUa: "off" }),
  "HVSE=0.0;CUSE=0.0;",
];
const AT_ONCE: RequestOptions = { urgent: true, attempts: 1 };
/** The status can lag by one of the controller's cycles. */
const PAUSE_MS = 100;
/** Past this, the watchdog is the quicker way. */
const GIVE_UP_MS = 2500;

/** A refusal counts as an answer: only the status tells what the tube has done. */
async function send(link: Link, text: string, signal?: AbortSignal): Promise<void> {
  try {
    await link.request({ type: "configure", data: text }, { ...AT_ONCE, signal });
  } catch (error) {
    if (!(error instanceof RefusedError)) throw error;
  }
}

/**
 * Gives a status that shows the tube off, or throws. A status request keeps the tube alive, so one is
 * sent only after an answer has shown that replies get through.
 */
export async function switchOff(
  link: Link,
  read: (options: RequestOptions) => Promise<TubeStatus>,
): Promise<TubeStatus> {
  const untilMs = link.clock.now() + GIVE_UP_MS;
  const inTime = (): boolean => link.clock.now() < untilMs;
  const forms = [...FORMS, ...FORMS];
  let failure: unknown = new DppError(
    "link",
    "NO_ANSWER",
    "The tube took too long to answer. Check the connection.",
  );
  // A form is given up only once a status has shown that it did not work.
  for (let text = forms[0]; text && inTime(); text = forms[0]) {
    try {
      await send(link, text);
      if (!inTime()) break;
      const status = await read(AT_ONCE);
      if (!isActive(status)) return status;
      failure = new DppError("device", "STILL_ON", "Its status still showed it on.");
      forms.shift();
    } catch (error) {
      if (link.state !== "connected") throw error;
      failure = error;
    }
    await sleep(link.clock, PAUSE_MS);
  }
  throw failure;
}

/** §5.1.28: off sets both setpoints to zero. A tube that will not read them back is taken at its word. */
export async function holdsSetpoints(link: Link, signal: AbortSignal): Promise<boolean> {
  try {
    return /[1-9]/.test(await link.request({ type: "readConfig", data: "HVSE;CUSE;" }, { signal }));
  } catch (error) {
    if (error instanceof RefusedError && error.ack.code !== "busy") return false;
    throw error;
  }
}

/** Says off in every form, and asks for no status. */
export async function switchOffBlind(link: Link, signal?: AbortSignal): Promise<void> {
  for (const text of FORMS) await send(link, text, signal);
}
