import { DppError, systemClock } from "@dppkit/core";
import type { Message, Red, RedNode } from "../../runtime/node-red";

/** Long enough for what flows send by themselves as they start. */
const QUIET_MS = 3000;
const REMEMBERED_IDS = 1000;

/** Gives a check that throws for a message that a deploy, a restart or a broker's memory may have caused. */
export function startGuard(RED: Red, node: RedNode, closing: AbortSignal): (msg: Message) => void {
  let quietUntil = 0;
  const keepQuiet = (): void => {
    quietUntil = systemClock.now() + QUIET_MS;
  };
  keepQuiet();
  RED.events.on("flows:started", keepQuiet);

  // An inject node can wait any time before it fires. A message keeps its id on its way through a flow.
  const automatic = new Set<unknown>();
  const hook = `onSend.dppkit-${node.id.replaceAll(".", "-")}`;
  RED.hooks.add(hook, (sends) => {
    for (const { msg, source } of sends)
      if (source.node?.type === "inject" && source.node.once) automatic.add(msg._msgid);
    if (automatic.size > REMEMBERED_IDS) automatic.delete(automatic.values().next().value);
  });

  closing.addEventListener("abort", () => {
    RED.events.removeListener("flows:started", keepQuiet);
    RED.hooks.remove(hook);
  });

  function objection({ retain, _msgid }: Message): string | undefined {
    if (retain) return "the message was retained by a broker. Publish it without the retain flag";
    if (automatic.has(_msgid))
      return "the message is from an inject node that fires at start. Use one that does not";
    if (systemClock.now() < quietUntil)
      return `the flows started less than ${QUIET_MS / 1000} s ago. Ask again`;
    return undefined;
  }

  return (msg) => {
    const reason = objection(msg);
    if (reason) throw new DppError("usage", "NOT_EXPLICIT", `The tube stays off: ${reason}.`);
  };
}
