import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Link } from "@dppkit/core";
import type { Poller } from "../stream/poller";
import { startPoller } from "../stream/run";
import { type Command, ORDER_KEY, type Order, packError, type Report } from "./messages";

/** Connects to what `startListModeInWorker` was given as its device, and may configure it. */
export type OpenDevice<Device> = (device: Device, signal: AbortSignal) => Promise<Link>;

async function serve<Device>(
  port: MessagePort,
  order: Order<Device>,
  open: OpenDevice<Device>,
): Promise<void> {
  const report = (message: Report): void => port.postMessage(message);
  const fail = (error: unknown): void => report({ type: "failed", error: packError(error) });
  const stopping = new AbortController();
  let link: Link | undefined;
  let poller: Poller | undefined;
  const closing = new Promise<void>((resolve) => {
    port.on("message", (command: Command) => {
      if (command === "take") poller?.take().then((items) => report({ type: "items", items }), fail);
      else stopping.abort();
      if (command === "close") resolve();
    });
  });
  try {
    link = await open(order.device, stopping.signal);
    poller = await startPoller(link, { ...order, signal: stopping.signal });
    report({ type: "started", header: poller.header });
    await poller.finished;
  } catch (error) {
    fail(error);
  }
  await link?.close();
  await closing;
  report({ type: "ended", end: poller?.end, rest: poller?.takeAll() ?? [] });
}

/**
 * Makes the calling module the entry of a polling thread. Anywhere but in a thread that
 * `startListModeInWorker` started it does nothing, so a program that is bundled into one file can be its own.
 */
export function serveListMode<Device>(open: OpenDevice<Device>): void {
  const order: Order<Device> | undefined = workerData?.[ORDER_KEY];
  if (parentPort && order) void serve(parentPort, order, open);
}
