import { parseReadback, type Readback, readbackRequests, type SettingName } from "@dppkit/config-dsl";
import type { Channel } from "../session";

/** Reads some settings back, or all of them with the SCAs. */
export function readBack(channel: Channel, settings?: readonly SettingName[]): Promise<Readback> {
  const requests = readbackRequests(channel.session.identity, settings);
  return channel.exclusive(async (turn) => {
    const replies: string[] = [];
    for (const data of requests) replies.push(await turn.request({ type: "readConfig", data }));
    return parseReadback(replies);
  });
}
