import { DppError, isDppError, withSignals } from "@dppkit/core";
import { openTube, type Tube, type TubeOptions } from "@dppkit/minix";
import { listenForOff, turnOffTube } from "@dppkit/minix/node";
import { describeDevice } from "@dppkit/protocol";
import type { Context } from "../../context";

/** An open tube. */
export interface Held {
  tube: Tube;
  /** Aborts when the user interrupts, or another program asks for off. */
  signal: AbortSignal;
}

function optionsOf(context: Context): TubeOptions {
  return { ...context.linkOptions, onWarning: ({ message }) => context.warn(message) };
}

async function open(context: Context, address: string): Promise<Tube> {
  try {
    return await openTube(context.transport(address, "tube"), optionsOf(context));
  } catch (cause) {
    if (!isDppError(cause, "IN_USE")) throw cause;
    const message = `${cause.message} That program may have X-rays on: "dppkit tube off -d ${address}" ends them.`;
    throw new DppError(cause.kind, cause.code, message, { cause });
  }
}

function explained(name: string, reason: unknown): unknown {
  if (isDppError(reason, "TURNED_OFF"))
    return new DppError("device", reason.code, `${name} was turned off by another program.`, {
      cause: reason,
    });
  if (!isDppError(reason, "OFF_UNCONFIRMED")) return reason;
  const why = isDppError(reason.cause) ? ` ${reason.cause.message}` : "";
  const message = `${name} is off now, but did not confirm that when it was told to.${why}`;
  return new DppError("link", "OFF_LATE", message, { cause: reason });
}

/** Opens a tube for the work, and closes it, which turns it off, however that ends. */
export async function withTube<T>(
  context: Context,
  address: string,
  work: (held: Held) => Promise<T>,
): Promise<T> {
  context.io.endOnHangUp?.();
  const tube = await open(context, address);
  const listener = await listenForOff(tube).catch(({ message }: Error) => context.warn(message));
  const [outcome] = await Promise.allSettled([
    withSignals([context.signal, listener?.asked], (signal) => work({ tube, signal })),
  ]);
  context.live.clear();
  // If this fails the tube may be on, which matters more than whatever else went wrong.
  await tube.close().finally(() => listener?.close());
  if (outcome.status === "fulfilled") return outcome.value;
  throw explained(describeDevice(tube.identity), outcome.reason);
}

export async function turnOff(context: Context, address: string): Promise<void> {
  for (const status of await turnOffTube(context.transport(address, "tube"), optionsOf(context)))
    context.report(status, () => [`${describeDevice(status)} is off.`]);
}
