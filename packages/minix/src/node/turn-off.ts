import { rm } from "node:fs/promises";
import { connect } from "node:net";
import type { Transport } from "@dppkit/core";
import { DppError, isDppError, type TubeStatus } from "@dppkit/protocol";
import { supervise } from "../connect";
import { MAKE_SAFE, TubeError } from "../errors";
import type { TubeOptions } from "../types";
import type { OffReply } from "./listen";
import { type Notice, placeOf, readNotices } from "./notices";

/** A holder tries for 2.5 s to have off confirmed. */
const REPLY_MS = 4000;

/** Gives nothing if the process has gone. */
function ask({ endpoint, token, file }: Notice & { file: string }): Promise<OffReply | undefined> {
  return new Promise((resolve) => {
    let text = "";
    const socket = connect(endpoint, () => socket.write(`${token}\n`)).setEncoding("utf8");
    socket.setTimeout(REPLY_MS, () => {
      resolve({ error: "It does not respond. End that process, and turn the tube off again." });
      socket.destroy();
    });
    socket.on("data", (chunk) => {
      text += chunk;
    });
    socket.on("error", ({ code }: NodeJS.ErrnoException) => {
      if (code !== "ECONNREFUSED" && code !== "ENOENT") return;
      for (const path of [file, file.replace(/\.json$/, "")])
        rm(path, { force: true }).catch(() => undefined);
    });
    socket.on("close", () => resolve(text.endsWith("\n") ? JSON.parse(text) : undefined));
  });
}

/** Asks each process that holds a tube at this address. One process can be listening in two places. */
async function askHolders(address: string): Promise<{ notice: Notice; reply: OffReply }[]> {
  const place = await placeOf(address);
  const notices = place === undefined ? [] : await readNotices(place);
  const asked = await Promise.all(notices.map(async (notice) => ({ notice, reply: await ask(notice) })));
  const answers = asked.flatMap(({ notice, reply }) =>
    reply ? [[notice.token, { notice, reply }] as const] : [],
  );
  return [...new Map(answers).values()];
}

async function turnOffDirectly(transport: Transport, options: TubeOptions): Promise<TubeStatus> {
  const supervisor = await supervise(transport, { ...options, signal: undefined }, true);
  try {
    return await supervisor.switchOff();
  } finally {
    await supervisor.close();
  }
}

function mayBeOn(address: string, cause: unknown): unknown {
  if (!isDppError(cause) || cause.code === "OFF_UNCONFIRMED") return cause;
  const why =
    cause.code === "IN_USE"
      ? `${address} is held by a program that this user cannot reach. Turn the tube off in that program or end it, or run this as its user.`
      : cause.message;
  return new TubeError(cause.kind, cause.code, `X-RAYS MAY BE ON. ${why} ${MAKE_SAFE}`, { cause });
}

/**
 * Turns off the tube at an address, even if another process of this user holds it and listens for off. It gives
 * the status of each tube that it reached, which shows it off: `usb:` can be several. Nothing can abort it, and
 * every failure says that X-rays may be on.
 */
export async function turnOffTube(
  transport: Transport,
  options: Omit<TubeOptions, "signal"> = {},
): Promise<TubeStatus[]> {
  const { address } = transport;
  const statuses: TubeStatus[] = [];
  const failures: string[] = [];
  for (const { notice, reply } of await askHolders(address)) {
    if ("status" in reply) statuses.push(reply.status);
    else
      failures.push(
        `Process ${notice.pid} holds ${notice.name}, and was told to turn it off. ${reply.error}`,
      );
  }
  const held = statuses.length + failures.length > 0;
  try {
    // `usb:` also means the tubes that nobody holds.
    if (!held || address === "usb:") {
      const status = await turnOffDirectly(transport, options);
      if (!statuses.some(({ serialNumber }) => serialNumber === status.serialNumber)) statuses.push(status);
    }
  } catch (error) {
    const noOther =
      error instanceof DppError && ["IN_USE", "DEVICE_NOT_FOUND", "WRONG_DEVICE"].includes(error.code);
    if (!held || !noOther) throw mayBeOn(address, error);
  }
  if (failures.length === 0) return statuses;
  const said = failures.join(" ");
  const message = said.includes(MAKE_SAFE) ? said : `X-RAYS MAY BE ON. ${said} ${MAKE_SAFE}`;
  throw new TubeError("link", "OFF_UNCONFIRMED", message);
}
