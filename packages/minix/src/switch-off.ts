import { tubeCommandText } from "@dppkit/config-dsl";
import { isTubeActive, type Link, RefusedError, type RequestOptions, sleep } from "@dppkit/core";
import { DppError, type Request, type TubeStatus } from "@dppkit/protocol";

const form = (data: string): Request<"configure"> => ({ type: "configure", data });

/** The one form that can go to an unknown device: a pulse processor has no such command. */
export const HARMLESS_OFF = form(tubeCommandText({ currentUa: "off" }));
/** The guide's two forms (§5.1.28), then that of Amptek's program, which a real tube has refused. */
export const OFF_FORMS = [
  form(tubeCommandText({ voltageKv: "off" })),
  HARMLESS_OFF,
  form("HVSE=0.0;CUSE=0.0;"),
];

/** The status can lag by one of the controller's cycles. */
const PAUSE_MS = 100;
/** Once each form has been tried, there must be room between two of them for a question and its answer. */
const REPEAT_MS = 500;
/** Each status request feeds the watchdog, so past this many, or this long, that is the quicker way. */
const GIVE_UP = { statuses: 2 * OFF_FORMS.length, ms: 2500 };

/** Says off at once, and again in each form in turn, whether or not anything answers. The result ends that. */
export function keepSayingOff(link: Link): () => void {
  let cancel: (() => void) | undefined;
  const say = (count: number): void => {
    if (link.state === "closed") return;
    cancel = link.clock.after(count + 1 < OFF_FORMS.length ? PAUSE_MS : REPEAT_MS, () => say(count + 1));
    link.interject(OFF_FORMS[count % OFF_FORMS.length] ?? HARMLESS_OFF);
  };
  say(0);
  return () => cancel?.();
}

/** Gives a status that shows the tube off, or throws. No status request goes out after that. */
export async function confirmOff(
  link: Link,
  read: (options: RequestOptions) => Promise<TubeStatus>,
): Promise<TubeStatus> {
  const timeUp = new AbortController();
  const { signal } = timeUp;
  let failure: unknown = new DppError(
    "link",
    "NO_ANSWER",
    "The tube took too long to answer. Check the connection.",
  );
  const cancel = link.clock.after(GIVE_UP.ms, () => timeUp.abort());
  try {
    for (let statuses = 0; statuses < GIVE_UP.statuses && !signal.aborted; ) {
      try {
        const status = await read({ urgent: true, attempts: 1, signal });
        if (!isTubeActive(status)) return status;
        failure = new DppError("device", "STILL_ON", "Its status still showed it on.");
        statuses++;
      } catch (error) {
        if (signal.aborted) break;
        if (link.state !== "connected") throw error;
        failure = error;
      }
      await sleep(link.clock, PAUSE_MS, signal).catch(() => undefined);
    }
    throw failure;
  } finally {
    cancel();
  }
}

/** Gives nothing if the tube refuses to read these commands back. */
export async function readBack(link: Link, data: string, signal?: AbortSignal): Promise<string | undefined> {
  try {
    return await link.request({ type: "readConfig", data }, { signal });
  } catch (error) {
    if (error instanceof RefusedError && error.ack.code !== "busy") return undefined;
    throw error;
  }
}

/**
 * §5.1.28: off sets both setpoints to zero. The result says whether they are zero now. A tube that will not read
 * them back is taken at its word.
 */
export async function clearSetpoints(link: Link, signal: AbortSignal): Promise<boolean> {
  const cleared = async (): Promise<boolean> =>
    !/[1-9]/.test((await readBack(link, "HVSE;CUSE;", signal)) ?? "");
  if (await cleared()) return true;
  for (const request of OFF_FORMS) {
    await link.request(request, { signal, attempts: 1 }).catch((error: unknown) => {
      if (!(error instanceof RefusedError)) throw error;
    });
  }
  return cleared();
}
