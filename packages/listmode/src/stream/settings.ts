import { RefusedError, type Requester } from "@dppkit/core";
import { type DetectorStatus, whyUnsupported } from "@dppkit/protocol";
import type { ConfigurationEntry } from "@dppkit/spectrum";

const PRESETS = ["PRET", "PRER", "PREC"];

/** What decides whether a pulse is listed, and with which amplitude and time. Each reply fits 512 bytes. */
export const RECORDED_COMMANDS = [
  "CLCK TPEA TFLA TPFA GAIN GAIA GAIF AINP INOF INOG PAPZ PDMD BLRM BLRD BLRU HVSE TECS PAPS".split(" "),
  "THSL THFA TLLD PURE RESL RTDE RTDS RTDT RTDD RTDW GATE MCAC MCAS SOFF SYNC CLKL LMMO".split(" "),
  PRESETS,
];

/** Takes a refusal for no answer. A busy device has refused nothing. */
function unlessRefused(error: unknown): undefined {
  if (error instanceof RefusedError && error.ack.code !== "busy") return undefined;
  throw error;
}

/** Leaves out what the device will not tell. */
async function readBack(device: Requester, commands: string[]): Promise<ConfigurationEntry[]> {
  const data = commands.map((name) => `${name};`).join("");
  const reply = await device.request({ type: "readConfig", data }).catch(unlessRefused);
  if (reply === undefined) {
    // One refused command costs its whole packet, so each is asked for alone.
    const entries: ConfigurationEntry[] = [];
    if (commands.length > 1) for (const name of commands) entries.push(...(await readBack(device, [name])));
    return entries;
  }
  // §4.1.23: a command that the device lacks comes back with question marks.
  return [...reply.matchAll(/([A-Z\d]{4})=([^;?]+);/g)].map(([, command = "", value = ""]) => ({
    command,
    value,
  }));
}

export async function readSettings(device: Requester): Promise<ConfigurationEntry[]> {
  const entries: ConfigurationEntry[] = [];
  for (const commands of RECORDED_COMMANDS) entries.push(...(await readBack(device, commands)));
  if (entries.some(({ command, value }) => command === "MCAC" && Number.parseFloat(value) > 0))
    return entries;
  // The events are binned by it, and a spectrum's length tells it too.
  const { counts } = await device.request({ type: "spectrumWithStatus" });
  return [
    ...entries.filter(({ command }) => command !== "MCAC"),
    { command: "MCAC", value: `${counts.length}` },
  ];
}

/**
 * A preset left by an earlier measurement would cut the run short, so each that does not read back as off is ended.
 * They stay where that would write flash.
 */
export async function endPresets(device: Requester, status: DetectorStatus): Promise<void> {
  if (whyUnsupported("configureVolatile", status)) return;
  const off = (await readBack(device, PRESETS))
    .filter(({ value }) => value.startsWith("OF") || Number.parseFloat(value) === 0)
    .map(({ command }) => command);
  // A device that lacks a preset refuses it, and one that stops early all the same is reported at the run's end.
  for (const name of PRESETS.filter((preset) => !off.includes(preset)))
    await device.request({ type: "configureVolatile", data: `${name}=OFF;` }).catch(unlessRefused);
}
