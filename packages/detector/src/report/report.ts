import { describeCommands, parseReadback, readbackRequests } from "@dppkit/config-dsl";
import {
  formatTrace,
  isTubeActive,
  type Link,
  type LinkOptions,
  openLink,
  RefusedError,
  type TraceEntry,
  type Transport,
} from "@dppkit/core";
import {
  type DetectorModel,
  type DetectorStatus,
  isDppError,
  type TubeStatus,
  whyUnsupported,
} from "@dppkit/protocol";
import { verifiedRead } from "../acquisition/verified-read";
import { readBack } from "../configuration/readback";
import { Channel, Session } from "../session";
import { statusWarnings } from "../status-warnings";
import { type Finding, settingFindings, spectrumFindings, supplyFindings, traceFindings } from "./findings";

/** How to examine a device. One of unknown model is read as a DP5, unless `treatAs` names another. */
export interface ReportOptions extends Pick<LinkOptions, "signal" | "treatAs" | "timeoutMs" | "onTrace"> {
  /** Also runs a pulse processor's self-test, which is no mere read: it tests the memory that holds the buffers. */
  selfTest?: boolean;
}

/** What a device answered, and where that is not what dppkit expects. As JSON, it is a file that `replay` takes. */
export interface DeviceReport {
  format: "dppkit-report";
  version: 1;
  address: string;
  /** To replay it, give these three to `replay` and `examineDevice`. */
  datagrams: boolean;
  treatAs: DetectorModel;
  selfTest: boolean;
  /** Absent if the device answered, but with nothing that could be read. */
  status?: DetectorStatus | TubeStatus;
  findings: Finding[];
  /** Every packet, as `formatTrace` writes it. */
  transcript: string[];
}

/** Requests that change nothing, besides those whose answers are looked into. */
const READS = [
  "netfinder",
  "ethernetSettings",
  "latchedScaCounters",
  "optionPaCalibration",
  "tubeTable",
  "warmupTable",
  "timestampRecord",
  "faultRecord",
] as const;
/** These refusals tell of a part that is not fitted. */
const NOT_FITTED = ["noEthernet", "noCalibration"];

/** Runs one step, and makes a finding of its failure. */
type Attempt = <T>(what: string, work: () => Promise<T>) => Promise<T | undefined>;

/** A value for a command that this model or firmware should lack means that dppkit withholds a setting. */
async function extraCommands(channel: Channel): Promise<Finding[]> {
  const known = readbackRequests(channel.session.identity).join("");
  const lacking = describeCommands()
    .filter(
      ({ scope, group, mnemonic }) =>
        scope === "detector" && group !== "General" && !known.includes(mnemonic),
    )
    .map(({ mnemonic }) => `${mnemonic};`);
  const values: string[] = [];
  // One at a time, since a device may well refuse some.
  for (const data of lacking) {
    const reply = await channel.request({ type: "readConfig", data }).catch((error) => {
      if (error instanceof RefusedError) return "";
      throw error;
    });
    for (const { command, value } of parseReadback(reply).commands)
      if (!/^(\?*|OFF?)$/.test(value)) values.push(`${command}=${value}`);
  }
  const message = `The device reads back commands that dppkit takes it to lack: ${values.join(", ")}.`;
  return values.length > 0 ? [{ code: "EXTRA_COMMANDS", message }] : [];
}

async function examineDetector(link: Link, attempt: Attempt, options: ReportOptions): Promise<Finding[]> {
  const channel = new Channel(new Session(link, () => undefined), options.signal);
  const { identity } = channel.session;
  const { config = {}, oddities = [] } = (await attempt("The readback", () => readBack(channel))) ?? {};
  const extra = await attempt("The readback of other models' commands", () => extraCommands(channel));
  const read = await attempt("The spectrum", () => verifiedRead(channel, {}));
  const test = options.selfTest
    ? await attempt("The self-test", () => channel.request({ type: "diagnostics" }))
    : undefined;
  const failedAt = test?.memoryErrorAddress?.toString(16);
  return [
    ...statusWarnings(identity),
    ...oddities.map((message) => ({ code: "ODD_READBACK", message })),
    ...settingFindings(config, identity),
    ...(extra ?? []),
    ...supplyFindings(config, identity),
    ...(read ? spectrumFindings(config, read) : []),
    ...(failedAt
      ? [{ code: "SELF_TEST_FAILED", message: `The memory test failed at address 0x${failedAt}.` }]
      : []),
  ];
}

/**
 * Reads what a pulse processor or a tube has to tell, and changes nothing but buffer slot 0, which every read of the
 * spectrum overwrites. An odd answer is a finding. It rejects only if it is aborted, or hears nothing at all.
 * A tube that is on is left on, with the finding `TUBE_ON`.
 */
export async function examineDevice(
  transport: Transport,
  options: ReportOptions = {},
): Promise<DeviceReport> {
  const { signal, treatAs = "dp5", selfTest = false, timeoutMs } = options;
  const trace: TraceEntry[] = [];
  const findings: Finding[] = [];
  const attempt: Attempt = (what, work) =>
    work().catch((error) => {
      const heard = trace.some(({ direction }) => direction !== "sent");
      if (signal?.aborted || !heard || !isDppError(error)) throw error;
      if (!(error instanceof RefusedError && NOT_FITTED.includes(error.ack.code)))
        findings.push({ code: error.code, message: `${what} failed. ${error.message}` });
      return undefined;
    });
  const onTrace = (entry: TraceEntry): void => {
    trace.push({ ...entry, bytes: new Uint8Array(entry.bytes) });
    options.onTrace?.(entry);
  };

  const link = await attempt("The status", () =>
    openLink(transport, { signal, treatAs, timeoutMs, onTrace, reconnect: false }),
  );
  if (link && isTubeActive(link.identity))
    findings.push({ code: "TUBE_ON", message: "The tube was making X-rays when it was read." });
  try {
    if (link && link.identity.model !== "minix2") {
      const found = await examineDetector(link, attempt, options);
      findings.push(...found);
    }
    for (const type of READS) {
      if (link && !whyUnsupported(type, link.identity))
        await attempt(`The request ${type}`, () => link.request({ type }, { signal }));
    }
  } finally {
    await link?.close();
  }
  return {
    format: "dppkit-report",
    version: 1,
    address: transport.address,
    datagrams: transport.datagrams ?? false,
    treatAs,
    selfTest,
    ...(link && { status: link.identity }),
    findings: [...findings, ...traceFindings(trace, treatAs)],
    transcript: trace.map(formatTrace),
  };
}
