import { DppError, isDppError } from "@dppkit/core";
import { openTube, type Tube } from "@dppkit/minix";
import { describeDevice } from "@dppkit/protocol";
import type { Context } from "../../context";

/** Opens a tube for the work, and closes it, which turns it off, however that ends. */
export async function withTube<T>(
  context: Context,
  address: string,
  work: (tube: Tube) => Promise<T>,
): Promise<T> {
  const tube = await openTube(context.transport(address, "tube"), {
    ...context.linkOptions,
    onWarning: ({ message }) => context.warn(message),
  });
  const [outcome] = await Promise.allSettled([work(tube)]);
  context.live.clear();
  // If this fails the tube may be on, which matters more than whatever else went wrong.
  await tube.close();
  if (outcome.status === "fulfilled") return outcome.value;
  const { reason } = outcome;
  if (!isDppError(reason, "OFF_UNCONFIRMED")) throw reason;
  const why = isDppError(reason.cause) ? ` ${reason.cause.message}` : "";
  const message = `${describeDevice(tube.identity)} is off now, but did not confirm that when it was told to.${why}`;
  throw new DppError("link", "OFF_LATE", message, { cause: reason });
}
