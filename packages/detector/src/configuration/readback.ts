import {
  type DetectorConfig,
  parseReadback,
  type Readback,
  readbackRequests,
  type SettingName,
} from "@dppkit/config-dsl";
import { RefusedError } from "@dppkit/core";
import { DppError, whyUnsupported } from "@dppkit/protocol";
import { unsupported } from "../arguments";
import type { Channel, DetectorWarning } from "../session";

/** What could be read back. A setting that could not is absent from `config`, and never guessed. */
export interface Settings extends Readback {
  /** A sentence for each way in which the answers were not the guide's. */
  oddities: string[];
  /** What to plan a change against. To a plan, a clock with no peaking time means that the device has none. */
  current: DetectorConfig;
}

/** The smallest piece of a request that stands alone: a command, or an SCA's index with its commands. */
const PIECE = /SCAI=\d+;(?:SCA[^I];)*|[^;]+;/g;
const MOST_NAMED = 8;

function listed(commands: readonly string[]): string {
  const names = [...new Set(commands)];
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function mnemonicsIn(text: string): string[] {
  return text.match(/\b\w{4}(?=[=;])/g)?.filter((name) => name !== "SCAI") ?? [];
}

/** One refused command costs its whole packet (§4.1.23), so the rest is asked for again without it. */
async function ask(turn: Channel, pieces: string[], refusals: Map<string, string>): Promise<string[]> {
  if (pieces.length === 0) return [];
  try {
    return [await turn.request({ type: "readConfig", data: pieces.join("") })];
  } catch (error) {
    if (!(error instanceof RefusedError) || error.ack.code === "busy") throw error;
    const { code, command = "" } = error.ack;
    const [culprit] = mnemonicsIn(`${command};`);
    const named = pieces.filter((piece) => culprit && mnemonicsIn(piece).includes(culprit));
    const lost = pieces.length === 1 || code === "pidError" ? pieces : named;
    for (const piece of lost) for (const name of mnemonicsIn(piece)) refusals.set(name, code);
    const rest = pieces.filter((piece) => !lost.includes(piece));
    if (lost.length > 0) return ask(turn, rest, refusals);
    const first = rest.splice(0, rest.length / 2);
    return [...(await ask(turn, first, refusals)), ...(await ask(turn, rest, refusals))];
  }
}

/** Reads some settings back, or all of them with the SCAs. Only a failure of the link rejects. */
export async function readBack(channel: Channel, settings?: readonly SettingName[]): Promise<Settings> {
  const requests = readbackRequests(channel.session.identity, settings);
  const lack = whyUnsupported("readConfig", channel.session.identity);
  if (lack) return { ...parseReadback([]), oddities: [lack], current: {} };
  const refusals = new Map<string, string>();
  const replies: string[] = [];
  await channel.exclusive(async (turn) => {
    for (const request of requests) replies.push(...(await ask(turn, request.match(PIECE) ?? [], refusals)));
  });
  const readback = parseReadback(replies);
  const answers = new Map(readback.commands.map(({ command, value }) => [command, value]));
  const asked = mnemonicsIn(requests.join("")).filter((name) => !refusals.has(name));
  // `???` is the usual answer for a setting that has no value yet.
  const faults = {
    [`The device refuses (${[...new Set(refusals.values())].join(", ")}) to read back`]: [...refusals.keys()],
    'The device answers "??" for': asked.filter((name) => answers.get(name) === "??"),
    "The readback leaves out": asked.filter((name) => !answers.has(name)),
  };
  const oddities = Object.entries(faults).flatMap(([fault, names]) =>
    names.length > 0 ? [`${fault} ${listed(names)}.`] : [],
  );
  const { config } = readback;
  const hidesPeakingTime = config.peakingTimeUs === undefined && answers.get("TPEA") !== "???";
  return {
    ...readback,
    current: hidesPeakingTime ? { ...config, clockMhz: undefined } : config,
    oddities: [...oddities, ...new Set(readback.problems.map(({ message }) => message))],
  };
}

export function readbackWarnings(oddities: readonly string[]): DetectorWarning[] {
  if (oddities.length === 0) return [];
  return [{ code: "ODD_READBACK", message: `Some settings are not known. ${oddities.join(" ")}` }];
}

/** For a caller who wants the settings themselves: it warns of any that are missing, and fails if all are. */
export async function readSettings(channel: Channel, settings?: readonly SettingName[]): Promise<Settings> {
  const { identity, name, warn } = channel.session;
  const lack = whyUnsupported("readConfig", identity);
  if (lack) throw unsupported(lack);
  const read = await readBack(channel, settings);
  if (read.commands.length === 0 && read.oddities.length > 0)
    throw new DppError("device", "REFUSED", `${name} gave no settings. ${read.oddities.join(" ")}`);
  for (const warning of readbackWarnings(read.oddities)) warn(warning);
  return read;
}
