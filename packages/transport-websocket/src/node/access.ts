import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/i;

/** Why a request must be refused, if it must. */
export function refusalOf(
  { headers: { host = "", origin }, url = "" }: IncomingMessage,
  token: string,
  origins: readonly string[],
): string | undefined {
  // A site whose name is made to point at this computer would otherwise be of the page's own origin.
  if (!LOOPBACK_HOST.test(host)) return "This server answers only to 127.0.0.1 and localhost.";
  // Any site may open a WebSocket to any other. Only a program that is no browser sends no origin.
  if (origin !== undefined && origin !== `http://${host}` && !origins.includes(origin))
    return "This server does not answer other sites.";
  const given = Buffer.from(new URLSearchParams(url.split("?")[1]).get("token") ?? "");
  const isRight = given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  return isRight
    ? undefined
    : "The token is missing or wrong. Open the whole address that dppkit printed: it is new at each start.";
}
