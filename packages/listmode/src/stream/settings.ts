import type { Requester } from "@dppkit/core";
import { type DetectorStatus, whyUnsupported } from "@dppkit/protocol";
import type { ConfigurationEntry } from "@dppkit/spectrum";

const PRESETS = ["PRET", "PRER", "PREC"];

/** What decides whether a pulse is listed, and with which amplitude and time. Each reply fits 512 bytes. */
export const RECORDED_COMMANDS = [
  "CLCK TPEA TFLA TPFA GAIN GAIA GAIF AINP INOF INOG PAPZ PDMD BLRM BLRD BLRU HVSE TECS PAPS".split(" "),
  "THSL THFA TLLD PURE RESL RTDE RTDS RTDT RTDD RTDW GATE MCAC MCAS SOFF SYNC CLKL LMMO".split(" "),
  PRESETS,
];

async function readBack(device: Requester, commands: string[]): Promise<ConfigurationEntry[]> {
  const reply = await device.request({
    type: "readConfig",
    data: commands.map((name) => `${name};`).join(""),
  });
  // §4.1.23: a command that the device lacks comes back with question marks.
  return [...reply.matchAll(/([A-Z\d]{4})=([^;?]+);/g)].map(([, command = "", value = ""]) => ({
    command,
    value,
  }));
}

export async function readSettings(device: Requester): Promise<ConfigurationEntry[]> {
  const entries: ConfigurationEntry[] = [];
  for (const commands of RECORDED_COMMANDS) entries.push(...(await readBack(device, commands)));
  return entries;
}

/** A preset left by an earlier measurement would cut the run short. It stays where ending it would write flash. */
export async function endPresets(device: Requester, status: DetectorStatus): Promise<void> {
  if (whyUnsupported("configureVolatile", status)) return;
  const inForce = (await readBack(device, PRESETS)).filter(({ value }) => Number.parseFloat(value) > 0);
  if (inForce.length === 0) return;
  await device.request({
    type: "configureVolatile",
    data: inForce.map(({ command }) => `${command}=OFF;`).join(""),
  });
}
