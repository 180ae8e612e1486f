import { DppError } from "@dppkit/core";
import type { Declaration } from "../declarations/nodes";
import type { Message } from "./node-red";

/** What switches, relays and MQTT send for "no". Anything else has always started a node whose default is to start. */
const NO = ["false", "0", "off", "stop", "no"];
const LONGEST_WORD = 16;

/** A word in any case, with any spaces or line end, as text or as bytes. */
function wordIn(value: unknown): string | undefined {
  const isWord =
    ["string", "boolean", "number"].includes(typeof value) ||
    (value instanceof Uint8Array && value.length <= LONGEST_WORD);
  return isWord
    ? String(value instanceof Uint8Array ? Buffer.from(value) : value)
        .trim()
        .toLowerCase()
    : undefined;
}

export function actionOf({ actions, defaultAction }: Declaration, msg: Message): string | undefined {
  if (!actions) return undefined;
  const ending = actions.find((action) => action === "stop" || action === "off");
  const meant = (value: unknown): string | undefined => {
    const word = wordIn(value);
    if (ending && NO.includes(word ?? "")) return ending;
    // A node with no default makes X-rays, and only the very word does that.
    return actions.find((action) => (defaultAction ? action.toLowerCase() === word : action === value));
  };
  const action =
    msg.action === undefined || msg.action === null
      ? (meant(msg.payload) ?? defaultAction)
      : meant(msg.action);
  if (action) return action;
  const given = typeof msg.action === "string" ? `, not "${msg.action.slice(0, 40)}"` : "";
  throw new DppError("usage", "UNKNOWN_ACTION", `Set msg.action to one of ${actions.join(", ")}${given}.`);
}
